package de.pegelrecht.ergebnis;

import de.pegelrecht.text.HasText;

/** The quantity that a row checks. */
public enum Groesse implements HasText {
    BEURTEILUNGSPEGEL("Beurteilungspegel"),
    SPITZENPEGEL("Spitzenpegel"),
    EMISSIONSPEGEL("Emissionspegel"),
    PLANWERT("Planwert"),
    KONTINGENT("Kontingent"),
    TIEFFREQUENT("Tieffrequenz"),
    VERKEHR("Verkehr"),
    BESCHEID("Bescheid");

    private final String text;

    Groesse(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
