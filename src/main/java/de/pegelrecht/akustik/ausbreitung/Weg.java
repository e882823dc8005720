package de.pegelrecht.akustik.ausbreitung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.daempfung.Daempfung;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one piece of a source brings to the receiver on one way.
 *
 * @param energie that of all bands together, downwind
 */
public record Weg(
        Strahl strahl,
        Optional<Schirmung> schirmung,
        List<Band> baender,
        double zuschlag,
        double sonstiges,
        double cmet,
        double energie) {
    /** One band: the piece's A-weighted sound power, what it loses, and the level that is left. */
    public record Band(Oktave oktave, double leistung, Daempfung daempfung, double pegel) {}

    /** {@code anteil} is the piece's share of the source's sound power. */
    static Weg von(Strahl strahl, @Nullable Schirmung schirmung, Verfahren verfahren, Sender sender, double anteil) {
        List<Band> baender = new ArrayList<>(sender.leistung().size());
        double zuschlag = sender.zuschlag().applyAsDouble(strahl);
        double teil = Dezibel.pegel(anteil);
        double summe = 0;
        for (Map.Entry<Oktave, Daempfung> band : verfahren
                .daempfung(strahl, schirmung, sender.leistung().keySet())
                .entrySet()) {
            double leistung = requireNonNull(sender.leistung().get(band.getKey())) + teil;
            double pegel =
                    leistung + zuschlag - sender.sonstiges() - band.getValue().summe();
            baender.add(new Band(band.getKey(), leistung, band.getValue(), pegel));
            summe += Dezibel.energie(pegel);
        }
        double cmet = Freifeld.cmet(
                verfahren.c0(),
                strahl.grundriss(),
                strahl.quelle().z(),
                strahl.ort().z());
        return new Weg(strahl, Optional.ofNullable(schirmung), baender, zuschlag, sender.sonstiges(), cmet, summe);
    }

    /** The level of these ways together, downwind. */
    public static double pegel(List<Weg> wege) {
        return Dezibel.pegel(energie(wege));
    }

    /** The one C_met that does to their sum what each way's own does. */
    public static double cmet(List<Weg> wege) {
        double langzeit = wege.stream()
                .mapToDouble(weg -> weg.energie * Dezibel.energie(-weg.cmet))
                .sum();
        return langzeit > 0 ? Math.max(0, pegel(wege) - Dezibel.pegel(langzeit)) : 0;
    }

    static double energie(List<Weg> wege) {
        double summe = 0;
        for (Weg weg : wege) {
            summe += weg.energie;
        }
        return summe;
    }
}
