package de.pegelrecht.fall;

/** A case under any regulation. */
public interface Fall {
    Kopf kopf();
}
