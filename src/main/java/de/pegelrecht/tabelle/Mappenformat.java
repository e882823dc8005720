package de.pegelrecht.tabelle;

import java.io.IOException;
import java.util.List;
import java.util.function.Supplier;

/** One file format of workbooks. Its reader answers a broken file with any exception. */
interface Mappenformat {
    /** A sheet of cells; each pass gives its rows that are not empty. */
    record Seite(String name, boolean sichtbar, Supplier<Zeilen> zeilen) {}

    List<Seite> seiten();

    default void schliesse() throws IOException {}
}
