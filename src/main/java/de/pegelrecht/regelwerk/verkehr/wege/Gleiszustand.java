package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a track is built and run, as a whole or in a section. The rules know the names.
 *
 * @param gefaelle downhill, in the direction in which its trains run
 */
public record Gleiszustand(
        @Nullable String fahrbahn,

        @Nullable @InRange(min = 5, max = 400, unit = Unit.KILOMETRE_PER_HOUR)
        Double streckengeschwindigkeit,

        List<String> massnahmen,
        @Nullable String bereich,
        @Nullable String bruecke,
        boolean brueckeGemindert,
        @Nullable String bahnuebergang,

        @Nullable @InRange(min = 10, max = 100_000, unit = Unit.METRE)
        Double radius,

        boolean gegenQuietschen,

        @Nullable @InRange(min = 0, max = 300, unit = Unit.PER_MILLE)
        Double gefaelle)
        implements SelfChecking {

    public static Gleiszustand kurve(double radius) {
        return new Gleiszustand(null, null, List.of(), null, null, false, null, radius, false, null);
    }

    /** It says more than the kind of track and the speed, which are all that the method of 1990 knows. */
    public boolean besonders() {
        return !massnahmen.isEmpty() || gegenQuietschen || gefaelle != null || mitBauwerk();
    }

    /** It names a bridge, a crossing, a curve or a station. */
    public boolean mitBauwerk() {
        return Stream.of(bereich, bruecke, bahnuebergang, radius).anyMatch(Objects::nonNull);
    }

    @Override
    public void check(Objections objections) {
        if (brueckeGemindert && bruecke == null) {
            objections.add(
                    "bruecke_gemindert",
                    "Die Minderung gehört zu einer Brücke. Nennen Sie daneben ihre Bauart unter „bruecke“.");
        }
    }
}
