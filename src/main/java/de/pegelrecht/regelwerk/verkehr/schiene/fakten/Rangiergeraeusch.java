package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A source of a yard, for one event an hour.
 *
 * @param anteile the per cent of the events in equal parts of a line, from its start; empty if they spread evenly
 */
public record Rangiergeraeusch(
        String namen,
        Bezugsmenge menge,
        double hoehe,
        double gesamt,
        Oktavwerte differenzen,
        double zuschlag,
        double minderung,
        List<Double> anteile,
        String wortlaut)
        implements Tafelzeile {
    public Rangiergeraeusch je(Bezugsmenge bezug) {
        return new Rangiergeraeusch(namen, bezug, hoehe, gesamt, differenzen, zuschlag, minderung, anteile, wortlaut);
    }

    public Rangiergeraeusch inHoehe(double meter) {
        return new Rangiergeraeusch(namen, menge, meter, gesamt, differenzen, zuschlag, minderung, anteile, wortlaut);
    }

    public Rangiergeraeusch gesamtpegel(double dezibel) {
        return new Rangiergeraeusch(namen, menge, hoehe, dezibel, differenzen, zuschlag, minderung, anteile, wortlaut);
    }

    public Rangiergeraeusch inOktaven(double... werte) {
        return new Rangiergeraeusch(
                namen, menge, hoehe, gesamt, Tafelbausteine.oktaven(werte), zuschlag, minderung, anteile, wortlaut);
    }

    public Rangiergeraeusch auffaellig(double dezibel) {
        return new Rangiergeraeusch(namen, menge, hoehe, gesamt, differenzen, dezibel, minderung, anteile, wortlaut);
    }

    public Rangiergeraeusch ohneQuietschen(double dezibel) {
        return new Rangiergeraeusch(namen, menge, hoehe, gesamt, differenzen, zuschlag, dezibel, anteile, wortlaut);
    }

    public Rangiergeraeusch verteiltInProzent(double... prozent) {
        return new Rangiergeraeusch(
                namen,
                menge,
                hoehe,
                gesamt,
                differenzen,
                zuschlag,
                minderung,
                DoubleStream.of(prozent).boxed().toList(),
                wortlaut);
    }
}
