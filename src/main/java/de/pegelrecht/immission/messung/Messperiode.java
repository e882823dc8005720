package de.pegelrecht.immission.messung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Mindestabdeckung;
import de.pegelrecht.immission.messung.Minutenspeicher.Wert;
import java.util.EnumMap;
import java.util.Map;

/** What a log holds of one averaging period: a day, a Ruhezeit or an hour of a night. */
final class Messperiode {
    /** Seconds below this are the rounding of time stamps. */
    private static final double NICHTS = 0.01;

    private final Beurteilungszeit regel;
    private final Messvorgaben vorgaben;
    private final String zeitraum;
    private final Map<Wert, Double> summen = new EnumMap<>(Wert.class);
    private double soll;
    private double energie;
    private double gewichtet;
    private double ausgelassenGewichtet;
    private double lueckeGewichtet;
    private double lautesteMinute;

    /** Energy that long rows hold beyond the edges of the period's stretches, and that may in truth lie within. */
    private double ueberhang;

    private double ueberhangAmEnde;
    private long naechsteMinute = Long.MIN_VALUE;
    private double letztesGewicht;

    Messperiode(Beurteilungszeit regel, Messvorgaben vorgaben, String zeitraum) {
        this.regel = regel;
        this.vorgaben = vorgaben;
        this.zeitraum = zeitraum;
    }

    /** Adds a minute of operation; {@code gewicht} is more than 1 in a Ruhezeit with a surcharge. */
    void nimm(Minutenspeicher speicher, long minute, double gewicht) {
        for (Wert wert : Wert.values()) {
            summen.merge(
                    wert,
                    speicher.wert(minute, wert),
                    wert == Wert.SPITZE || wert == Wert.LAUTESTE_ZEILE ? Math::max : Double::sum);
        }
        double gemessen = speicher.wert(minute, Wert.GEMESSEN);
        double ausgelassen = speicher.wert(minute, Wert.AUSGELASSEN);
        double hier = speicher.wert(minute, vorgaben.mitTakten() ? Wert.TAKTENERGIE : Wert.ENERGIE);
        soll += 60;
        energie += hier;
        gewichtet += gewicht * hier;
        ausgelassenGewichtet += gewicht * ausgelassen;
        lueckeGewichtet += 60 - gemessen - ausgelassen > NICHTS ? gewicht * (60 - gemessen - ausgelassen) : 0;
        double jeSekunde = gemessen > 0 ? hier / gemessen : 0;
        lautesteMinute = Math.max(lautesteMinute, jeSekunde);
        double davor = jeSekunde * speicher.wert(minute, Wert.DAVOR);
        if (minute != naechsteMinute) {
            ueberhang += letztesGewicht * ueberhangAmEnde + gewicht * davor;
        } else {
            ueberhang += gewicht > letztesGewicht
                    ? (gewicht - letztesGewicht) * davor
                    : (letztesGewicht - gewicht) * ueberhangAmEnde;
        }
        ueberhangAmEnde = jeSekunde * speicher.wert(minute, Wert.DANACH);
        naechsteMinute = minute + 1;
        letztesGewicht = gewicht;
    }

    Beurteilungszeit regel() {
        return regel;
    }

    /** Its last minute of operation, since the epoch. */
    long letzteMinute() {
        return naechsteMinute - 1;
    }

    String zeitraum() {
        return zeitraum;
    }

    /** The installation does not run in it, or the case leaves all of it out. */
    boolean entfaellt() {
        return !gemessen() && lueckeGewichtet == 0 && !pausiert();
    }

    boolean gemessen() {
        return summe(Wert.GEMESSEN) > 0;
    }

    double soll() {
        return soll;
    }

    double summe(Wert wert) {
        return summen.getOrDefault(wert, 0.0);
    }

    /** Some measured row lacks this. */
    boolean ohne(Wert wert) {
        return summe(Wert.GEMESSEN) - summe(wert) > NICHTS;
    }

    boolean ausreichend(Mindestabdeckung mindestens) {
        double luecke = soll - summe(Wert.GEMESSEN) - summe(Wert.AUSGELASSEN);
        return 100 * luecke <= mindestens.hoechstensLuecke() * soll + NICHTS
                && 100 * summe(Wert.GEMESSEN) >= mindestens.mindestensGemessen() * soll - NICHTS;
    }

    /** What is left out counts like the rest, and gaps as silence: so this is the least it can be. */
    double pegel() {
        return pegel(0);
    }

    double lautesteMinute() {
        return lautesteMinute;
    }

    /** With this energy per second in the gaps, and all that a row at an edge holds. */
    double hoechstens(double inLuecken) {
        return pegel(lueckeGewichtet * inLuecken + ueberhang + letztesGewicht * ueberhangAmEnde);
    }

    /** Sums of floats are off in the seventh digit, which must not tip a rounding. */
    static double bereinigt(double pegel) {
        return Double.isFinite(pegel) ? Dezibel.runde(pegel, 4) : pegel;
    }

    private boolean pausiert() {
        return summe(Wert.PAUSIERT) > NICHTS;
    }

    private double pegel(double dazu) {
        if (!gemessen()) {
            return Dezibel.STILLE;
        }
        double mittel = (gewichtet + ausgelassenGewichtet * energie / summe(Wert.GEMESSEN) + dazu) / soll;
        return bereinigt(Dezibel.pegel(mittel) + vorgaben.zeitbewertung().dezibel(regel, soll) + vorgaben.zuschlag());
    }
}
