package de.pegelrecht.messung.reader.cell;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the length of an interval. */
public final class DurationCell {
    private static final Pattern WITH_UNIT = Pattern.compile("(\\d{1,7}(?:[.,]\\d{1,9})?) ?(ms|s|min|h)");
    private static final Pattern LIKE_TIME_OF_DAY =
            Pattern.compile("(?:(\\d{1,3})d )?(\\d{1,3}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");

    private DurationCell() {}

    /** "125 ms", "1,5 min" or "00:10:00"; empty unless it is at least 1 ms. */
    public static Optional<Duration> read(String text) {
        return read(text, "");
    }

    /** "10:00" needs the heading's format to tell hours from minutes. */
    public static Optional<Duration> read(String text, String notation) {
        Matcher number = WITH_UNIT.matcher(text.strip());
        Matcher clock = LIKE_TIME_OF_DAY.matcher(
                switch (notation) {
                    case "hhmm" -> text.length() <= 5 ? text + ":00" : text;
                    case "mmss" -> text.length() <= 5 ? "0:" + text : text;
                    default -> text.strip();
                });
        double seconds = 0;
        if (number.matches()) {
            seconds = value(number.group(1))
                    * switch (number.group(2)) {
                        case "ms" -> 0.001;
                        case "s" -> 1;
                        case "min" -> 60;
                        default -> 3600;
                    };
        } else if (clock.matches()) {
            seconds = value(requireNonNullElse(clock.group(1), "0")) * 86_400
                    + value(clock.group(2)) * 3600
                    + value(clock.group(3)) * 60
                    + value(clock.group(4));
        }
        return Optional.of(Duration.ofMillis(Math.round(seconds * 1000))).filter(duration -> !duration.isZero());
    }

    private static double value(String number) {
        return Double.parseDouble(number.replace(',', '.'));
    }
}
