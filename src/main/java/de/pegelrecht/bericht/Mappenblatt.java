package de.pegelrecht.bericht;

import de.pegelrecht.bericht.Ergebnistabelle.Feld;
import de.pegelrecht.bericht.Ergebnistabelle.Spalte;
import java.io.IOException;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams one table into a sheet, and into more when it is full. Text is stored as text, so none becomes a formula. */
final class Mappenblatt {
    private static final int ZEILE_IN_PUNKT = 15;
    /** Excel allows no row higher than 409 points. */
    private static final int MEISTE_ZEILEN = 27;

    private static final int KOPFZEILEN = 3;

    private final Workbook mappe;
    private final String name;
    private final List<Spalte> spalten;
    private Worksheet blatt;
    private int blaetter = 1;
    private int reihe;

    Mappenblatt(Workbook mappe, String name, List<Spalte> spalten) {
        this.mappe = mappe;
        this.name = name;
        this.spalten = spalten;
        blatt = neuesBlatt(name);
    }

    void schreibe(List<Feld> zeile) throws IOException {
        if (++reihe == Worksheet.MAX_ROWS) {
            blatt.finish();
            blatt = neuesBlatt(name + " " + ++blaetter);
            reihe = 1;
        }
        int zeilen = 1;
        for (int spalte = 0; spalte < zeile.size(); spalte++) {
            Feld feld = zeile.get(spalte);
            if (feld instanceof Ergebnistabelle.Zahl zahl) {
                blatt.value(reihe, spalte, zahl.zahl());
                blatt.style(reihe, spalte)
                        .verticalAlignment("top")
                        .horizontalAlignment("center")
                        .set();
            } else if (feld instanceof Ergebnistabelle.Tag tag) {
                blatt.value(reihe, spalte, tag.tag());
                blatt.style(reihe, spalte)
                        .verticalAlignment("top")
                        .horizontalAlignment("left")
                        .format("dd\\.mm\\.yyyy")
                        .set();
            } else if (feld instanceof Ergebnistabelle.Text text && !text.text().isEmpty()) {
                blatt.inlineString(reihe, spalte, text.text());
                // Without wrapping, Excel shows no line breaks.
                blatt.style(reihe, spalte)
                        .verticalAlignment("top")
                        .wrapText(true)
                        .set();
                zeilen =
                        Math.max(zeilen, zeilen(text.text(), spalten.get(spalte).breite()));
            }
        }
        if (zeilen > 1) {
            blatt.rowHeight(reihe, (double) Math.min(zeilen, MEISTE_ZEILEN) * ZEILE_IN_PUNKT);
        }
        blatt.flush();
    }

    void schliesse() throws IOException {
        blatt.finish();
    }

    /** An estimate, because not every program fits a row to its text when it opens the file. */
    private static int zeilen(String text, int breite) {
        return text.lines().mapToInt(absatz -> absatz.length() / breite + 1).sum();
    }

    private Worksheet neuesBlatt(String titel) {
        Worksheet neu = mappe.newWorksheet(titel);
        for (int spalte = 0; spalte < spalten.size(); spalte++) {
            neu.value(0, spalte, spalten.get(spalte).titel());
            neu.width(spalte, spalten.get(spalte).breite());
            neu.style(0, spalte)
                    .bold()
                    .wrapText(true)
                    .verticalAlignment("top")
                    .fillColor("DDE6F0")
                    .set();
        }
        neu.rowHeight(0, (double) KOPFZEILEN * ZEILE_IN_PUNKT);
        neu.setAutoFilter(0, 0, spalten.size() - 1);
        neu.freezePane(0, 1);
        return neu;
    }
}
