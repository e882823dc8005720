package de.pegelrecht.messung.reader.cell;

import java.time.LocalDate;
import java.time.Month;
import java.time.Year;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Reads a date, a time of day or both from a cell. It runs millions of times, so it keeps its result in fields. */
public final class TimeParser {
    public static final long ABSENT = Long.MIN_VALUE;
    public static final long HOUR = 3_600_000;
    public static final long DAY = 24 * HOUR;
    private static final Pattern WEEKDAY = Pattern.compile("(?i)(mo|di|mi|do|fr|sa|so|tu|we|th|su)[a-z]{0,8}[., ]+");

    private static final Pattern TIME_FIRST = Pattern.compile("(\\d\\d?:[\\d:.]+(?: [AP]M)?)[ ,]+(\\d.{5,24})");
    private static final Pattern SPAN = Pattern.compile(
            "(?i)(.{0,40}?\\d:\\d\\d[\\d:.,]{0,8}(?: ?(?:uhr|[ap]m))?) *(?:[-–—]|bis|to) *(\\d.{3,40})");
    private static final int SHORTEST_DATE = 7;

    private final MonthNames monthNames = new MonthNames();
    private final @Nullable DateOrder order;
    private String text = "";
    private int position;
    private int digits;
    private int lastDate;
    private long lastDay;
    private long day;
    private long timeOfDay;
    private long offset;
    private boolean ambiguous;
    private boolean shortYear;
    private String spanEnd = "";

    public TimeParser(@Nullable DateOrder order) {
        this.order = order;
    }

    /** Midnight in milliseconds since the epoch, as if the clock ran on UTC; {@link #ABSENT} without a date. */
    public long day() {
        return day;
    }

    public long timeOfDay() {
        return timeOfDay;
    }

    /** The stated offset from UTC in milliseconds. */
    public long offset() {
        return offset;
    }

    /** The date depends on an order of its parts that was not given. */
    public boolean ambiguous() {
        return ambiguous;
    }

    /** An ambiguous date has no part of four digits, so even the year's place may be open. */
    public boolean shortYear() {
        return shortYear;
    }

    /** The second half of a span such as "22:00 - 22:10", whose first half was read; else empty. */
    public String spanEnd() {
        return spanEnd;
    }

    public boolean read(String cell) {
        spanEnd = "";
        return readPlainTime(cell) || readMoment(cell) || (cell.indexOf(':') >= 0 && readSpan(cell));
    }

    /** The short way for "22:00:00", which most rows of a log have. */
    private boolean readPlainTime(String cell) {
        if (cell.length() != "hh:mm:ss".length() || cell.charAt(2) != ':' || cell.charAt(5) != ':') {
            return false;
        }
        int hour = LevelCell.twoDigits(cell.charAt(0), cell.charAt(1));
        int minute = LevelCell.twoDigits(cell.charAt(3), cell.charAt(4));
        int second = LevelCell.twoDigits(cell.charAt(6), cell.charAt(7));
        day = ABSENT;
        offset = ABSENT;
        ambiguous = false;
        timeOfDay = ((hour * 60L + minute) * 60 + second) * 1000;
        return hour < 24 && minute < 60 && second < 60;
    }

    /** A zone or a "PM" behind the end alone may or may not hold for the start. */
    private boolean readSpan(String cell) {
        Matcher span = SPAN.matcher(cell);
        if (!span.matches()
                || hasAmPm(span.group(1)) != hasAmPm(span.group(2))
                || !readMoment(span.group(2))
                || timeOfDay == ABSENT
                || offset != ABSENT
                || !readMoment(span.group(1))) {
            return false;
        }
        spanEnd = span.group(2);
        return true;
    }

    private static boolean hasAmPm(String time) {
        return time.endsWith("m") || time.endsWith("M") || time.endsWith(".");
    }

    private boolean readMoment(String cell) {
        int skip = 0;
        if (!cell.isEmpty() && cell.charAt(0) >= 'A') {
            Matcher weekday = WEEKDAY.matcher(cell);
            skip = weekday.lookingAt() ? weekday.end() : 0;
        }
        return read(cell, skip) || (cell.length() >= SHORTEST_DATE && readRearranged(cell.substring(skip)));
    }

    private boolean readRearranged(String whole) {
        String cell = whole.matches("(?s)[(\\[].*[)\\]]") ? whole.substring(1, whole.length() - 1) : whole;
        Matcher leading = TIME_FIRST.matcher(cell);
        String ordered = leading.matches() ? leading.group(2) + " " + leading.group(1) : cell;
        return read(monthNames.toIso(ordered).orElse(ordered), 0);
    }

    private boolean read(String cell, int skip) {
        text = cell;
        position = skip;
        day = ABSENT;
        timeOfDay = ABSENT;
        offset = ABSENT;
        ambiguous = false;
        int first = number();
        char separator = current();
        if (digits > 0 && (separator == '.' || separator == '-' || separator == '/')) {
            if (!date(first, separator)) {
                return false;
            }
            skip(" ,T_\u00A0");
            if (position == text.length()) {
                return true;
            }
            first = number();
        }
        return digits > 0 && digits <= 2 && readTimeOfDay(first) && (position == text.length() || readSuffix());
    }

