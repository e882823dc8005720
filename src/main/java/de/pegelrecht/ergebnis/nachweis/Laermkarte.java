package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.ergebnis.Zeit;
import java.nio.FloatBuffer;
import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The Beurteilungspegel of one time on a grid.
 *
 * @param werte by the number of the cell; NaN where it has no value
 * @param ohneGelaende the cells that have none because the ground there is unknown
 * @param richtwert null if the rules state none
 * @param fehlend a sentence for each thing that should be in the levels and is not, so that they are lower bounds
 * @param hinweise what else a reader must know
 */
public record Laermkarte(
        Kartenkopf kopf,
        Kartenraster raster,
        FloatBuffer werte,
        BitSet ohneGelaende,
        @Nullable Grenzlinie richtwert,
        Lageskizze skizze,
        List<String> fehlend,
        List<String> hinweise) {
    /** What the map is of; {@code regelwerk} and {@code gebiet} are names for people. */
    public record Kartenkopf(
            String titel,
            String aktenzeichen,
            String regelwerk,
            LocalDate stichtag,
            Zeit zeit,
            boolean selten,
            double hoehe,
            String gebiet,
            String pruefsumme) {}

    /** The limit for the map's kind of area; {@code name} is what its regulation calls it. */
    public record Grenzlinie(String name, double pegel, String fundstelle) {}

    public float pegel(int spalte, int zeile) {
        return werte.get(zeile * raster.spalten() + spalte);
    }

    /** The levels of the cells that have one. */
    public DoubleStream pegel() {
        return IntStream.range(0, raster.zellen()).mapToDouble(werte::get).filter(wert -> !Double.isNaN(wert));
    }
}
