package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A road's speed limits. Those for the night are stated only where they differ. */
public record Strassentempo(
        @Nullable @InRange(min = 5, max = 200, unit = Unit.KILOMETRE_PER_HOUR)
        Double geschwindigkeit,

        @Nullable @InRange(min = 5, max = 130, unit = Unit.KILOMETRE_PER_HOUR)
        Double geschwindigkeitLkw,

        @Nullable @InRange(min = 5, max = 200, unit = Unit.KILOMETRE_PER_HOUR)
        Double geschwindigkeitNacht,

        @Nullable @InRange(min = 5, max = 130, unit = Unit.KILOMETRE_PER_HOUR)
        Double geschwindigkeitLkwNacht)
        implements SelfChecking {

    public boolean leer() {
        return Stream.of(geschwindigkeit, geschwindigkeitLkw, geschwindigkeitNacht, geschwindigkeitLkwNacht)
                .allMatch(Objects::isNull);
    }

    public @Nullable Double zulaessig(Zeit zeit) {
        return zeit == Zeit.NACHT && geschwindigkeitNacht != null ? geschwindigkeitNacht : geschwindigkeit;
    }

    /** Null where the method must fill it in. A lower limit at night binds the lorries too. */
    public @Nullable Double lkw(Zeit zeit) {
        if (zeit != Zeit.NACHT) {
            return geschwindigkeitLkw;
        }
        if (geschwindigkeitLkwNacht != null) {
            return geschwindigkeitLkwNacht;
        }
        if (geschwindigkeitLkw != null && geschwindigkeitNacht != null) {
            return Math.min(geschwindigkeitLkw, geschwindigkeitNacht);
        }
        return geschwindigkeitLkw;
    }

    /** As the report names them. */
    public List<String> merkmale() {
        List<String> merkmale = new ArrayList<>();
        nenne(merkmale, "", geschwindigkeit);
        nenne(merkmale, "Lkw ", geschwindigkeitLkw);
        nenne(merkmale, "nachts ", geschwindigkeitNacht);
        nenne(merkmale, "Lkw nachts ", geschwindigkeitLkwNacht);
        return merkmale;
    }

    private static void nenne(List<String> merkmale, String wofuer, @Nullable Double kmh) {
        if (kmh != null) {
            merkmale.add(wofuer + German.number(kmh) + "\u00a0km/h");
        }
    }

    @Override
    public void check(Objections objections) {
        if (geschwindigkeit != null
                && geschwindigkeitNacht != null
                && geschwindigkeitNacht > geschwindigkeit
                && geschwindigkeitLkw != null
                && geschwindigkeitLkwNacht == null
                && objections.wasRead("geschwindigkeit_lkw_nacht")) {
            objections.add(
                    "geschwindigkeit_nacht",
                    "Nachts ist mehr erlaubt als tags. Ergänzen Sie unter „geschwindigkeit_lkw_nacht“, wie schnell die Lkw dann fahren dürfen.");
        }
    }
}
