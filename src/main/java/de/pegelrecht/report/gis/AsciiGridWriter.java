package de.pegelrecht.report.gis;

import static java.nio.charset.StandardCharsets.US_ASCII;

import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.math.BigDecimal;

/** The map as an ESRI ASCII grid, to 0.01 dB. */
public final class AsciiGridWriter {
    static final int NO_DATA = -9999;

    private AsciiGridWriter() {}

    public static void write(Laermkarte karte, OutputStream out) throws IOException {
        Kartenraster grid = karte.raster();
        Writer text = new BufferedWriter(new OutputStreamWriter(out, US_ASCII));
        text.write("ncols " + grid.spalten() + "\nnrows " + grid.zeilen() + "\nxllcorner " + plain(grid.west())
                + "\nyllcorner " + plain(grid.sued()) + "\ncellsize " + plain(grid.weite()) + "\nNODATA_value "
                + NO_DATA + "\n");
        for (int row = 0; row < grid.zeilen(); row++) {
            for (int column = 0; column < grid.spalten(); column++) {
                float level = karte.pegel(column, row);
                text.write(
                        Float.isNaN(level)
                                ? Integer.toString(NO_DATA)
                                : BigDecimal.valueOf(Math.round(level * 100.0), 2)
                                        .toPlainString());
                text.write(column + 1 < grid.spalten() ? ' ' : '\n');
            }
        }
        text.flush();
    }

    /** To a micrometre, which hides the rounding of doubles, and never with an exponent. */
    static String plain(double metres) {
        return BigDecimal.valueOf(Math.round(metres * 1e6), 6)
                .stripTrailingZeros()
                .toPlainString();
    }
}
