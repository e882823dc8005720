package de.pegelrecht.messung.reader.cell;

import de.pegelrecht.messung.Intervall;
import de.pegelrecht.text.Spelling;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the level in a cell. */
public final class LevelCell {
    /** No meter reads less than its own noise or more than its microphone bears; 0, −99 and 800 are placeholders. */
    public static final int MIN = 5;

    public static final int MAX = Intervall.HOECHSTER_PEGEL;
    private static final int MAX_DIGITS = 15;
    private static final Pattern MARKED =
            Pattern.compile("(?i)[<>≤≥=~*!(\\[ ]{0,4}(\\d{1,3}(?:[.,]\\d{1,9})?)(?!.*(db\\W*[cz]|%))\\D{0,12}");

    private LevelCell() {}

    /** NaN unless the cell holds a possible level, with no unit, "dB", or dB with this weighting. */
    public static double level(String cell, char weighting) {
        // Nearly all cells look like "45,3", and the general loop would take a fifth of the reading time.
        if (cell.length() == 4 && (cell.charAt(2) == ',' || cell.charAt(2) == '.')) {
            int whole = twoDigits(cell.charAt(0), cell.charAt(1));
            int tenths = twoDigits('0', cell.charAt(3));
            if (whole < 100 && tenths < 10) {
                return ifPossible((10 * whole + tenths) / 10.0);
            }
        }
        return cell.isEmpty() ? Double.NaN : ifPossible(number(cell, weighting));
    }

    /** The level in a cell such as ">62,0" or "62,0*"; else NaN. */
    public static double marked(String cell) {
        Matcher marked = MARKED.matcher(cell);
        return marked.matches() ? level(marked.group(1), 'a') : Double.NaN;
    }

    /** 100 unless both are digits. */
    static int twoDigits(char tens, char ones) {
        return tens >= '0' && tens <= '9' && ones >= '0' && ones <= '9' ? 10 * (tens - '0') + ones - '0' : 100;
    }

    public static double ifPossible(double value) {
        return value >= MIN && value <= MAX ? value : Double.NaN;
    }

    /** The cell's number, whatever its size and weighting; NaN if it has none. */
    public static double anyWeighting(String cell) {
        double value = number(cell, 'a');
        value = Double.isNaN(value) ? number(cell, 'c') : value;
        return Double.isNaN(value) ? number(cell, 'z') : value;
    }

    public static boolean isNumber(String cell) {
        return !Double.isNaN(number(cell, 'a'));
    }

    /** The cell states a level of another frequency weighting than A. */
    public static boolean hasOtherWeighting(String cell) {
        return Double.isNaN(number(cell, 'a')) && !(Double.isNaN(number(cell, 'c')) && Double.isNaN(number(cell, 'z')));
    }

    private static double number(String cell, char weighting) {
        int start = cell.startsWith("-") || cell.startsWith("+") ? 1 : 0;
        double value = 0;
        double divisor = 1;
        int digits = 0;
        boolean inFraction = false;
        int index = start;
        for (; index < cell.length(); index++) {
            char character = cell.charAt(index);
            if (character < '0' || character > '9') {
                if (inFraction || (character != ',' && character != '.')) {
                    break;
                }
                inFraction = true;
            } else if (++digits <= MAX_DIGITS || !inFraction) {
                value = value * 10 + (character - '0');
                divisor *= inFraction ? 10 : 1;
            }
        }
        return digits == 0
                ? Double.NaN
                : (cell.charAt(0) == '-' ? -value : value) / divisor * factor(cell, index, weighting);
    }

    /** What follows the digits: nothing, a unit or an exponent. */
    private static double factor(String cell, int index, char weighting) {
        if (index == cell.length()) {
            return 1;
        }
        String rest = cell.substring(index);
        if ((rest.startsWith("E") || rest.startsWith("e")) && rest.matches(".[+-]?\\d{1,3}")) {
            return Math.pow(10, Integer.parseInt(rest.substring(1)));
        }
        String unit = Spelling.normalized(rest);
        return unit.startsWith("db") && (unit.length() == 2 || (unit.length() == 3 && unit.charAt(2) == weighting))
                ? 1
                : Double.NaN;
    }
}
