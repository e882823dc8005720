package de.pegelrecht.regelwerk.pruefung.minderung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.zeit.Tageseinteilung;
import de.pegelrecht.text.German;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The changes to sources that run by a weekly plan. {@code ruhezeiten} gives the hours that carry a surcharge at a place. */
public record Quellenmassnahmen(
        Map<String, Wochenplan> plaene,
        Set<String> parkplaetze,
        List<Beurteilungszeit> zeiten,
        Function<Gegenstand, List<Zeitspanne>> ruhezeiten,
        boolean zeitenWirkenZurueck)
        implements Massnahmenkatalog {
    private static final int MINUTE = 60;
    private static final int SCHRITT_AM_TAG = 5 * MINUTE;

    @Override
    public List<Massnahme> massnahmen(Pruefpunkt punkt, String id) {
        Wochenplan plan = plaene.get(id);
        if (plan == null) {
            return List.of();
        }
        Zeit zeit = punkt.zeit();
        List<Beurteilungszeit> passende = zeiten.stream()
                .filter(eine -> eine.zeit() == zeit && eine.giltFuer(punkt.selten()))
                .toList();
        List<Zeitspanne> spannen = passende.stream()
                .flatMap(eine -> eine.uhrzeiten().an(eine.tage()).stream())
                .toList();
        List<Massnahme> alle = new ArrayList<>(List.of(Massnahme.leiser(id)));
        if (punkt.groesse() == Groesse.BEURTEILUNGSPEGEL) {
            alle.add(kuerzer(id, plan, zeit, passende, spannen));
            List<Zeitspanne> ruhe = zeit == Zeit.TAG ? ruhezeiten.apply(punkt.ort()) : List.of();
            if (plan.laengsteEinwirkzeit(ruhe) > 0) {
                alle.add(Massnahme.ganz(
                        new Abwandlung.Kuerzer(id, zeit, ruhe, 0),
                        German.quote(id)
                                + (parkplaetze.contains(id)
                                        ? " bleibt in den Ruhezeiten geschlossen."
                                        : " läuft nicht mehr in den Ruhezeiten.")));
            }
        }
        if (zeit != Zeit.TAG) {
            alle.add(Massnahme.ganz(
                    new Abwandlung.Kuerzer(id, zeit, spannen, 0),
                    German.quote(id)
                            + (parkplaetze.contains(id)
                                    ? " bleibt " + zeit.text() + " geschlossen, auch für An- und Abfahrten."
                                    : " läuft " + zeit.text() + " nicht mehr.")));
        }
        return alle;
    }

    /** In steps of time, or of whole events where the source counts them. */
    private Massnahme kuerzer(
            String id, Wochenplan plan, Zeit zeit, List<Beurteilungszeit> zeiten, List<Zeitspanne> spannen) {
        boolean stundenweise = zeiten.stream().anyMatch(Beurteilungszeit::stundenweise);
        boolean gezaehlt = plan.vorgang() > 0;
        double schritt = gezaehlt ? plan.vorgang() : stundenweise ? MINUTE : SCHRITT_AM_TAG;
        double bisher = laengste(plan, zeiten);
        int schritte = (int) Math.ceil(Dezibel.bereinigt(bisher / schritt));
        String wann = stundenweise ? " je volle Stunde" : " am Tag";
        return new Massnahme(
                id,
                schritte - 1,
                stufe -> new Abwandlung.Kuerzer(id, zeit, spannen, (schritte - stufe) * schritt),
                stufe -> gezaehlt
                        ? German.quote(id) + " hat " + zeit.text() + " höchstens "
                                + (parkplaetze.contains(id)
                                        ? Funktionen.gezaehlt(schritte - stufe, "Bewegung", "Bewegungen")
                                        : Funktionen.gezaehlt(schritte - stufe, "Vorgang", "Vorgänge"))
                                + wann + " statt bis zu "
                                + schritte + "."
                        : German.quote(id) + " läuft " + zeit.text() + " höchstens "
                                + German.duration(Duration.ofSeconds(Math.round((schritte - stufe) * schritt))) + wann
                                + " statt bis zu " + German.duration(Duration.ofSeconds(Math.round(bisher))) + ".",
                db -> schritte - (int) (bisher * Dezibel.energie(-db) / schritt));
    }

    /** The longest running time in any one period, in seconds. */
    private static double laengste(Wochenplan plan, List<Beurteilungszeit> zeiten) {
        return zeiten.stream()
                .flatMap(zeit ->
                        zeit.tage().tage().stream().flatMap(tag -> Tageseinteilung.abschnitte(zeit, tag).stream()))
                .mapToDouble(plan::laengsteEinwirkzeit)
                .max()
                .orElse(0);
    }
}
