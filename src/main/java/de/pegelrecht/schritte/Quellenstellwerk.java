package de.pegelrecht.schritte;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Zeitraster;
import de.pegelrecht.text.Deutsch;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The changes to sources that run by a weekly plan. */
public final class Quellenstellwerk implements Stellwerk {
    private static final int MINUTE = 60;
    private static final int SCHRITT_AM_TAG = 5 * MINUTE;

    private final Map<String, Quelle> quellen = new HashMap<>();
    private final List<Beurteilungszeit> zeiten;
    private final Function<Gegenstand, List<Zeitspanne>> ruhezeiten;
    private final boolean zeitenWirkenZurueck;

    /** {@code ruhezeiten} gives the hours that carry a surcharge at a place. */
    public Quellenstellwerk(
            List<Quelle> quellen,
            List<Beurteilungszeit> zeiten,
            Function<Gegenstand, List<Zeitspanne>> ruhezeiten,
            boolean zeitenWirkenZurueck) {
        quellen.forEach(quelle -> this.quellen.put(quelle.id(), quelle));
        this.zeiten = zeiten;
        this.ruhezeiten = ruhezeiten;
        this.zeitenWirkenZurueck = zeitenWirkenZurueck;
    }

    @Override
    public boolean zeitenWirkenZurueck() {
        return zeitenWirkenZurueck;
    }

    @Override
    public List<Hebel> hebel(Pruefpunkt punkt, String id) {
        Quelle quelle = quellen.get(id);
        if (quelle == null) {
            return List.of();
        }
        Zeit zeit = punkt.zeit();
        List<Beurteilungszeit> passende = zeiten.stream()
                .filter(eine -> eine.zeit() == zeit && eine.giltFuer(punkt.selten()))
                .toList();
        List<Zeitspanne> spannen = passende.stream()
                .flatMap(eine -> eine.uhrzeiten().an(eine.tage()).stream())
                .toList();
        List<Hebel> hebel = new ArrayList<>(List.of(Hebel.leiser(id)));
        if (punkt.groesse() == Groesse.BEURTEILUNGSPEGEL) {
            hebel.add(kuerzer(quelle, zeit, passende, spannen));
            List<Zeitspanne> ruhe = zeit == Zeit.TAG ? ruhezeiten.apply(punkt.ort()) : List.of();
            if (quelle.plan().laengsteEinwirkzeit(ruhe) > 0) {
                hebel.add(Hebel.ganz(
                        new Abwandlung.Kuerzer(id, zeit, ruhe, 0),
                        Deutsch.zitat(id) + " läuft nicht mehr in den Ruhezeiten."));
            }
        }
        if (zeit != Zeit.TAG) {
            hebel.add(Hebel.ganz(
                    new Abwandlung.Kuerzer(id, zeit, spannen, 0),
                    Deutsch.zitat(id) + " läuft " + zeit.text() + " nicht mehr."));
        }
        return hebel;
    }

    private static Hebel kuerzer(Quelle quelle, Zeit zeit, List<Beurteilungszeit> zeiten, List<Zeitspanne> spannen) {
        boolean stundenweise = zeiten.stream().anyMatch(Beurteilungszeit::stundenweise);
        int schritt = stundenweise ? MINUTE : SCHRITT_AM_TAG;
        double bisher = laengste(quelle.plan(), zeiten);
        int schritte = (int) Math.ceil(bisher / schritt);
        return new Hebel(
                quelle.id(),
                schritte - 1,
                stufe -> new Abwandlung.Kuerzer(quelle.id(), zeit, spannen, (schritte - stufe) * (double) schritt),
                stufe -> Deutsch.zitat(quelle.id()) + " läuft " + zeit.text() + " höchstens "
                        + Deutsch.dauer(Duration.ofSeconds((schritte - stufe) * (long) schritt))
                        + (stundenweise ? " je volle Stunde" : " am Tag") + " statt bis zu "
                        + Deutsch.dauer(Duration.ofSeconds(Math.round(bisher))) + ".",
                db -> schritte - (int) (bisher * Dezibel.energie(-db) / schritt));
    }

    /** The longest running time in any one period, in seconds. */
    private static double laengste(Wochenplan plan, List<Beurteilungszeit> zeiten) {
        return zeiten.stream()
                .flatMap(zeit -> zeit.tage().tage().stream().flatMap(tag -> Zeitraster.abschnitte(zeit, tag).stream()))
                .mapToDouble(plan::laengsteEinwirkzeit)
                .max()
                .orElse(0);
    }
}
