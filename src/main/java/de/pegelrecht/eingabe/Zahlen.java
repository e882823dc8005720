package de.pegelrecht.eingabe;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people write them, and refuses those with two readings. */
final class Zahlen {
    private static final Pattern ZAHL = Pattern.compile("([+-]?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d{1,3})?)\\s*(\\D.*)?");
    static final Pattern TAUSENDER = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");

    /** What a number without a range of its own is: a level. */
    static final Spanne PEGEL = new Spanne(-30, 170, Einheit.DEZIBEL);

    static final Spanne KOORDINATE = new Spanne(-1e8, 1e8, Einheit.METER);
    static final Spanne HOEHE = new Spanne(0, 1000, Einheit.METER);
    static final Spanne ANZAHL = new Spanne(0, 1e6, Einheit.OHNE);
    static final Spanne TAGE = new Spanne(0, 366, Einheit.TAGE);

    static final Spanne BODEN = new Spanne(0, 1, Einheit.OHNE);

    private static final Pattern STRICH = Pattern.compile("(?i)[-–—./ ]+|k\\. ?A\\.|n\\.? ?/?[av]\\.?|NaN|#NV|#N/A");
    private static final Pattern PLATZHALTER = Pattern.compile("-?9{2,}([.,][09]+)?");

    private Zahlen() {}

    record Spanne(double von, double bis, Einheit einheit) {
        boolean enthaelt(double wert) {
            return wert >= von && wert <= bis;
        }
    }

    static double zahl(String text, Spanne spanne) {
        if (text.isEmpty()) {
            throw new Unlesbar("Hier fehlt eine Zahl. Ergänzen Sie sie.");
        }
        if (STRICH.matcher(text).matches()) {
            throw new Unlesbar(
                    text,
                    "ist keine Zahl, sondern ein Platzhalter. Lassen Sie einen unbekannten Wert leer, und schreiben Sie „keine“ für ein Geräusch, das es nicht gibt.");
        }
        Matcher teile = ZAHL.matcher(text.replace('−', '-').replace('–', '-'));
        if (!teile.matches() || !spanne.einheit().passtZu(requireNonNullElse(teile.group(2), ""))) {
            String einheit = spanne.einheit().zeichen();
            throw new Unlesbar(
                    text,
                    "ist keine Zahl" + (einheit.isEmpty() ? "" : " in " + einheit)
                            + ". Schreiben Sie zum Beispiel 45 oder 45.5, ohne Tausenderzeichen.");
        }
        String ziffern = teile.group(1);
        double wert = Double.parseDouble(ziffern.replace(',', '.'));
        if (!spanne.enthaelt(wert)) {
            throw new Unlesbar(
                    text,
                    "ist hier nicht möglich"
                            + (PLATZHALTER.matcher(ziffern).matches() ? " und wohl ein Platzhalter" : "")
                            + ". Erwartet wird ein Wert von "
                            + German.number(BigDecimal.valueOf(spanne.von()))
                            + " bis "
                            + (German.number(spanne.bis()) + " "
                                            + spanne.einheit().zeichen())
                                    .strip()
                            + ". Ist der Wert unbekannt, lassen Sie ihn leer.");
        }
        // Coordinates often have millimetres, so Tausenderpunkte judges them by the whole case.
        if (!spanne.equals(KOORDINATE)
                && spanne.enthaelt(wert * 1000)
                && TAUSENDER.matcher(ziffern).matches()) {
            throw zweideutig(text, ziffern);
        }
        return wert;
    }

    static Unlesbar zweideutig(String text, String ziffern) {
        return new Unlesbar(
                text,
                "kann zweierlei bedeuten. Schreiben Sie " + ziffern.replace(".", "") + " für die große Zahl oder "
                        + ziffern + "0 für die kleine.");
    }

    static int ganzzahl(String text, Spanne spanne) {
        double wert = zahl(text, spanne);
        if (wert != Math.rint(wert)) {
            throw new Unlesbar(text, "ist keine ganze Zahl. Schreiben Sie sie ohne Nachkommastellen.");
        }
        return (int) wert;
    }

    static Pegelangabe pegel(String text, Spanne spanne) {
        return keine(text) ? Pegelangabe.KEINE : new Pegelangabe(zahl(text, spanne));
    }

    static Bodenfaktor bodenfaktor(String text) {
        if (text.equalsIgnoreCase("alternativ")) {
            return new Bodenfaktor(null);
        }
        if (!ZAHL.matcher(text).matches()) {
            throw new Unlesbar(
                    text,
                    "ist kein Bodenfaktor. Schreiben Sie eine Zahl von 0 (hart) bis 1 (porös) oder „alternativ“.");
        }
        return new Bodenfaktor(zahl(text, BODEN));
    }

    static boolean keine(String text) {
        return text.equalsIgnoreCase("keine") || text.equalsIgnoreCase("keiner");
    }
}
