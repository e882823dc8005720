package de.pegelrecht.messung.auswertung;

import de.pegelrecht.akustik.Dezibel;
import java.util.ArrayList;
import java.util.List;

/** The level of a short measurement minute by minute, which shows pauses but not single impulses. */
public final class Minutenfolge {
    private static final long MINUTE = 60_000;

    private record Block(double energie, long dauer) {
        double pegel() {
            return Dezibel.pegel(energie / dauer);
        }

        Block und(Block anderer) {
            return new Block(energie + anderer.energie, dauer + anderer.dauer);
        }
    }

    /** What is left at the end, short of a minute, stays out. */
    private final List<Block> volle = new ArrayList<>();

    private Block laufend = new Block(0, 0);

    void nimm(double pegel, long dauer) {
        laufend = laufend.und(new Block(Dezibel.energie(pegel) * dauer, dauer));
        if (laufend.dauer() >= MINUTE) {
            volle.add(laufend);
            laufend = new Block(0, 0);
        }
    }

    /** From the quietest minute to the loudest, in dB. */
    public double spanne() {
        return volle.isEmpty()
                ? 0
                : Dezibel.bereinigt(lauteste()
                        - volle.stream().mapToDouble(Block::pegel).min().orElseThrow());
    }

    /** Of the minutes that lie at most so many dB below the loudest. */
    public double mittelDerLauten(double spanne) {
        double lauteste = lauteste();
        return volle.stream()
                .filter(block -> Dezibel.bereinigt(lauteste - block.pegel()) <= spanne)
                .reduce(Block::und)
                .map(Block::pegel)
                .orElse(Dezibel.STILLE);
    }

    private double lauteste() {
        return volle.stream().mapToDouble(Block::pegel).max().orElse(Dezibel.STILLE);
    }
}
