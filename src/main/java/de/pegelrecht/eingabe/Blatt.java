package de.pegelrecht.eingabe;

import de.pegelrecht.tabelle.Arbeitsmappe;
import de.pegelrecht.tabelle.Tabellenzeile;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A CSV file or one sheet of a workbook, without its empty rows.
 *
 * @param titel what messages call it
 * @param name that of the sheet; a CSV file has none
 */
record Blatt(String titel, @Nullable String name, List<Reihe> reihen) {
    /** {@code nummer} is the one that Excel shows. */
    record Reihe(int nummer, List<String> zellen) {
        String zelle(int spalte) {
            return spalte < zellen.size() ? zellen.get(spalte) : "";
        }

        Stream<String> gefuellte() {
            return zellen.stream().filter(zelle -> !zelle.isEmpty());
        }
    }

    boolean ausMappe() {
        return name != null;
    }

    /** Reports each formula without a value in the columns that are read, and returns whether there is one. */
    boolean meldeFormeln(IntPredicate gelesen, Fehlerliste fehler) {
        if (name == null) {
            return false;
        }
        int davor = fehler.anzahl();
        for (Reihe reihe : reihen) {
            for (int spalte = 0; spalte < reihe.zellen().size(); spalte++) {
                if (reihe.zelle(spalte).equals(Arbeitsmappe.FORMEL_OHNE_WERT) && gelesen.test(spalte)) {
                    fehler.melde(
                            herkunft(spalte, "").ort(reihe.nummer()),
                            "Die Formel in Zelle " + Tabellenzeile.buchstabe(spalte) + reihe.nummer() + " des Blatts "
                                    + Unlesbar.zitat(name)
                                    + " hat keinen gespeicherten Wert. Öffnen Sie die Mappe in Excel, lassen Sie sie neu berechnen und speichern Sie sie, oder tragen Sie den Wert ein.");
                }
            }
        }
        return fehler.anzahl() > davor;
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
