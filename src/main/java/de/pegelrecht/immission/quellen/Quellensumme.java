package de.pegelrecht.immission.quellen;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.immission.zeit.Zeitraster;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** The sources' combined effect at one place and time, in the worst period of the week. */
public final class Quellensumme {
    /** Levels closer than this are the same but for the order of summation. */
    private static final double GLEICH = 1 + 1e-9;

    /** A level, the period it occurs in, the sources' parts of it, and the share of its energy that was measured. */
    public record Pegel(double wert, Zeitraster.Periode periode, List<Anlagenpegel.Anteil> anteile, double gemessen) {}

    private final List<Zeitraster.Periode> perioden = new ArrayList<>();
    private final List<Beitrag> beitraege = new ArrayList<>();
    private final Zeitraster raster;

    /** For a rare event, only periods with one of its sources count, and the regular sources run as well. */
    public Quellensumme(Zeitraster raster, Zeit zeit, boolean selten, List<Beitrag> alle) {
        this.raster = raster;
        List<Beitrag> moeglich = alle.stream()
                .map(beitrag -> beitrag.zu(zeit))
                .filter(beitrag ->
                        beitrag.hoerbar() && (selten || !beitrag.quelle().selten()))
                .toList();
        for (Zeitraster.Periode periode : raster.perioden(zeit)) {
            for (Beitrag beitrag : moeglich) {
                if (beitrag.quelle().selten() == selten && laeuft(periode, beitrag)) {
                    perioden.add(periode);
                    break;
                }
            }
        }
        for (Beitrag beitrag : moeglich) {
            if (perioden.stream().anyMatch(periode -> laeuft(periode, beitrag))) {
                beitraege.add(beitrag);
            }
        }
    }

    public Zeitraster raster() {
        return raster;
    }

    /** Those of the sources whose hours reach into this time, be they silent then or not. */
    public Stream<Beitrag> inBetrieb(List<Beitrag> alle, Zeit zeit) {
        return alle.stream()
                .filter(beitrag -> raster.perioden(zeit).stream().anyMatch(periode -> laeuft(periode, beitrag)));
    }

    /** The sources that run at this time. */
    public List<Beitrag> beitraege() {
        return beitraege;
    }

    /** The periods in which one of them runs. */
    public List<Zeitraster.Periode> perioden() {
        return perioden;
    }

    /** The rating level of the sources whose level is known, in the loudest period. */
    public Optional<Pegel> beurteilungspegel() {
        return lauteste(energie(0)).map(this::beurteilungspegel);
    }

    /** The same level alone; silence if nothing is heard. */
    public double hoechster() {
        ToDoubleFunction<Zeitraster.Periode> energie = energie(0);
        return lauteste(energie)
                .map(periode -> Dezibel.pegel(energie.applyAsDouble(periode)))
                .orElse(Dezibel.STILLE);
    }

    public Pegel beurteilungspegel(Zeitraster.Periode periode) {
        double ganz = energie(0).applyAsDouble(periode);
        double gemessen = beitraege.stream()
                .filter(beitrag -> beitrag.pfad().gemessen())
                .mapToDouble(beitrag -> beitrag.energie() * gewicht(periode, beitrag))
                .sum();
        return new Pegel(
                Dezibel.pegel(ganz),
                periode,
                anteile(periode, beitrag -> Dezibel.pegel(beitrag.energie() * gewicht(periode, beitrag))),
                Math.min(1, Dezibel.bereinigt(gemessen / ganz)));
    }

    /** The sources' rated energy in a period, with so many dB taken off those that were measured. */
    public ToDoubleFunction<Zeitraster.Periode> energie(double messabschlag) {
        double[] energien = beitraege.stream()
                .mapToDouble(beitrag -> beitrag.energie()
                        * (messabschlag > 0 && beitrag.pfad().gemessen() ? Dezibel.energie(-messabschlag) : 1))
                .toArray();
        return periode -> {
            double energie = 0;
            for (int i = 0; i < energien.length; i++) {
                energie += energien[i] * gewicht(periode, beitraege.get(i));
            }
            return energie;
        };
    }

    public static boolean laeuft(Zeitraster.Periode periode, Beitrag beitrag) {
        return gewicht(periode, beitrag) > 0;
    }

    private static double gewicht(Zeitraster.Periode periode, Beitrag beitrag) {
        return periode.gewicht(beitrag.quelle().nummer());
    }

    /** Counted events are as loud as if all of a period's fell into one hour. */
    private static double dichte(Zeitraster.Periode periode, Beitrag beitrag) {
        Wochenplan plan = periode.plan(beitrag.quelle().nummer());
        return plan.einsaetze().stream().anyMatch(Wochenplan.Einsatz::gezaehlt)
                ? Math.max(0, Dezibel.pegel(periode.zeitraum().mittelung().einwirkzeit(plan) / Zeitspanne.STUNDE))
                : 0;
    }

    /** The highest single peak, or the sum of those that the case says coincide. */
    public Optional<Pegel> spitzenpegel() {
        double[] energien = beitraege.stream()
                .mapToDouble(beitrag -> beitrag.spitze().map(Dezibel::energie).orElse(0.0))
                .toArray();
        ToDoubleFunction<Zeitraster.Periode> spitze = periode -> {
            Map<String, Double> gruppen = new HashMap<>();
            double hoechste = 0;
            for (int i = 0; i < energien.length; i++) {
                if (laeuft(periode, beitraege.get(i))) {
                    String gruppe = beitraege.get(i).pfad().quelle().gleichzeitig();
                    hoechste = Math.max(
                            hoechste,
                            gruppe == null
                                    ? energien[i]
                                    : gruppen.merge(gruppe.toLowerCase(Locale.ROOT), energien[i], Double::sum));
                }
            }
            return hoechste;
        };
        return lauteste(spitze)
                .map(periode -> new Pegel(
                        Dezibel.pegel(spitze.applyAsDouble(periode)),
                        periode,
                        anteile(periode, beitrag -> beitrag.spitze().orElse(Dezibel.STILLE)),
                        0));
    }

    /** The highest sum of the levels that the sources of one period have while they run, each with a surcharge. */
    public double betriebspegel(ToDoubleFunction<Beitrag> zuschlag) {
        return perioden.stream()
                .mapToDouble(periode -> Dezibel.summe(beitraege.stream()
                        .filter(beitrag -> laeuft(periode, beitrag))
                        .mapToDouble(beitrag -> beitrag.laeq().orElse(Dezibel.STILLE)
                                + dichte(periode, beitrag)
                                + zuschlag.applyAsDouble(beitrag))
                        .toArray()))
                .map(Dezibel::bereinigt)
                .max()
                .orElse(Dezibel.STILLE);
    }

    private Optional<Zeitraster.Periode> lauteste(ToDoubleFunction<Zeitraster.Periode> energie) {
        Zeitraster.Periode lauteste = null;
        double hoechste = 0;
        for (Zeitraster.Periode periode : perioden) {
            double hier = energie.applyAsDouble(periode);
            if (hier > hoechste * GLEICH) {
                lauteste = periode;
                hoechste = hier;
            }
        }
        return Optional.ofNullable(lauteste);
    }

    private List<Anlagenpegel.Anteil> anteile(Zeitraster.Periode periode, ToDoubleFunction<Beitrag> pegel) {
        return beitraege.stream()
                .filter(beitrag -> laeuft(periode, beitrag))
                .map(beitrag -> new Anlagenpegel.Anteil(beitrag.quelle().id(), pegel.applyAsDouble(beitrag)))
                .filter(anteil -> anteil.pegel() != Dezibel.STILLE)
                .toList();
    }
}
