package de.pegelrecht.input.tree;

import de.pegelrecht.ergebnis.Fehler;

/** The table and column that a part of a case was read from. Either is empty where it does not apply. */
public record TableOrigin(String file, String column) {
    public static final TableOrigin CASE_FILE = new TableOrigin("", "");

    public Fehler error(int line, String path, String message) {
        return new Fehler(line, path, message, file.isEmpty() ? null : file, column.isEmpty() ? null : column);
    }

    /** A place in the table that belongs to no key. */
    public Cursor at(int line) {
        return new Cursor(new CaseNode.Scalar(line, ""), line, "", this);
    }
}
