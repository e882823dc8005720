package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.messung.Intervall;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A log summed up by the minute, which is as fine as any Beurteilungszeit and keeps a year in a few megabytes. */
final class Minutenspeicher implements Consumer<Intervall> {
    private static final int JE_BLOCK = 1440;
    private static final long STUNDE = 60 * Ortszeit.MINUTE;
    /** A wrong time stamp must not make the rating walk through decades. */
    private static final int MEISTE_TAGE = 1100;

    /** What is kept of a minute: seconds, energies times seconds, and the two highest energies. */
    enum Wert {
        GEMESSEN,
        ENERGIE,
        MIT_TAKT,
        TAKTENERGIE,
        MIT_C,
        C_ENERGIE,
        /** The A-weighted energy of the rows that have a C-weighted one. */
        A_ZU_C,
        MIT_SPITZE,
        AUSGELASSEN,
        PAUSIERT,
        UEBERSTEUERT,
        ZU_GROB,
        /** How far a row of more than a minute reaches back, and on, beyond this minute. */
        DAVOR,
        DANACH,
        SPITZE,
        LAUTESTE_ZEILE;

        @SuppressWarnings("EnumOrdinal") // Only lays out an array.
        int stelle() {
            return ordinal();
        }
    }

    static final int WERTE = Wert.values().length;

    private static final int TAKTE_JE_MINUTE = (int) (Ortszeit.MINUTE / Intervall.TAKT);

    private final Map<Long, float[]> bloecke = new HashMap<>();
    private final @Nullable Map<Long, float[]> takte;
    private final String datei;
    private final Ausschluesse ausschluesse;
    private boolean hatTakte;
    private boolean stempelZaehlt;
    private long beginn = Long.MAX_VALUE;
    private long ende = Long.MIN_VALUE;
    private long nummer = Long.MIN_VALUE;
    private float[] block = new float[0];

    /** With {@code jederTakt} it also keeps the maximum of each single Takt. */
    Minutenspeicher(String datei, Ausschluesse ausschluesse, boolean jederTakt) {
        takte = jederTakt ? new HashMap<>() : null;
        this.datei = datei;
        this.ausschluesse = ausschluesse;
    }

    long beginn() {
        return beginn;
    }

    long ende() {
        return ende;
    }

    boolean hatTakte() {
        return hatTakte;
    }

    /** Moving the rows by their own length could change a rating: they are long, or one at a full hour stands out. */
    boolean stempelZaehlt() {
        return stempelZaehlt;
    }

    @Override
    public void accept(Intervall zeile) {
        long bis = zeile.beginn() + zeile.dauer();
        beginn = Math.min(beginn, zeile.beginn());
        ende = Math.max(ende, bis);
        if (ende - beginn > MEISTE_TAGE * 24 * STUNDE) {
            throw new FallUnlesbar(
                    datei,
                    0,
                    "Die Messung reicht über mehr als " + MEISTE_TAGE
                            + " Tage. Prüfen Sie die Zeitangaben, oder teilen Sie die Datei.");
        }
        stempelZaehlt = stempelZaehlt
                || zeile.dauer() > Intervall.TAKT
                || (Math.floorMod(zeile.beginn(), STUNDE) < zeile.dauer() && ragtHeraus(zeile));
        // A row that touches an excluded stretch may hold its noise, so the rest of it is a gap.
        if (ausschluesse.darin(zeile.beginn(), bis) > 0) {
            return;
        }
        for (long von = zeile.beginn(); von < bis; ) {
            long minute = Math.floorDiv(von, Ortszeit.MINUTE);
            long weiter = Math.min(bis, (minute + 1) * Ortszeit.MINUTE);
            double sekunden = (weiter - von) / 1000.0;
            if (zeile.zustand() == Intervall.Zustand.PAUSE) {
                addiere(minute, Wert.AUSGELASSEN, sekunden);
                addiere(minute, Wert.PAUSIERT, sekunden);
            } else if (zeile.zustand() == Intervall.Zustand.AUSGESCHLOSSEN) {
                addiere(minute, Wert.AUSGELASSEN, sekunden);
            } else if (!Double.isNaN(zeile.laeq())) {
                nimm(minute, sekunden, zeile);
                nimmTakte(von, weiter, zeile);
                if (zeile.dauer() > Ortszeit.MINUTE) {
                    addiere(minute, Wert.DAVOR, (von - zeile.beginn()) / 1000.0);
                    addiere(minute, Wert.DANACH, (bis - weiter) / 1000.0);
                }
            }
            if (!Double.isNaN(zeile.lafmax())) {
                erhoehe(minute, Wert.SPITZE, Dezibel.energie(zeile.lafmax()));
            }
            if (zeile.zustand() == Intervall.Zustand.UEBERSTEUERT) {
                addiere(minute, Wert.UEBERSTEUERT, sekunden);
            }
            von = weiter;
        }
    }

