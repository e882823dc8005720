package de.pegelrecht.bericht;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/** Streams the table of results into a workbook. Text is stored as text, so none of it becomes a formula. */
public final class Ergebnismappe {
    private final Workbook mappe;
    private Worksheet blatt;
    private int blaetter;
    private int reihe;

    public Ergebnismappe(OutputStream ziel) {
        mappe = new Workbook(ziel, "Pegelrecht", null);
        blatt = neuesBlatt();
    }

    public void nimm(List<List<Ergebnistabelle.Feld>> zeilen) throws IOException {
        for (List<Ergebnistabelle.Feld> zeile : zeilen) {
            if (++reihe == Worksheet.MAX_ROWS) {
                blatt.finish();
                blatt = neuesBlatt();
                reihe = 1;
            }
            for (int spalte = 0; spalte < zeile.size(); spalte++) {
                schreibe(spalte, zeile.get(spalte));
            }
        }
        blatt.flush();
    }

    public void schliesse() throws IOException {
        mappe.finish();
    }

    private void schreibe(int spalte, Ergebnistabelle.Feld feld) {
        if (feld instanceof Ergebnistabelle.Zahl zahl) {
            blatt.value(reihe, spalte, zahl.zahl());
        } else if (feld instanceof Ergebnistabelle.Tag tag) {
            blatt.value(reihe, spalte, tag.tag());
            blatt.style(reihe, spalte).format("dd\\.mm\\.yyyy").set();
        } else if (feld instanceof Ergebnistabelle.Text text && !text.text().isEmpty()) {
            blatt.inlineString(reihe, spalte, text.text());
        }
    }

    private Worksheet neuesBlatt() {
        Worksheet neu = mappe.newWorksheet(++blaetter == 1 ? "Prüfungen" : "Prüfungen " + blaetter);
        for (int spalte = 0; spalte < Ergebnistabelle.SPALTEN.size(); spalte++) {
            neu.value(0, spalte, Ergebnistabelle.SPALTEN.get(spalte).titel());
            neu.width(spalte, Ergebnistabelle.SPALTEN.get(spalte).breite());
            neu.style(0, spalte).bold().wrapText(true).fillColor("DDE6F0").set();
        }
        neu.freezePane(0, 1);
        return neu;
    }
}
