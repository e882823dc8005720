package de.pegelrecht.eingabe;

import de.pegelrecht.tabelle.Tabellenzeile;
import java.util.List;
import java.util.stream.Stream;

/**
 * A CSV file or one sheet of a workbook, without its empty rows.
 *
 * @param titel what messages call it
 */
record Blatt(String titel, boolean ausMappe, List<Reihe> reihen) {
    /** {@code nummer} is the one that Excel shows. */
    record Reihe(int nummer, List<String> zellen) {
        String zelle(int spalte) {
            return spalte < zellen.size() ? zellen.get(spalte) : "";
        }

        Stream<String> gefuellte() {
            return zellen.stream().filter(zelle -> !zelle.isEmpty());
        }
    }

    Herkunft herkunft() {
        return new Herkunft(titel, "");
    }

    Herkunft herkunft(int spalte, String ueberschrift) {
        return new Herkunft(
                titel,
                Tabellenzeile.buchstabe(spalte) + (ueberschrift.isEmpty() ? "" : " " + Unlesbar.zitat(ueberschrift)));
    }
}