    /** Excluded time counts as left out whether the log has rows for it or not. */
    double wert(long minute, Wert wert) {
        double ausschluss = wert == Wert.AUSGELASSEN
                ? ausschluesse.darin(minute * Ortszeit.MINUTE, (minute + 1) * Ortszeit.MINUTE) / 1000.0
                : 0;
        // Not through block(), since several threads may read at once.
        float[] werte = bloecke.get(Math.floorDiv(minute, JE_BLOCK));
        return ausschluss + (werte == null ? 0 : werte[platz(minute, wert)]);
    }

    /** All values of a minute, each at the position of its kind. */
    void lies(long minute, double[] ziel) {
        float[] werte = bloecke.get(Math.floorDiv(minute, JE_BLOCK));
        int ab = platz(minute, Wert.GEMESSEN);
        for (int i = 0; i < WERTE; i++) {
            ziel[i] = werte == null ? 0 : werte[ab + i];
        }
        ziel[Wert.AUSGELASSEN.stelle()] +=
                ausschluesse.darin(minute * Ortszeit.MINUTE, (minute + 1) * Ortszeit.MINUTE) / 1000.0;
    }

    /** The energies of the measured Takte of a minute, if they are kept. */
    DoubleStream takte(long minute) {
        float[] werte = takte == null ? null : takte.get(Math.floorDiv(minute, JE_BLOCK));
        int ab = Math.floorMod(minute, JE_BLOCK) * TAKTE_JE_MINUTE;
        return werte == null
                ? DoubleStream.empty()
                : IntStream.range(ab, ab + TAKTE_JE_MINUTE)
                        .mapToDouble(i -> werte[i])
                        .filter(energie -> energie > 0);
    }

    /** It would give the hour before it a new peak, or a hundredth more energy. */
    private boolean ragtHeraus(Intervall zeile) {
        long minute = Math.floorDiv(zeile.beginn(), Ortszeit.MINUTE);
        double energie = 0;
        double spitze = 0;
        for (long davor = minute - 60; davor < minute; davor++) {
            energie += wert(davor, Wert.ENERGIE);
            spitze = Math.max(spitze, wert(davor, Wert.SPITZE));
        }
        return energie > 0
                && ((float) Dezibel.energie(zeile.lafmax()) > spitze
                        || Dezibel.energie(zeile.laeq()) * zeile.dauer() / 1000 > energie / 100);
    }

    private void nimmTakte(long von, long bis, Intervall zeile) {
        hatTakte |= !Double.isNaN(zeile.takt());
        if (takte != null) {
            float[] werte = takte.computeIfAbsent(
                    Math.floorDiv(von, JE_BLOCK * Ortszeit.MINUTE), neu -> new float[JE_BLOCK * TAKTE_JE_MINUTE]);
            float energie = (float) Dezibel.energie(zeile.takt() > zeile.laeq() ? zeile.takt() : zeile.laeq());
            // A row belongs to the Takt in which it begins, so that one which straddles two does not count twice.
            long erster = Math.floorDiv(von, Intervall.TAKT);
            for (long takt = erster; takt < Math.max(erster + 1, Math.floorDiv(bis, Intervall.TAKT)); takt++) {
                int stelle = Math.floorMod(takt, werte.length);
                werte[stelle] = Math.max(werte[stelle], energie);
            }
        }
    }

    private void nimm(long minute, double sekunden, Intervall zeile) {
        double energie = Dezibel.energie(zeile.laeq());
        addiere(minute, Wert.GEMESSEN, sekunden);
        addiere(minute, Wert.ENERGIE, energie * sekunden);
        erhoehe(minute, Wert.LAUTESTE_ZEILE, energie);
        // Without a Takt the mean is the least that it can be.
        addiere(
                minute,
                Wert.TAKTENERGIE,
                (Double.isNaN(zeile.takt()) ? energie : Math.max(energie, Dezibel.energie(zeile.takt()))) * sekunden);
        addiere(minute, Wert.MIT_TAKT, Double.isNaN(zeile.takt()) ? 0 : sekunden);
        if (!Double.isNaN(zeile.lceq())) {
            addiere(minute, Wert.MIT_C, sekunden);
            addiere(minute, Wert.A_ZU_C, energie * sekunden);
            addiere(minute, Wert.C_ENERGIE, Dezibel.energie(zeile.lceq()) * sekunden);
        }
        addiere(minute, Wert.MIT_SPITZE, Double.isNaN(zeile.lafmax()) ? 0 : sekunden);
        addiere(minute, Wert.ZU_GROB, zeile.dauer() > STUNDE ? sekunden : 0);
    }

    private void addiere(long minute, Wert wert, double zahl) {
        block(minute)[platz(minute, wert)] += (float) zahl;
    }

    private void erhoehe(long minute, Wert wert, double zahl) {
        float[] werte = block(minute);
        werte[platz(minute, wert)] = Math.max(werte[platz(minute, wert)], (float) zahl);
    }

    private float[] block(long minute) {
        if (Math.floorDiv(minute, JE_BLOCK) != nummer) {
            nummer = Math.floorDiv(minute, JE_BLOCK);
            block = bloecke.computeIfAbsent(nummer, neu -> new float[JE_BLOCK * WERTE]);
        }
        return block;
    }

    private static int platz(long minute, Wert wert) {
        return Math.floorMod(minute, JE_BLOCK) * WERTE + wert.stelle();
    }
}
