package de.pegelrecht.tabelle;

import de.pegelrecht.text.InputFile;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A CSV or text file or an XLSX or XLS workbook, recognised by its content. Every error is a {@link FallUnlesbar}.
 *
 * <pre>{@code
 * Tabelle.lies(datei, null, zeile -> …);
 * }</pre>
 */
public sealed interface Tabelle extends AutoCloseable permits Texttabelle, Arbeitsmappe {
    /** Excel's own limit. */
    int MEISTE_SPALTEN = 16_384;

    /** In characters. */
    int LAENGSTE_ZEILE = 1 << 20;

    static Tabelle oeffne(InputFile datei) {
        return oeffne(datei, true);
    }

    /** Without {@code anfuehrung}, a quotation mark in a text file is a character like any other. */
    static Tabelle oeffne(InputFile datei, boolean anfuehrung) {
        byte[] anfang = Dateiart.anfang(datei);
        return Dateiart.istMappe(anfang) || Dateiart.istHtmlTabelle(anfang)
                ? Arbeitsmappe.aus(datei, anfang)
                : new Texttabelle(datei, anfang, anfuehrung);
    }

    /** Hands over all rows that are not empty; see {@link #zeilen} for {@code blatt}. */
    static void lies(InputFile datei, @Nullable String blatt, Consumer<Tabellenzeile> ziel) {
        try (Tabelle tabelle = oeffne(datei);
                Zeilen zeilen = tabelle.zeilen(blatt)) {
            for (Tabellenzeile zeile = zeilen.naechste(); zeile != null; zeile = zeilen.naechste()) {
                ziel.accept(zeile);
            }
        }
    }

    /** The names of the visible sheets; none for a text file. */
    List<String> blaetter();

    /**
     * Starts a pass, as often as needed. A workbook gives dates and times as ISO text, numbers with a decimal point, and
     * errors as text that begins with "#".
     *
     * @param blatt may be null unless several visible sheets have content; must be null for a text file
     */
    Zeilen zeilen(@Nullable String blatt);

    @Override
    void close();
}
