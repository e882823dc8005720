package de.pegelrecht.tabelle;

import java.util.List;
/**
 * One row of a table.
 *
 * @param nummer the line of a text file or the row of a sheet, counted from 1
 * @param zellen without the white space around them; rows of one table may differ in length
 */
public record Tabellenzeile(int nummer, List<String> zellen) {
/** The cell in this column, counted from 0; empty if the row has none. */
public String zelle(int spalte) {
return spalte >= 0 && spalte < zellen.size() ? zellen.get(spalte) : "";
}

/** The name that Excel gives a column: A, B, …, AA. */
public static String buchstabe(int spalte) {
return (spalte < 26 ? "" : buchstabe(spalte / 26 - 1)) + (char) ('A' + spalte % 26);
}
}
