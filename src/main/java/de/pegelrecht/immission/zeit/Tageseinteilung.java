package de.pegelrecht.immission.zeit;

import de.pegelrecht.akustik.zeit.Mittelungszeit;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.List;

/**
 * How one day of a week is divided and averaged.
 *
 * @param zeiten the Beurteilungszeiten; those of other days are passed over
 * @param ungenutzt stretches in which a log is taken to hold nothing of the installation
 */
public record Tageseinteilung(List<Beurteilungszeit> zeiten, Zeitkuerzung kuerzung, List<Zeitspanne> ungenutzt) {

    public List<Zeitraum> zeitraeume(DayOfWeek tag, Woche woche, Zuschlagszeiten zuschlag) {
        DayOfWeek wie = woche.wie(tag);
        int versatz = Zeitspanne.versatz(wie, tag);
        List<Zeitraum> alle = new ArrayList<>();
        for (Beurteilungszeit zeit : zeiten) {
            for (List<Zeitspanne> abschnitt : abschnitte(zeit, wie)) {
                List<Object> grundlagen = new ArrayList<>(List.of(zeit));
                List<Zeitspanne> ganz = verschoben(abschnitt, versatz);
                List<Zeitspanne> weg = kuerzung.entfaellt(ganz, grundlagen);
                List<Zeitspanne> rest = Zeitspanne.ohne(ganz, weg);
                double sekunden = zeit.dauer().toSeconds() - Zeitspanne.gesamtlaenge(weg) - kuerzung.weitere(rest);
                if (sekunden <= 0 && !rest.isEmpty()) {
                    // A time that is shorter than its hours can be used up while some of them are still rated.
                    sekunden = new Wochenplan(kuerzung.andere()).laengsteEinwirkzeit(rest);
                }
                if (!rest.isEmpty() && sekunden > 0) {
                    List<Zeitspanne> erhoeht = zeit.zeit() == Zeit.NACHT
                            ? List.of()
                            : verschoben(
                                    Sonderzeit.treffer(verschoben(rest, -versatz), zuschlag.zeiten(), grundlagen),
                                    versatz);
                    alle.add(new Zeitraum(
                            zeit,
                            new Mittelungszeit(rest, sekunden, erhoeht, zuschlag.dezibel(), zeit.stundenweise()),
                            wie == DayOfWeek.SUNDAY,
                            grundlagen));
                }
            }
        }
        return alle;
    }

    /** The periods that a Beurteilungszeit has on one day. */
    public static List<List<Zeitspanne>> abschnitte(Beurteilungszeit zeit, DayOfWeek tag) {
        if (!zeit.tage().tage().contains(tag)) {
            return List.of();
        }
        List<Zeitspanne> spannen = zeit.uhrzeiten().am(tag);
        if (!zeit.stundenweise()) {
            return List.of(spannen);
        }
        List<List<Zeitspanne>> stunden = new ArrayList<>();
        spannen.forEach(spanne -> spanne.stunden().forEach(stunde -> stunden.add(List.of(stunde))));
        return stunden;
    }

    private static List<Zeitspanne> verschoben(List<Zeitspanne> spannen, int sekunden) {
        return sekunden == 0
                ? spannen
                : spannen.stream().map(spanne -> spanne.verschoben(sekunden)).toList();
    }
}
