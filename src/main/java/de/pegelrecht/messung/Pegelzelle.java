package de.pegelrecht.messung;

import de.pegelrecht.text.Spelling;

/** Reads the level in a cell. */
final class Pegelzelle {
    /** No meter reads less than its own noise or more than its microphone bears; 0, −99 and 800 are placeholders. */
    static final int KLEINSTER = 5;

    static final int GROESSTER = 160;
    private static final int MEISTE_ZIFFERN = 15;

    private Pegelzelle() {}

    /** NaN unless the cell holds a possible level, with no unit, "dB", or dB with this weighting. */
    static double pegel(String zelle, char bewertung) {
        return zelle.isEmpty() ? Double.NaN : moeglich(zahl(zelle, bewertung));
    }

    static double moeglich(double wert) {
        return wert >= KLEINSTER && wert <= GROESSTER ? wert : Double.NaN;
    }

    /** The cell's number, whatever its size and weighting; NaN if it has none. */
    static double inJederBewertung(String zelle) {
        double wert = zahl(zelle, 'a');
        wert = Double.isNaN(wert) ? zahl(zelle, 'c') : wert;
        return Double.isNaN(wert) ? zahl(zelle, 'z') : wert;
    }

    static boolean istZahl(String zelle) {
        return !Double.isNaN(zahl(zelle, 'a'));
    }

    /** The cell states a level of another frequency weighting than A. */
    static boolean istFremdBewertet(String zelle) {
        return Double.isNaN(zahl(zelle, 'a')) && !(Double.isNaN(zahl(zelle, 'c')) && Double.isNaN(zahl(zelle, 'z')));
    }

    private static double zahl(String zelle, char bewertung) {
        int anfang = zelle.startsWith("-") || zelle.startsWith("+") ? 1 : 0;
        double wert = 0;
        double teiler = 1;
        int ziffern = 0;
        boolean imBruch = false;
        int stelle = anfang;
        for (; stelle < zelle.length(); stelle++) {
            char zeichen = zelle.charAt(stelle);
            if (zeichen < '0' || zeichen > '9') {
                if (imBruch || (zeichen != ',' && zeichen != '.')) {
                    break;
                }
                imBruch = true;
            } else if (++ziffern <= MEISTE_ZIFFERN || !imBruch) {
                wert = wert * 10 + (zeichen - '0');
                teiler *= imBruch ? 10 : 1;
            }
        }
        return ziffern == 0
                ? Double.NaN
                : (zelle.charAt(0) == '-' ? -wert : wert) / teiler * faktor(zelle, stelle, bewertung);
    }

    /** What follows the digits: nothing, a unit or an exponent. */
    private static double faktor(String zelle, int stelle, char bewertung) {
        if (stelle == zelle.length()) {
            return 1;
        }
        String rest = zelle.substring(stelle);
        if ((rest.startsWith("E") || rest.startsWith("e")) && rest.matches(".[+-]?\\d{1,3}")) {
            return Math.pow(10, Integer.parseInt(rest.substring(1)));
        }
        String einheit = Spelling.normalized(rest);
        return einheit.startsWith("db")
                        && (einheit.length() == 2 || (einheit.length() == 3 && einheit.charAt(2) == bewertung))
                ? 1
                : Double.NaN;
    }
}
