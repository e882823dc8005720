package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import java.nio.FloatBuffer;
import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** The cells of a map, and their computation on all cores. */
final class Kartenzellen {
    private final Kartenraster raster;
    private final float[] werte;
    private final double hoehe;
    private final BitSet ohneGelaende = new BitSet();

    /** {@code werte} is NaN for each cell that gets no level. */
    Kartenzellen(Kartenraster raster, float[] werte, double hoehe, Gelaende relief) {
        this.raster = raster;
        this.werte = werte;
        this.hoehe = hoehe;
        for (int zelle = 0; zelle < werte.length; zelle++) {
            Punkt mitte = mitte(zelle);
            if (Double.isNaN(relief.hoehe(mitte.x(), mitte.y()))) {
                ohneGelaende.set(zelle);
                werte[zelle] = Float.NaN;
            }
        }
    }

    BitSet ohneGelaende() {
        return ohneGelaende;
    }

    /** The centre of the first cell that gets a level. */
    Optional<Punkt> erste() {
        return IntStream.range(0, werte.length)
                .filter(zelle -> !Float.isNaN(werte[zelle]))
                .mapToObj(this::mitte)
                .findFirst();
    }

    /** Cells differ much in their cost, so each core takes the next one that is free. */
    FloatBuffer rechne(ToDoubleFunction<Punkt> pegel, DoubleConsumer fortschritt) {
        AtomicInteger naechste = new AtomicInteger();
        int schritt = Math.max(1, werte.length / 200);
        IntStream.range(0, Runtime.getRuntime().availableProcessors())
                .parallel()
                .forEach(kern -> {
                    try {
                        for (int zelle = naechste.getAndIncrement();
                                zelle < werte.length;
                                zelle = naechste.getAndIncrement()) {
                            if (!Float.isNaN(werte[zelle])) {
                                double wert = pegel.applyAsDouble(mitte(zelle));
                                werte[zelle] = Double.isFinite(wert) ? (float) wert : Float.NaN;
                            }
                            if (zelle % schritt == 0) {
                                fortschritt.accept((double) zelle / werte.length);
                            }
                        }
                    } finally {
                        // After a failure the other cores stop too.
                        naechste.set(werte.length);
                    }
                });
        fortschritt.accept(1);
        return FloatBuffer.wrap(werte).asReadOnlyBuffer();
    }

    private Punkt mitte(int zelle) {
        int zeile = zelle / raster.spalten();
        return new Punkt(raster.x(zelle % raster.spalten()), raster.y(zeile), hoehe);
    }
}
