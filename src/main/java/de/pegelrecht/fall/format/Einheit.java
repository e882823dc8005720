package de.pegelrecht.fall.format;

import java.util.Locale;

/** A unit and the ways it may be written after a number. */
public enum Einheit {
    DEZIBEL("dB", "dB(A)", "dBA"),
    METER("m"),
    QUADRATMETER("m²", "m2", "qm"),
    KUBIKMETER("m³", "m3", "cbm"),
    MILLIMETER("mm"),
    SEKUNDEN("s"),
    HERTZ("Hz"),
    KILOWATT("kW"),
    KUBIKMETER_JE_MINUTE("m³/min", "m3/min"),
    JAHRE("Jahre", "Jahren", "Jahr"),
    TAGE("Tage", "Tagen", "Tag"),
    KILOMETER_JE_STUNDE("km/h"),
    PROZENT("%"),
    PROMILLE("‰", "Promille"),
    GRAD("°", "Grad"),
    GRAD_CELSIUS("°C", "°", "Grad"),
    OHNE("");

    private final String zeichen;
    private final String schreibweisen;

    Einheit(String zeichen, String... weitere) {
        this.zeichen = zeichen;
        this.schreibweisen = ("||" + zeichen + "|" + String.join("|", weitere) + "|").toLowerCase(Locale.ROOT);
    }

    public String zeichen() {
        return zeichen;
    }

    /** No unit at all always fits. */
    public boolean passtZu(String geschrieben) {
        return schreibweisen.contains("|" + geschrieben.replace(" ", "").toLowerCase(Locale.ROOT) + "|");
    }
}