    private boolean date(int first, char separator) {
        int leading = digits;
        position++;
        int second = number();
        if (!accept(separator)) {
            return false;
        }
        int third = number();
        if (leading == 4) {
            return set(first, second, third);
        }
        if (separator == '.') {
            return set(digits == 2 ? 2000 + third : third, second, first);
        }
        shortYear = digits == 2;
        if (order != null) {
            return set(order, first, second, third);
        }
        long found = ABSENT;
        for (DateOrder possible : DateOrder.values()) {
            if (set(possible, first, second, third)) {
                ambiguous |= found != ABSENT && found != day;
                found = found == ABSENT ? day : found;
            }
        }
        day = found;
        return found != ABSENT;
    }

    private boolean set(DateOrder assumed, int first, int second, int third) {
        int year = shortYear ? 2000 + third : third;
        return switch (assumed) {
            case DAY_FIRST -> set(year, second, first);
            case MONTH_FIRST -> set(year, first, second);
            case YEAR_FIRST -> shortYear && set(2000 + first, second, third);
        };
    }

    private boolean set(int year, int month, int dayOfMonth) {
        if (year < 1970 || year > 2199 || month < 1 || month > 12 || dayOfMonth < 1 || dayOfMonth > 31) {
            return false;
        }
        int date = year * 10_000 + month * 100 + dayOfMonth;
        if (date != lastDate) {
            if (dayOfMonth > Month.of(month).length(Year.isLeap(year))) {
                return false;
            }
            lastDate = date;
            lastDay = LocalDate.of(year, month, dayOfMonth).toEpochDay() * DAY;
        }
        day = lastDay;
        return true;
    }

    private boolean readTimeOfDay(int hour) {
        if (!accept(':')) {
            return false;
        }
        int minute = number();
        boolean valid = digits > 0 && digits <= 2 && minute < 60;
        timeOfDay = hour * HOUR + minute * 60_000L;
        // "1:3" is a ratio; only with seconds is it a time that lacks its leading zeros.
        valid &= digits == 2 || current() == ':';
        if (accept(':')) {
            int second = number();
            valid &= digits > 0 && digits <= 2 && second < 60;
            timeOfDay += second * 1000L;
            if (accept('.') || accept(',') || (text.length() - position == ":000".length() && accept(':'))) {
                int fraction = number();
                timeOfDay += Math.round(fraction * 1000.0 / Math.pow(10, digits));
            }
        }
        return valid && timeOfDay <= DAY;
    }

    private boolean readSuffix() {
        int end = position;
        skip(" \u00A0\u202F");
        if (current() == '+' || current() == '-') {
            // "10:00-11:00" is a span and no offset.
            boolean withSeconds = text.indexOf(':') < text.lastIndexOf(':', end - 1);
            return (current() == '+' || (day != ABSENT && (withSeconds || text.indexOf('T') > 0))) && readOffset();
        }
        String word = text.substring(position).toUpperCase(Locale.ROOT);
        switch (word) {
            case "Z", "UTC", "GMT" -> offset = 0;
            case "MEZ", "CET" -> offset = HOUR;
            case "MESZ", "CEST" -> offset = 2 * HOUR;
            case "AM", "PM", "A.M.", "P.M.", "VORM.", "NACHM." -> {
                boolean valid = timeOfDay >= HOUR && timeOfDay < 13 * HOUR;
                timeOfDay = timeOfDay % (12 * HOUR) + (word.startsWith("P") || word.startsWith("N") ? 12 * HOUR : 0);
                return valid;
            }
            default -> {
                return word.equals("UHR");
            }
        }
        return true;
    }

    private boolean readOffset() {
        int sign = text.charAt(position++) == '-' ? -1 : 1;
        int hours = number();
        int minutes = 0;
        boolean valid = digits == 2 || digits == 4;
        if (digits == 4) {
            minutes = hours % 100;
            hours /= 100;
        } else if (accept(':')) {
            minutes = number();
        }
        offset = sign * (hours * HOUR + minutes * 60_000L);
        return valid && hours <= 14 && minutes < 60 && position == text.length();
    }

    private int number() {
        int value = 0;
        int from = position;
        int to = Math.min(text.length(), from + 9);
        while (position < to) {
            int digit = text.charAt(position) - '0';
            if (digit < 0 || digit > 9) {
                break;
            }
            value = value * 10 + digit;
            position++;
        }
        digits = position - from;
        return value;
    }

    private char current() {
        return position < text.length() ? text.charAt(position) : '\0';
    }

    private boolean accept(char expected) {
        boolean fits = current() == expected;
        position += fits ? 1 : 0;
        return fits;
    }

    private void skip(String characters) {
        while (characters.indexOf(current()) >= 0) {
            position++;
        }
    }
}
