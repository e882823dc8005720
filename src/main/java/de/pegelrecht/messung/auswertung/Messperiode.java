package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Mindestabdeckung;
import de.pegelrecht.immission.zeit.Zeitraum;
import de.pegelrecht.messung.auswertung.Minutenspeicher.Wert;
import java.util.Arrays;
import java.util.BitSet;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What a log holds of one averaging period: a day, a Ruhezeit or an hour of a night. */
final class Messperiode {
    /** Seconds below this are the rounding of time stamps. */
    private static final double NICHTS = 0.01;

    private static final int STUNDE = 60;

    private final Zeitraum rahmen;
    private final Minutenspeicher speicher;
    private final Messvorgaben vorgaben;
    private final Messzuschlaege zuschlaege;
    private final String zeitraum;
    private final double[] summen = new double[Minutenspeicher.WERTE];
    private final double[] werte = new double[Minutenspeicher.WERTE];
    private final BitSet minuten = new BitSet();
    private long ersteMinute;
    private double @Nullable [] takte;
    private double soll;

    private double sollGewichtet;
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

    Messperiode(
            Zeitraum rahmen,
            Minutenspeicher speicher,
            Messvorgaben vorgaben,
            Messzuschlaege zuschlaege,
            String zeitraum) {
        this.rahmen = rahmen;
        this.speicher = speicher;
        this.vorgaben = vorgaben;
        this.zuschlaege = zuschlaege;
        this.zeitraum = zeitraum;
    }

    /**
     * Adds a minute; {@code gewicht} is more than 1 in a Ruhezeit with a surcharge. Outside the operating time, only what
     * was measured counts.
     */
    void nimm(long minute, double gewicht, boolean imBetrieb) {
        speicher.lies(minute, werte);
        if (!imBetrieb) {
            werte[Wert.AUSGELASSEN.stelle()] = 0;
            werte[Wert.PAUSIERT.stelle()] = 0;
        }
        for (int i = 0; i < werte.length; i++) {
            summen[i] = i >= Wert.SPITZE.stelle() ? Math.max(summen[i], werte[i]) : summen[i] + werte[i];
        }
        ersteMinute = minuten.isEmpty() ? minute : ersteMinute;
        minuten.set((int) (minute - ersteMinute));
        double gemessen = werte[Wert.GEMESSEN.stelle()];
        double ausgelassen = werte[Wert.AUSGELASSEN.stelle()];
        double mittel = werte[Wert.ENERGIE.stelle()];
        double hier = zuschlaege.mitTakten()
                ? Math.max(mittel, werte[Wert.TAKTENERGIE.stelle()] * Dezibel.energie(-vorgaben.taktabschlag()))
                : mittel;
        double sekunden = imBetrieb ? 60 : gemessen;
        soll += sekunden;
        sollGewichtet += gewicht * sekunden;
        energie += hier;
        gewichtet += gewicht * hier;
        ausgelassenGewichtet += gewicht * ausgelassen;
        lueckeGewichtet +=
                sekunden - gemessen - ausgelassen > NICHTS ? gewicht * (sekunden - gemessen - ausgelassen) : 0;
        double jeSekunde = gemessen > 0 ? hier / gemessen : 0;
        lautesteMinute = Math.max(lautesteMinute, jeSekunde);
        double davor = jeSekunde * werte[Wert.DAVOR.stelle()];
        if (minute != naechsteMinute) {
            ueberhang += letztesGewicht * ueberhangAmEnde + gewicht * davor;
        } else {
            ueberhang += gewicht > letztesGewicht
                    ? (gewicht - letztesGewicht) * davor
                    : (letztesGewicht - gewicht) * ueberhangAmEnde;
        }
        ueberhangAmEnde = jeSekunde * werte[Wert.DANACH.stelle()];
        naechsteMinute = minute + 1;
        letztesGewicht = gewicht;
    }

    Zeitraum rahmen() {
        return rahmen;
    }

    Beurteilungszeit regel() {
        return rahmen.regel();
    }

    /** The factor by which steady noise during its operating time enters its level. */
    double gewicht() {
        return sollGewichtet / rahmen.mittelung().sekunden();
    }

    /** The largest L_Ceq − L_Aeq of any hour of operation, or of all of it where that is shorter. */
    OptionalDouble tieffrequenz() {
        if (summe(Wert.MIT_C) == 0) {
            return OptionalDouble.empty();
        }
        long[] alle = minuten.stream()
                .mapToLong(i -> ersteMinute + i)
                .filter(minute -> speicher.wert(minute, Wert.MIT_C) > 0)
                .toArray();
        double[] c = Arrays.stream(alle)
                .mapToDouble(minute -> speicher.wert(minute, Wert.C_ENERGIE))
                .toArray();
        double[] a = Arrays.stream(alle)
                .mapToDouble(minute -> speicher.wert(minute, Wert.A_ZU_C))
                .toArray();
        int laenge = Math.min(STUNDE, alle.length);
        return IntStream.rangeClosed(0, alle.length - laenge)
                .mapToDouble(ab -> bereinigt(Dezibel.pegel(summe(c, ab, laenge) / summe(a, ab, laenge))))
                .max();
    }

    private static double summe(double[] werte, int ab, int laenge) {
        double summe = 0;
        for (int i = ab; i < ab + laenge; i++) {
            summe += werte[i];
        }
        return summe;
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
        return summen[wert.stelle()];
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
        double summe = gewichtet + ausgelassenGewichtet * energie / summe(Wert.GEMESSEN) + dazu;
        Messvorgaben.Taktbewertung bewertung = vorgaben.taktbewertung();
        double pegel = bewertung == null
                ? Dezibel.pegel(summe / rahmen.mittelung().sekunden())
                : bewertung.pegel(regel(), Dezibel.pegel(summe / soll), this::takte);
        return bereinigt(pegel + zuschlaege.dezibel());
    }

    private double[] takte() {
        if (takte == null) {
            takte = minuten.stream()
                    .boxed()
                    .flatMapToDouble(i -> speicher.takte(ersteMinute + i))
                    .map(energie -> -energie)
                    .sorted()
                    .map(energie -> -energie)
                    .toArray();
        }
        return takte;
    }
}
