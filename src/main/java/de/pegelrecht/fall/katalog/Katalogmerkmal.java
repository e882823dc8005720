package de.pegelrecht.fall.katalog;

import de.pegelrecht.text.HasText;

/** What a row of the catalogue says without a figure. */
public enum Katalogmerkmal implements HasText {
    IMPULSE_ENTHALTEN("Die Schallleistung enthält den Impulszuschlag."),
    IMPULSE_IM_SPORT_ENTHALTEN("Nach der 18. BImSchV kommt kein Impulszuschlag hinzu."),
    NUR_STIMMEN("Es sind nur unverstärkte Stimmen."),
    OHNE_SPEKTRUM("Das Spektrum der Art gilt hier nicht."),
    UNEBEN("Einkaufswagen rollen darauf wie auf Pflaster.");

    private final String text;

    Katalogmerkmal(String text) {
        this.text = text;
    }

    @Override
    public String text() {
        return text;
    }
}
