package de.pegelrecht.fall;

import de.pegelrecht.fall.format.Derived;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a source says under {@code katalog}: an entry of the rules' catalogue, its choices and its quantities.
 *
 * @param bewegungen on a car park, for each unit and hour of operation
 * @param bewegungenNacht the same in the loudest hour of the night
 * @param ansatz what the catalogue has made of it
 */
public record Katalogangabe(
        String art,
        @Nullable String nutzung,
        @Nullable String belag,
        @Nullable String sprechweise,
        @Nullable String alter,
        @Nullable String ausfuehrung,

        @Nullable @InRange(min = 1, max = 100_000, unit = Unit.NONE)
        Integer stellplaetze,

        @Nullable @InRange(min = 1, max = 1e6, unit = Unit.SQUARE_METRE)
        Double verkaufsflaeche,

        @Nullable @InRange(min = 1, max = 1e5, unit = Unit.SQUARE_METRE)
        Double gastraumflaeche,

        @Nullable @InRange(min = 1, max = 100_000, unit = Unit.NONE)
        Integer betten,

        @Nullable @InRange(min = 0.001, max = 60, unit = Unit.NONE)
        Double bewegungen,

        @Nullable @InRange(min = 0, max = 60, unit = Unit.NONE)
        Double bewegungenNacht,

        @Nullable @InRange(min = 1, max = 10_000, unit = Unit.METRE)
        Double laenge,

        @Nullable @InRange(min = 1, max = 100_000, unit = Unit.NONE)
        Integer personen,

        @Nullable @InRange(min = 0, max = 200_000, unit = Unit.NONE)
        Integer zuschauer,

        @Nullable @InRange(min = 1, max = 100, unit = Unit.NONE)
        Integer plaetze,

        @Derived @Nullable Katalogansatz ansatz) {
    /** The keys under which an entry may offer choices. */
    public static final List<String> WAHLSCHLUESSEL =
            List.of("nutzung", "belag", "sprechweise", "alter", "ausfuehrung");

    /** The choices that are stated, by their keys. */
    public Map<String, String> wahlen() {
        return genannte(WAHLSCHLUESSEL, Arrays.asList(nutzung, belag, sprechweise, alter, ausfuehrung));
    }

    /** The quantities that are stated, by their keys. */
    public Map<String, Number> mengen() {
        return genannte(
                List.of(
                        "stellplaetze",
                        "verkaufsflaeche",
                        "gastraumflaeche",
                        "betten",
                        "bewegungen",
                        "bewegungen_nacht",
                        "laenge",
                        "personen",
                        "zuschauer",
                        "plaetze"),
                Arrays.<@Nullable Number>asList(
                        stellplaetze,
                        verkaufsflaeche,
                        gastraumflaeche,
                        betten,
                        bewegungen,
                        bewegungenNacht,
                        laenge,
                        personen,
                        zuschauer,
                        plaetze));
    }

    /** As entered, but without the use's own measure or without the stated movements. */
    public Katalogangabe ohne(boolean mass, boolean raten) {
        return new Katalogangabe(
                art,
                nutzung,
                belag,
                sprechweise,
                alter,
                ausfuehrung,
                stellplaetze,
                mass ? null : verkaufsflaeche,
                mass ? null : gastraumflaeche,
                mass ? null : betten,
                raten ? null : bewegungen,
                raten ? null : bewegungenNacht,
                laenge,
                personen,
                zuschauer,
                plaetze,
                null);
    }

    Katalogangabe mit(Katalogansatz neuer) {
        return new Katalogangabe(
                art,
                nutzung,
                belag,
                sprechweise,
                alter,
                ausfuehrung,
                stellplaetze,
                verkaufsflaeche,
                gastraumflaeche,
                betten,
                bewegungen,
                bewegungenNacht,
                laenge,
                personen,
                zuschauer,
                plaetze,
                neuer);
    }

    private static <T> Map<String, T> genannte(List<String> schluessel, List<? extends @Nullable T> werte) {
        Map<String, T> alle = new LinkedHashMap<>();
        for (int i = 0; i < schluessel.size(); i++) {
            T wert = werte.get(i);
            if (wert != null) {
                alle.put(schluessel.get(i), wert);
            }
        }
        return alle;
    }
}
