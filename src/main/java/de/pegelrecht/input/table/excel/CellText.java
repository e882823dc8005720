package de.pegelrecht.input.table.excel;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.input.table.row.TableRow;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Turns the cells of one workbook into text, once it has been told the formats and styles. */
final class CellText {
    static final String ERROR = "#FEHLER";

    private static final String NOT_A_NUMBER = "#ZAHL!";
    private static final LocalDate EPOCH_1900 = LocalDate.of(1899, 12, 30);
    private static final LocalDate EPOCH_1904 = LocalDate.of(1904, 1, 1);
    private static final Pattern ISO =
            Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)?[T ]?(?:(\\d+):([0-5]\\d)(?::([0-5]\\d(?:\\.\\d+)?))?)?Z?");
    private static final long DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    /** Excel counts a 29 February 1900, so no smaller number is a date that anyone means. */
    private static final long FIRST_DAY = 61;

    /** Excel shows 15 digits; what lies beyond is the noise of binary fractions. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern LITERALS =
            Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|standard");

    private enum Kind {
        NUMBER,
        DATE,
        TIME,
        DURATION,
        DATE_TIME
    }

    private final Map<Integer, Kind> formats = new HashMap<>();
    private final List<Integer> styles = new ArrayList<>();
    private LocalDate epoch = EPOCH_1900;
    private boolean builtInFormats = true;

    void dates1904(boolean dates1904) {
        epoch = dates1904 ? EPOCH_1904 : EPOCH_1900;
    }

    /** Whether the workbook knows the built-in formats by their numbers, as all do since Excel 5. */
    void builtInFormats(boolean known) {
        builtInFormats = known;
    }

    void format(int index, String format) {
        formats.put(index, kindOfFormat(format));
    }

    /** Adds a style with a format of its own, and returns its number. */
    int style(String format) {
        int index = -2 - styles.size();
        format(index, format);
        style(index);
        return styles.size() - 1;
    }

    /** Adds the next style, which has the format of this number. */
    void style(int format) {
        styles.add(format);
    }

    static String ofBoolean(boolean isTrue) {
        return isTrue ? "WAHR" : "FALSCH";
    }

    static String trim(String text) {
        int from = 0;
        int to = text.length();
        while (from < to && TableRow.isSpace(text.charAt(from))) {
            from++;
        }
        while (from < to && TableRow.isSpace(text.charAt(to - 1))) {
            to--;
        }
        return text.substring(from, to);
    }

    /** A date, time or duration that is stored as ISO text gives what it would if it were stored as a number. */
    String iso(String value, int style) {
        return iso(value, style, epoch);
    }

    /** {@code start} is the day from which a duration counts. */
    String iso(String value, int style, LocalDate start) {
        Matcher parts = ISO.matcher(value);
        try {
            if (value.startsWith("P")) {
                long ms = Duration.parse(
                                value.replaceFirst("^P(0+Y)?(0+M)?", "P").replaceFirst("(\\.\\d{9})\\d+", "$1"))
                        .plusNanos(500_000)
                        .toMillis();
                return ms < 0 ? value : timeOfDay(ms);
            }
            return parts.matches() && (parts.group(1) != null || parts.group(2) != null)
                    ? iso(parts, kind(style), start)
                    : value;
        } catch (DateTimeParseException | ArithmeticException | NumberFormatException e) {
            return value;
        }
    }

    private String iso(Matcher parts, Kind kind, LocalDate start) {
        long ms = parts.group(2) == null
                ? 0
                : (Integer.parseInt(parts.group(2)) * 60L + Integer.parseInt(parts.group(3))) * 60_000
                        + Math.round(Double.parseDouble(requireNonNullElse(parts.group(4), "0")) * 1000);
        if (parts.group(1) == null) {
            return timeOfDay(ms);
        }
        LocalDate day = LocalDate.parse(parts.group(1));
        long days = day.toEpochDay() - (kind == Kind.DURATION ? start : epoch).toEpochDay();
        // Programs differ on the day that they put before a bare time.
        if (kind != Kind.DURATION && day.getYear() == EPOCH_1900.getYear()) {
            return timeOfDay(ms);
        }
        return days < 0
                ? parts.group()
                : time(
                        days * DAY + ms,
                        kind != Kind.NUMBER ? kind : parts.group(2) == null ? Kind.DATE : Kind.DATE_TIME);
    }

    String number(String value, int style) {
        try {
            return number(new BigDecimal(value), kind(style));
        } catch (NumberFormatException e) {
            return NOT_A_NUMBER;
        }
    }

    private String number(BigDecimal number, Kind kind) {
        if (Math.abs((long) number.scale()) > 400) {
            return NOT_A_NUMBER;
        }
        double days = kind == Kind.NUMBER ? -1 : number.doubleValue();
        if (days < 0 || days > LAST_DAY) {
            return number.round(DIGITS).stripTrailingZeros().toPlainString();
        }
        return time(Math.round(days * DAY), kind);
    }

    private String time(long ms, Kind kind) {
        if (kind == Kind.DURATION || (kind != Kind.DATE && ms < FIRST_DAY * DAY)) {
            return timeOfDay(ms);
        }
        String day = epoch.plusDays(ms / DAY).toString();
        return kind == Kind.DATE && ms % DAY == 0 ? day : day + "T" + timeOfDay(ms % DAY);
    }

    private static String timeOfDay(long ms) {
        return twoDigits(ms / 3_600_000) + ":" + twoDigits(ms / 60_000 % 60) + ":" + twoDigits(ms / 1000 % 60)
                + (ms % 1000 == 0 ? "" : "." + Long.toString(1000 + ms % 1000).substring(1));
    }

    private static String twoDigits(long value) {
        return value < 10 ? "0" + value : Long.toString(value);
    }

    /** The built-in formats have a number, and their text depends on the locale. */
    private Kind kind(int style) {
        int format = style >= 0 && style < styles.size() ? styles.get(style) : -1;
        return switch (builtInFormats ? format : -1) {
            case 14, 15, 16, 17 -> Kind.DATE;
            case 18, 19, 20, 21, 45, 47 -> Kind.TIME;
            case 22 -> Kind.DATE_TIME;
            case 46 -> Kind.DURATION;
            default -> formats.getOrDefault(format, Kind.NUMBER);
        };
    }

    private static Kind kindOfFormat(String format) {
        String core = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        boolean time = core.contains("h") || core.contains("s");
        if (core.contains("[")) {
            return Kind.DURATION;
        }
        // An unquoted unit, as in 0.0 dB, is no day.
        if (core.contains("y") || (core.contains("d") && core.contains("m"))) {
            return time ? Kind.DATE_TIME : Kind.DATE;
        }
        return time && core.contains("m") ? Kind.TIME : Kind.NUMBER;
    }
}
