package de.pegelrecht.ergebnis;

import de.pegelrecht.text.HasText;

/** How far a figure of the catalogue is verified. */
public enum Belegstand implements HasText {
    GEPRUEFT("am Original geprüft"),
    ZWEITE_HAND("aus zweiter Hand"),
    GEDAECHTNIS("aus dem Gedächtnis eines Sprachmodells"),
    UNGEPRUEFT("nicht geprüft");

    private final String text;

    Belegstand(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
