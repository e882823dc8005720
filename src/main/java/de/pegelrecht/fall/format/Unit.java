package de.pegelrecht.fall.format;

import java.util.Locale;

/** A unit and the ways it may be written after a number. */
public enum Unit {
    DECIBEL("dB", "dB(A)", "dBA"),
    METRE("m"),
    SQUARE_METRE("m²", "m2", "qm"),
    CUBIC_METRE("m³", "m3", "cbm"),
    MILLIMETRE("mm"),
    SECOND("s"),
    HERTZ("Hz"),
    KILOWATT("kW"),
    CUBIC_METRE_PER_MINUTE("m³/min", "m3/min"),
    YEAR("Jahre", "Jahren", "Jahr"),
    DAY("Tage", "Tagen", "Tag"),
    KILOMETRE_PER_HOUR("km/h"),
    PER_CENT("%"),
    PER_MILLE("‰", "Promille"),
    DEGREE("°", "Grad"),
    DEGREE_CELSIUS("°C", "°", "Grad"),
    NONE("");

    private final String symbol;
    private final String spellings;

    Unit(String symbol, String... others) {
        this.symbol = symbol;
        this.spellings = ("||" + symbol + "|" + String.join("|", others) + "|").toLowerCase(Locale.ROOT);
    }

    public String symbol() {
        return symbol;
    }

    /** No unit at all always fits. */
    public boolean accepts(String written) {
        return spellings.contains("|" + written.replace(" ", "").toLowerCase(Locale.ROOT) + "|");
    }
}
