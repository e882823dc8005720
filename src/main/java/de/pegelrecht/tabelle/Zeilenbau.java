package de.pegelrecht.tabelle;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Gathers the cells of one row after another, in any order of columns. A later value replaces an earlier. */
final class Zeilenbau {
    private @Nullable BitSet gebraucht;
    private List<String> zellen = new ArrayList<>();
    private int breite;
    private int gefuellt;

    void beschraenke(BitSet spalten) {
        gebraucht = spalten;
    }

    /** Until the row has content every cell is needed, to tell whether it is empty. */
    boolean braucht(int spalte) {
        return gebraucht == null || gefuellt == 0 || gebraucht.get(spalte);
    }

    void setze(int spalte, String text) {
        breite = Math.max(breite, Objects.checkIndex(spalte, Tabelle.MEISTE_SPALTEN) + 1);
        if (spalte < zellen.size() && !zellen.set(spalte, "").isEmpty()) {
            gefuellt--;
        }
        if (!text.isEmpty()) {
            fuelle(spalte + 1);
            zellen.set(spalte, text);
            gefuellt++;
        }
    }

    /** Ends the row; null if it is empty. */
    @Nullable
    Tabellenzeile zeile(int nummer) {
        Tabellenzeile zeile = null;
        if (gefuellt > 0) {
            fuelle(breite);
            zeile = new Tabellenzeile(nummer, zellen);
            zellen = new ArrayList<>(breite);
        }
        zellen.clear();
        breite = 0;
        gefuellt = 0;
        return zeile;
    }

    private void fuelle(int anzahl) {
        while (zellen.size() < anzahl) {
            zellen.add("");
        }
    }
}
