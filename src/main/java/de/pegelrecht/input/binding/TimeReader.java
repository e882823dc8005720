package de.pegelrecht.input.binding;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpunkt;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates, times of day, durations, zones and days of the week. */
public final class TimeReader {
    private static final Pattern ISO_DATE = Pattern.compile("(\\d{4})-(\\d{1,2})-(\\d{1,2})(?:[T ]00:00(?::00)?)?");
    private static final Pattern GERMAN_DATE =
            Pattern.compile("(\\d{1,2})\\. ?(\\d{1,2})\\. ?(\\d{4})(?: 00:00(?::00)?)?");
    private static final Pattern TIME =
            Pattern.compile("(\\d{1,2})(?:[:.]([0-5]\\d)(?::([0-5]\\d))?)? ?(?:uhr|h)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE_TIME =
            Pattern.compile("(\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?\\. ?\\d\\d?\\. ?\\d{4})(?:T|,? +)(.+)");
    private static final Pattern DURATION = Pattern.compile(" *(\\d{1,6}(?:[.,]\\d+)?) *(\\p{L}+)\\.?");
    /** As Excel's time cells give it. A bare 1:30 could be minutes and seconds. */
    private static final Pattern HOURS =
            Pattern.compile("(?i)(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d)(?: \\S+)?| ?(?:h|std\\.?|hh:mm))");

    private TimeReader() {}

    public static LocalDate date(String text) {
        Matcher iso = ISO_DATE.matcher(text);
        Matcher german = GERMAN_DATE.matcher(text);
        try {
            if (iso.matches()) {
                return LocalDate.of(group(iso, 1), group(iso, 2), group(iso, 3));
            }
            if (german.matches()) {
                return LocalDate.of(group(german, 3), group(german, 2), group(german, 1));
            }
        } catch (DateTimeException e) {
            throw new BadValue(text, "gibt es im Kalender nicht. Prüfen Sie Tag und Monat.");
        }
        throw new BadValue(text, "ist kein Datum. Schreiben Sie zum Beispiel 2026-03-02 oder 02.03.2026.");
    }

    static LocalTime time(String text) {
        Matcher parts = TIME.matcher(text);
        if (parts.matches()) {
            int second = group(parts, 1) * Zeitspanne.STUNDE + group(parts, 2) * 60 + group(parts, 3);
            if (second <= Zeitspanne.TAG) {
                return LocalTime.ofSecondOfDay(second % Zeitspanne.TAG);
            }
        }
        throw new BadValue(text, "ist keine Uhrzeit. Schreiben Sie zum Beispiel 06:30 oder 22:00.");
    }

    /** A time of day, with or without a date before it. */
    static Zeitpunkt zeitpunkt(String text) {
        Matcher parts = DATE_TIME.matcher(text);
        if (!parts.matches()) {
            return new Zeitpunkt(null, time(text));
        }
        LocalDate day = date(parts.group(1));
        return new Zeitpunkt(parts.group(2).startsWith("24") ? day.plusDays(1) : day, time(parts.group(2)));
    }

    static Duration duration(String text) {
        if (text.equals("0") || NumberReader.isKeine(text)) {
            return Duration.ZERO;
        }
        Matcher clock = HOURS.matcher(text);
        if (clock.matches()) {
            return Duration.ofHours(group(clock, 1))
                    .plusMinutes(group(clock, 2))
                    .plusSeconds(group(clock, 3));
        }
        if (text.matches("\\d{1,6} ?ms")) {
            return Duration.ofMillis(Long.parseLong(text.replaceAll("\\D", "")));
        }
        Matcher part = DURATION.matcher(text);
        double seconds = 0;
        while (part.lookingAt()) {
            int factor = switch (part.group(2).toLowerCase(Locale.ROOT)) {
                case "h", "std", "stunde", "stunden" -> 3600;
                case "min", "minute", "minuten" -> 60;
                case "s", "sek", "sekunden" -> 1;
                default -> 0;
            };
            if (factor == 0) {
                break;
            }
            Range range = new Range(0, 100_000.0 / factor + 1000, Unit.NONE);
            seconds += factor * NumberReader.number(part.group(1), range);
            if (part.end() == text.length()) {
                // Rounded up, so that the shortest event does not vanish.
                return Duration.ofMillis((long) Math.ceil(Dezibel.bereinigt(seconds * 1000)));
            }
            part.region(part.end(), text.length());
        }
        throw new BadValue(text, "ist keine Dauer. Schreiben Sie sie mit Einheit: 2h, 30min, 1h 30min oder 90s.");
    }

    static ZoneId zone(String text) {
        return Lesehilfe.zone(text)
                .orElseThrow(() -> new BadValue(
                        text, "ist keine Zeitzone. Möglich sind ortszeit, MEZ, MESZ, UTC und etwa UTC+1."));
    }

    /** Words, or ranges such as "mo-fr"; each may be several with commas between them. */
    static Wochentage wochentage(List<String> words) {
        String text = String.join(",", words);
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : text.split("[,;/+]|(?<!-) und ", -1)) {
            switch (Spelling.normalized(part)) {
                case "taeglich" -> days.addAll(Wochentage.TAEGLICH.tage());
                case "werktag", "werktags", "werktage" -> days.addAll(Wochentage.WERKTAGS.tage());
                case "sonnundfeiertag", "sonnundfeiertags", "sonnundfeiertage" -> days.add(DayOfWeek.SUNDAY);
                default -> {
                    String[] ends = part.split("[-–]| bis ", 2);
                    DayOfWeek last = weekday(ends[ends.length - 1], text);
                    for (DayOfWeek day = weekday(ends[0], text); day != last; day = day.plus(1)) {
                        days.add(day);
                    }
                    days.add(last);
                }
            }
        }
        return new Wochentage(days);
    }

    private static DayOfWeek weekday(String word, String text) {
        String normalized = Spelling.normalized(word);
        for (DayOfWeek day : DayOfWeek.values()) {
            String name = German.weekday(day).toLowerCase(Locale.ROOT);
            if (normalized.equals(name) || normalized.equals(name + "s") || normalized.equals(name.substring(0, 2))) {
                return day;
            }
        }
        throw new BadValue(
                text, "nennt keine Wochentage. Möglich sind taeglich, werktag, sonntag, mo-fr oder [sa, so].");
    }

    private static int group(Matcher parts, int number) {
        return parts.group(number) == null ? 0 : Integer.parseInt(parts.group(number));
    }
}
