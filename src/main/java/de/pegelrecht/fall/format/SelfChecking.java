package de.pegelrecht.fall.format;

/** A part of a case that checks how its values fit together, once they are read. */
public interface SelfChecking {
    void check(Objections objections);

    /** Takes objections; the reader adds file, line and path. */
    interface Objections {
        /** Objects to a key, given as a dotted path below the record being checked. */
        void add(String key, String message);

        /** Objects to a key of a record nested in the one being checked. */
        void add(Record part, String key, String message);

        /** Whether this key was read without any error, so that a list under it has all its entries. */
        boolean wasRead(String key);
    }
}
