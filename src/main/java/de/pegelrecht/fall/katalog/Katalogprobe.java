package de.pegelrecht.fall.katalog;

/**
 * Has a case run again with other values for its sources from the catalogue; a pass that then fares worse gets a
 * Vorbehalt. Its sentence may hold {@code {namen}}, {@code {angaben}}, {@code {wert}}, {@code {pruefung}},
 * {@code {ergebnis}} and {@code {begruendung}}.
 */
public record Katalogprobe(Zweifel zweifel, double wert, String wortlaut) {
    /** What is tried. */
    public enum Zweifel {
        /** The catalogue's values count where the case strikes or undercuts them. */
        EIGENE_ANGABE,
        /** A car park's movements follow from its spaces, where these suggest a larger business than is stated. */
        GROESSE,
        /** Cars come so many minutes before a car park opens, and leave as long after it closes. */
        RANDZEIT
    }

    public static Katalogprobe bei(Zweifel zweifel, String wortlaut) {
        return new Katalogprobe(zweifel, 0, wortlaut);
    }

    public Katalogprobe minuten(double zahl) {
        return new Katalogprobe(zweifel, zahl, wortlaut);
    }
}
