package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A road's speed limits. Those for the night are stated only where they differ. */
public record Strassentempo(
        @Nullable @Bereich(von = 5, bis = 200, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double geschwindigkeit,

        @Nullable @Bereich(von = 5, bis = 130, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double geschwindigkeitLkw,

        @Nullable @Bereich(von = 5, bis = 200, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double geschwindigkeitNacht,

        @Nullable @Bereich(von = 5, bis = 130, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double geschwindigkeitLkwNacht)
        implements Stimmig {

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
    public void pruefe(Einwaende einwaende) {
        if (geschwindigkeit != null
                && geschwindigkeitNacht != null
                && geschwindigkeitNacht > geschwindigkeit
                && geschwindigkeitLkw != null
                && geschwindigkeitLkwNacht == null
                && einwaende.gelesen("geschwindigkeit_lkw_nacht")) {
            einwaende.melde(
                    "geschwindigkeit_nacht",
                    "Nachts ist mehr erlaubt als tags. Ergänzen Sie unter „geschwindigkeit_lkw_nacht“, wie schnell die Lkw dann fahren dürfen.");
        }
    }
}
