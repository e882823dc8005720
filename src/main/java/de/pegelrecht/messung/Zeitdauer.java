package de.pegelrecht.messung;

import static java.util.Objects.requireNonNullElse;

import java.time.Duration;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the length of an interval. */
public final class Zeitdauer {
    private static final Pattern MIT_EINHEIT = Pattern.compile("(\\d{1,7}(?:[.,]\\d{1,9})?) ?(ms|s|min|h)");
    private static final Pattern WIE_UHRZEIT =
            Pattern.compile("(?:(\\d{1,3})d )?(\\d{1,3}):([0-5]\\d):([0-5]\\d(?:[.,]\\d{1,9})?)");

    private Zeitdauer() {}

    /** "125 ms", "1,5 min" or "00:10:00"; empty unless it is at least 1 ms. */
    public static Optional<Duration> lies(String text) {
        return lies(text, "");
    }

    /** "10:00" needs the heading's format to tell hours from minutes. */
    static Optional<Duration> lies(String text, String format) {
        Matcher zahl = MIT_EINHEIT.matcher(text.strip());
        Matcher uhr = WIE_UHRZEIT.matcher(
                switch (format) {
                    case "hhmm" -> text.length() <= 5 ? text + ":00" : text;
                    case "mmss" -> text.length() <= 5 ? "0:" + text : text;
                    default -> text.strip();
                });
        double sekunden = 0;
        if (zahl.matches()) {
            sekunden = wert(zahl.group(1))
                    * switch (zahl.group(2)) {
                        case "ms" -> 0.001;
                        case "s" -> 1;
                        case "min" -> 60;
                        default -> 3600;
                    };
        } else if (uhr.matches()) {
            sekunden = wert(requireNonNullElse(uhr.group(1), "0")) * 86_400
                    + wert(uhr.group(2)) * 3600
                    + wert(uhr.group(3)) * 60
                    + wert(uhr.group(4));
        }
        return Optional.of(Duration.ofMillis(Math.round(sekunden * 1000))).filter(dauer -> !dauer.isZero());
    }

    private static double wert(String zahl) {
        return Double.parseDouble(zahl.replace(',', '.'));
    }
}
