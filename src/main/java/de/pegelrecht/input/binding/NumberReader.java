package de.pegelrecht.input.binding;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.Bodenfaktor;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads numbers as people write them, and refuses those with two readings. */
public final class NumberReader {
    private static final Pattern NUMBER = Pattern.compile("([+-]?\\d+(?:[.,]\\d+)?(?:[eE][+-]?\\d{1,3})?)\\s*(\\D.*)?");
    public static final Pattern THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2}\\.\\d{3}");
    private static final Pattern DASH = Pattern.compile("(?i)[-–—./ ]+|k\\. ?A\\.|n\\.? ?/?[av]\\.?|NaN|#NV|#N/A");
    private static final Pattern PLACEHOLDER = Pattern.compile("-?9{2,}([.,][09]+)?");

    private NumberReader() {}

    public static double number(String text, Range range) {
        if (text.isEmpty()) {
            throw new BadValue("Hier fehlt eine Zahl. Ergänzen Sie sie.");
        }
        if (DASH.matcher(text).matches()) {
            throw new BadValue(
                    text,
                    "ist keine Zahl, sondern ein Platzhalter. Lassen Sie einen unbekannten Wert leer, und schreiben Sie „keine“ für ein Geräusch, das es nicht gibt.");
        }
        Matcher parts = NUMBER.matcher(text.replace('−', '-').replace('–', '-'));
        if (!parts.matches() || !range.unit().accepts(requireNonNullElse(parts.group(2), ""))) {
            String unit = range.unit().symbol();
            throw new BadValue(
                    text,
                    "ist keine Zahl" + (unit.isEmpty() ? "" : " in " + unit)
                            + ". Schreiben Sie zum Beispiel 45 oder 45.5, ohne Tausenderzeichen.");
        }
        String digits = parts.group(1);
        double value = Double.parseDouble(digits.replace(',', '.'));
        if (!range.contains(value)) {
            throw new BadValue(
                    text,
                    "ist hier nicht möglich"
                            + (PLACEHOLDER.matcher(digits).matches() ? " und wohl ein Platzhalter" : "")
                            + ". Erwartet wird ein Wert von "
                            + German.number(BigDecimal.valueOf(range.min()))
                            + " bis "
                            + (German.number(range.max()) + " " + range.unit().symbol()).strip()
                            + ". Ist der Wert unbekannt, lassen Sie ihn leer.");
        }
        // Coordinates often have millimetres, so ThousandsCheck judges them by the whole case.
        if (!range.equals(Range.COORDINATE)
                && range.contains(value * 1000)
                && THOUSANDS.matcher(digits).matches()) {
            throw ambiguous(text, digits);
        }
        return value;
    }

    static BadValue ambiguous(String text, String digits) {
        return new BadValue(
                text,
                "kann zweierlei bedeuten. Schreiben Sie " + digits.replace(".", "") + " für die große Zahl oder "
                        + digits + "0 für die kleine.");
    }

    public static int integer(String text, Range range) {
        double value = number(text, range);
        if (value != Math.rint(value)) {
            throw new BadValue(text, "ist keine ganze Zahl. Schreiben Sie sie ohne Nachkommastellen.");
        }
        return (int) value;
    }

    static Pegelangabe pegel(String text, Range range) {
        return isKeine(text) ? Pegelangabe.KEINE : new Pegelangabe(number(text, range));
    }

    static Bodenfaktor bodenfaktor(String text) {
        if (text.equalsIgnoreCase("alternativ")) {
            return new Bodenfaktor(null);
        }
        if (!NUMBER.matcher(text).matches()) {
            throw new BadValue(
                    text,
                    "ist kein Bodenfaktor. Schreiben Sie eine Zahl von 0 (hart) bis 1 (porös) oder „alternativ“.");
        }
        return new Bodenfaktor(number(text, Range.BODEN));
    }

    public static boolean isKeine(String text) {
        return text.equalsIgnoreCase("keine") || text.equalsIgnoreCase("keiner");
    }
}
