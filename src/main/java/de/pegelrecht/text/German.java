package de.pegelrecht.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.StringJoiner;

/** Numbers, dates and lists as German readers expect them, whatever the machine's locale. */
public final class German {
    private static final int MAX_DECIMALS = 6;

    private German() {}

    /** With up to two decimals and no trailing zeros: 55, 0,5, 41,12. */
    public static String number(double value) {
        return withComma(rounded(value, 2).stripTrailingZeros());
    }

    public static String number(BigDecimal value) {
        return withComma(value.stripTrailingZeros());
    }

    /**
     * An unrounded level with one decimal. It gets more where one would suggest the wrong whole number: 40,46 must not
     * read as 40,5.
     */
    public static String pegel(double value) {
        BigDecimal whole = rounded(value, 0);
        int decimals = 1;
        while (decimals < MAX_DECIMALS
                && rounded(value, decimals).setScale(0, RoundingMode.HALF_UP).compareTo(whole) != 0) {
            decimals++;
        }
        return withComma(rounded(value, decimals));
    }

    public static String date(LocalDate day) {
        return twoDigits(day.getDayOfMonth()) + "." + twoDigits(day.getMonthValue()) + "." + day.getYear();
    }

    public static String time(LocalTime time) {
        return twoDigits(time.getHour()) + ":" + twoDigits(time.getMinute());
    }

    public static String weekday(DayOfWeek day) {
        return switch (day) {
            case MONDAY -> "Montag";
            case TUESDAY -> "Dienstag";
            case WEDNESDAY -> "Mittwoch";
            case THURSDAY -> "Donnerstag";
            case FRIDAY -> "Freitag";
            case SATURDAY -> "Samstag";
            case SUNDAY -> "Sonntag";
        };
    }

    /** For example "1 h 30 min". */
    public static String duration(Duration duration) {
        StringJoiner parts = new StringJoiner(" ").setEmptyValue("0 h");
        if (duration.toHours() > 0) {
            parts.add(duration.toHours() + " h");
        }
        if (duration.toMinutesPart() > 0) {
            parts.add(duration.toMinutesPart() + " min");
        }
        double seconds = duration.toSecondsPart() + duration.toMillisPart() / 1000.0;
        if (seconds > 0) {
            parts.add(number(seconds) + " s");
        }
        return parts.toString();
    }

    /** "1 Tag", "6 Tage". */
    public static String counted(int count, String singular, String plural) {
        return count + " " + (count == 1 ? singular : plural);
    }

    /** "A, B und C". */
    public static String list(List<String> parts) {
        int last = parts.size() - 1;
        return last < 1
                ? String.join("", parts)
                : String.join(", ", parts.subList(0, last)) + " und " + parts.get(last);
    }

    public static String quote(String text) {
        return "„" + text + "“";
    }

    private static BigDecimal rounded(double value, int decimals) {
        // The first step removes the noise of log and pow, which would turn 40.5 into 40.4999….
        return BigDecimal.valueOf(Math.round(value * 1e9), 9).setScale(decimals, RoundingMode.HALF_UP);
    }

    private static String withComma(BigDecimal value) {
        return value.toPlainString().replace('.', ',');
    }

    private static String twoDigits(int value) {
        return value < 10 ? "0" + value : Integer.toString(value);
    }

    /** A list that stays readable: of many parts the first, and how many more there are. */
    public static String some(List<String> parts) {
        int shown = 8;
        return parts.size() <= shown + 1
                ? list(parts)
                : String.join(", ", parts.subList(0, shown)) + " und " + (parts.size() - shown) + " weitere";
    }
}
