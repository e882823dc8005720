package de.pegelrecht.fall.katalog;

import de.pegelrecht.text.HasText;
import java.math.BigDecimal;

/** The figures that a row of the catalogue can have. */
public enum Katalogzahl implements HasText {
    SCHALLLEISTUNG("Schallleistung", "dB(A)"),
    SPITZE("höchste Schallleistung", "dB(A)"),
    HOEHE("Höhe", "m"),
    IMPULSZUSCHLAG("Impulszuschlag", "dB"),
    IMPULSZUSCHLAG_IM_SPORT("Impulszuschlag nach der 18. BImSchV", "dB"),
    IMPULSABNAHME("Abnahme des Impulszuschlags bei zehnfacher Zahl", "dB"),
    TONZUSCHLAG("Ton- und Informationszuschlag", "dB"),
    SEKUNDEN("Dauer eines Vorgangs", "s"),
    ANTEIL("zugleich zu hören", "%"),
    ARTZUSCHLAG("Zuschlag für die Parkplatzart", "dB"),
    ARTZUSCHLAG_UNEBEN("derselbe mit Einkaufswagen auf Pflaster", "dB"),
    BELAGSZUSCHLAG("Zuschlag für den Belag", "dB"),
    BELAGSZUSCHLAG_AM_MARKT("derselbe an einem Einkaufsmarkt", "dB"),
    SUCHVERKEHR("Faktor des Durchfahr- und Suchverkehrs", "dB"),
    SUCHVERKEHR_UEBER("Suchverkehr zählt über", "Stellplätzen"),
    SUCHVERKEHR_ABZUG("dabei abgezogen", "Stellplätze"),
    STELLPLAETZE_JE_EINHEIT("Stellplätze je Einheit", ""),
    NUR_UEBER("gilt nur über", "Einheiten"),
    TAGS("Bewegungen je Einheit und Stunde im Tagesmittel", ""),
    NACHTS("Bewegungen je Einheit in der lautesten Nachtstunde", ""),
    TAG_VON("das Tagesmittel beginnt um", "Uhr"),
    TAG_BIS("das Tagesmittel endet um", "Uhr"),
    JE_ZUSCHAUER("Schallleistung eines Zuschauers", "dB(A)"),
    PFIFFE("Pfiffe, Grundwert", "dB(A)"),
    PFIFFE_ANSTIEG("Pfiffe, Anstieg", "dB"),
    PFIFFE_BIS("diese Werte gelten bis", "Zuschauer"),
    PFIFFE_DARUEBER("Pfiffe darüber, Grundwert", "dB(A)"),
    PFIFFE_DARUEBER_ANSTIEG("Pfiffe darüber, Anstieg", "dB");

    private final String text;
    private final String einheit;

    Katalogzahl(String text, String einheit) {
        this.text = text;
        this.einheit = einheit;
    }

    @Override
    public String text() {
        return text;
    }

    /** A value with its unit. */
    public String text(double wert) {
        return (BigDecimal.valueOf(wert).stripTrailingZeros().toPlainString().replace('.', ',') + " " + einheit)
                .strip();
    }
}
