package de.pegelrecht.regelwerk.kontingent.fakten;

/** A figure that a plan lays down. */
public interface Zahlenwert {
    double wert();

    default boolean ganzzahlig() {
        return wert() == Math.rint(wert());
    }
}
