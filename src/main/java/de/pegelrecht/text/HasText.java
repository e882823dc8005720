package de.pegelrecht.text;

/** Something that can stand in a German sentence. */
public interface HasText {
    String text();
}
