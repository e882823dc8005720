package de.pegelrecht.immission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

/** The sources' combined effect at one place and time, in the worst period of the week. */
public final class Quellensumme {
    /** Levels closer than this are the same but for the order of summation. */
    private static final double GLEICH = 1 + 1e-9;

    /** A level, the period it occurs in and the sources' parts of it. */
    public record Pegel(double wert, Zeitraster.Periode periode, List<Anlagenpegel.Anteil> anteile) {}

    private final List<Zeitraster.Periode> perioden = new ArrayList<>();
    private final List<Beitrag> beitraege = new ArrayList<>();
    private final Zeitraster raster;

    /** For a rare event, only periods with one of its sources count, and the regular sources run as well. */
    public Quellensumme(Zeitraster raster, Zeit zeit, boolean selten, List<Beitrag> alle) {
        this.raster = raster;
        List<Beitrag> moeglich = alle.stream()
                .filter(beitrag ->
                        beitrag.hoerbar() && (selten || !beitrag.quelle().selten()))
                .toList();
        for (Zeitraster.Periode periode : raster.perioden(zeit)) {
            for (Beitrag beitrag : moeglich) {
                if (beitrag.quelle().selten() == selten && periode.laeuft(beitrag)) {
                    perioden.add(periode);
                    break;
                }
            }
        }
        for (Beitrag beitrag : moeglich) {
            if (perioden.stream().anyMatch(periode -> periode.laeuft(beitrag))) {
                beitraege.add(beitrag);
            }
        }
    }

    Zeitraster raster() {
        return raster;
    }

    /** The sources that run at this time. */
    public List<Beitrag> beitraege() {
        return beitraege;
    }

    /** The rating level of the sources whose level is known. */
    public Optional<Pegel> beurteilungspegel() {
        double[] energien = beitraege.stream().mapToDouble(Beitrag::energie).toArray();
        ToDoubleFunction<Zeitraster.Periode> summe = periode -> {
            double energie = 0;
            for (int i = 0; i < energien.length; i++) {
                energie += energien[i] * periode.gewicht(beitraege.get(i));
            }
            return energie;
        };
        return lauteste(summe)
                .map(periode -> new Pegel(
                        Dezibel.pegel(summe.applyAsDouble(periode)),
                        periode,
                        anteile(periode, beitrag -> Dezibel.pegel(beitrag.energie() * periode.gewicht(beitrag)))));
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
                if (periode.laeuft(beitraege.get(i))) {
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
                        anteile(periode, beitrag -> beitrag.spitze().orElse(Dezibel.STILLE))));
    }

    /** The highest sum of the levels that the sources of one period have while they run, each with a surcharge. */
    double betriebspegel(ToDoubleFunction<Beitrag> zuschlag) {
        return perioden.stream()
                .mapToDouble(periode -> Dezibel.summe(beitraege.stream()
                        .filter(periode::laeuft)
                        .mapToDouble(beitrag -> beitrag.laeq().orElse(Dezibel.STILLE) + zuschlag.applyAsDouble(beitrag))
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
                .filter(periode::laeuft)
                .map(beitrag -> new Anlagenpegel.Anteil(beitrag.quelle().id(), pegel.applyAsDouble(beitrag)))
                .filter(anteil -> anteil.pegel() != Dezibel.STILLE)
                .toList();
    }
}
