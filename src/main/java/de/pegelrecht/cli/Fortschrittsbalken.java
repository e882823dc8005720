package de.pegelrecht.cli;

import java.time.Duration;
import java.util.function.DoubleConsumer;
import java.util.function.LongSupplier;

/** A bar on the terminal for work that turns out to take a while. Safe to share between threads. */
final class Fortschrittsbalken implements DoubleConsumer {
    private static final int BREITE = 30;
    private static final long VERZOEGERUNG = Duration.ofMillis(700).toNanos();

    private final Konsole konsole;
    private final LongSupplier uhr;
    private final long beginn;
    private int gezeigt = -1;

    Fortschrittsbalken(Konsole konsole, LongSupplier uhr) {
        this.konsole = konsole;
        this.uhr = uhr;
        beginn = uhr.getAsLong();
    }

    @Override
    public synchronized void accept(double anteil) {
        int prozent = (int) (100 * anteil);
        if (konsole.sicht() != Konsole.Sicht.NICHTS && prozent != gezeigt && uhr.getAsLong() - beginn >= VERZOEGERUNG) {
            gezeigt = prozent;
            int voll = BREITE * prozent / 100;
            konsole.zeige("\r[" + "#".repeat(voll) + "-".repeat(BREITE - voll) + "] " + prozent + " % ");
        }
    }

    /** Makes room for other output. */
    synchronized void loesche() {
        if (gezeigt >= 0) {
            konsole.zeige("\r" + " ".repeat(BREITE + 10) + "\r");
            gezeigt = -1;
        }
    }
}
