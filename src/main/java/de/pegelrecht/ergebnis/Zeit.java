package de.pegelrecht.ergebnis;

import de.pegelrecht.text.HasText;

/** The time of day that a level and its limit refer to. */
public enum Zeit implements HasText {
    MORGEN("in der Ruhezeit am Morgen"),
    TAG("tags"),
    MITTAG("in der Ruhezeit am Mittag"),
    ABEND("in der Ruhezeit am Abend"),
    NACHT("nachts");

    private final String text;

    Zeit(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
