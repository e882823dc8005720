package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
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

        @Nullable @Bereich(von = 5, bis = 400, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double streckengeschwindigkeit,

        List<String> massnahmen,
        @Nullable String bereich,
        @Nullable String bruecke,
        boolean brueckeGemindert,
        @Nullable String bahnuebergang,

        @Nullable @Bereich(von = 10, bis = 100_000, einheit = Einheit.METER)
        Double radius,

        boolean gegenQuietschen,

        @Nullable @Bereich(von = 0, bis = 300, einheit = Einheit.PROMILLE)
        Double gefaelle)
        implements Stimmig {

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
    public void pruefe(Einwaende einwaende) {
        if (brueckeGemindert && bruecke == null) {
            einwaende.melde(
                    "bruecke_gemindert",
                    "Die Minderung gehört zu einer Brücke. Nennen Sie daneben ihre Bauart unter „bruecke“.");
        }
    }
}
