package de.pegelrecht.akustik.ausbreitung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.daempfung.Daempfung;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Spiegelbild;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.akustik.wegsuche.Wegsuche;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What one piece of a source brings to the receiver on one way.
 *
 * @param anteil the piece's share of the source's sound power
 * @param energie that of all bands together, downwind
 */
public record Weg(
        Raumpunkt quelle,
        Spiegelbild bild,
        Wegsuche suche,
        Verfahren verfahren,
        Sender sender,
        double anteil,
        double zuschlag,
        double energie) {
    /** One band: the piece's A-weighted sound power, what it loses, and the level that is left. */
    public record Band(Oktave oktave, double leistung, Daempfung daempfung, double pegel) {}

    /** The same way from a source with another sound power; null if none of its bands takes it. */
    public @Nullable Weg mit(Sender anderer) {
        Strahl strahl = strahl();
        return von(strahl, suche.schirmung(strahl), bild, suche, verfahren, anderer, anteil);
    }

    /** Null if no band takes this way. */
    static @Nullable Weg von(
            Strahl strahl,
            @Nullable Schirmung schirmung,
            Spiegelbild bild,
            Wegsuche suche,
            Verfahren verfahren,
            Sender sender,
            double anteil) {
        double energie = verfahren.energie(strahl, schirmung, sender.leistung());
        if (energie == 0 && !strahl.direkt()) {
            return null;
        }
        double zuschlag = sender.zuschlag().applyAsDouble(strahl);
        double faktor = zuschlag == sender.sonstiges() ? 1 : Dezibel.energie(zuschlag - sender.sonstiges());
        return new Weg(strahl.quelle(), bild, suche, verfahren, sender, anteil, zuschlag, energie * anteil * faktor);
    }

    /** Traced anew, since there can be millions of ways and only a protocol asks for it. */
    public Strahl strahl() {
        return requireNonNull(suche.strahl(quelle, bild, 0, 0));
    }

    /** Its length on the plan. */
    double grundriss() {
        return quelle.grundrissabstand(bild.bild());
    }

    public Optional<Schirmung> schirmung() {
        return Optional.ofNullable(suche.schirmung(strahl()));
    }

    public List<Band> baender() {
        Strahl strahl = strahl();
        Map<Oktave, Double> ganz = sender.leistung().pegel();
        List<Band> baender = new ArrayList<>(ganz.size());
        verfahren.daempfung(strahl, suche.schirmung(strahl), ganz.keySet()).forEach((oktave, daempfung) -> {
            double leistung = requireNonNull(ganz.get(oktave)) + Dezibel.pegel(anteil);
            baender.add(new Band(oktave, leistung, daempfung, leistung + zuschlag - sonstiges() - daempfung.summe()));
        });
        return baender;
    }

    public double sonstiges() {
        return sender.sonstiges();
    }

    /** The level of these ways together, downwind. */
    public static double pegel(List<Weg> wege) {
        return Dezibel.pegel(energie(wege));
    }

    /** The one C_met that does to their sum what each way's own does. */
    public static double cmet(List<Weg> wege) {
        double langzeit = 0;
        for (Weg weg : wege) {
            double cmet = Freifeld.cmet(
                    weg.verfahren.c0(),
                    weg.grundriss(),
                    weg.quelle.z(),
                    weg.bild.bild().z());
            langzeit += cmet == 0 ? weg.energie : weg.energie * Dezibel.energie(-cmet);
        }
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
