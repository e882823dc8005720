package de.pegelrecht.fall.format;

/** A part of a case that checks how its values fit together, once they are read. */
public interface Stimmig {
    void pruefe(Einwaende einwaende);

    /** Takes objections; the reader adds file, line and path. */
    interface Einwaende {
        /** Objects to a key, given as a dotted path below the record being checked. */
        void melde(String schluessel, String meldung);

        /** Objects to a key of a record nested in the one being checked. */
        void melde(Record teil, String schluessel, String meldung);

        /** Whether this key was read without any error, so that a list under it has all its entries. */
        boolean gelesen(String schluessel);
    }
}
