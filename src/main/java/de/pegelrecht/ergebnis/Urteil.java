package de.pegelrecht.ergebnis;

import de.pegelrecht.text.HasText;

/** A verdict. The constants run from worst to best. */
public enum Urteil implements HasText {
    NICHT_ERFUELLT("nicht erfüllt"),
    OFFEN("offen"),
    ERMESSEN("Ermessen"),
    BEDINGT_ERFUELLT("bedingt erfüllt"),
    ERFUELLT("erfüllt"),
    NICHT_ANWENDBAR("nicht anwendbar");

    private final String text;

    Urteil(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
