package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.fall.Wochentage;
import de.pegelrecht.fall.Zeitpunkt;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads dates, times of day, durations and days of the week. */
final class Zeiten {
    private static final Pattern ISO_DATUM = Pattern.compile("(\\d{4})-(\\d{1,2})-(\\d{1,2})(?:[T ]00:00(?::00)?)?");
    private static final Pattern DATUM = Pattern.compile("(\\d{1,2})\\. ?(\\d{1,2})\\. ?(\\d{4})(?: 00:00(?::00)?)?");
    private static final Pattern UHRZEIT =
            Pattern.compile("(\\d{1,2})(?:[:.]([0-5]\\d)(?::([0-5]\\d))?)? ?(?:uhr|h)?", Pattern.CASE_INSENSITIVE);
    private static final Pattern ZEITPUNKT =
            Pattern.compile("(\\d{4}-\\d\\d?-\\d\\d?|\\d\\d?\\. ?\\d\\d?\\. ?\\d{4})(?:T|,? +)(.+)");
    private static final Pattern DAUER = Pattern.compile(" *(\\d{1,6}(?:[.,]\\d+)?) *(\\p{L}+)\\.?");
    /** As Excel's time cells give it. A bare 1:30 could be minutes and seconds. */
    private static final Pattern STUNDEN =
            Pattern.compile("(?i)(\\d{1,3}):([0-5]\\d)(?::([0-5]\\d)(?: \\S+)?| ?(?:h|std\\.?|hh:mm))");

    private static final Map<String, Integer> SEKUNDEN = Map.of(
            "h",
            3600,
            "std",
            3600,
            "stunde",
            3600,
            "stunden",
            3600,
            "min",
            60,
            "minute",
            60,
            "minuten",
            60,
            "s",
            1,
            "sek",
            1,
            "sekunden",
            1);

    private Zeiten() {}

    static LocalDate datum(String text) {
        Matcher iso = ISO_DATUM.matcher(text);
        Matcher deutsch = DATUM.matcher(text);
        try {
            if (iso.matches()) {
                return LocalDate.of(gruppe(iso, 1), gruppe(iso, 2), gruppe(iso, 3));
            }
            if (deutsch.matches()) {
                return LocalDate.of(gruppe(deutsch, 3), gruppe(deutsch, 2), gruppe(deutsch, 1));
            }
        } catch (DateTimeException e) {
            throw new Unlesbar(text, "gibt es im Kalender nicht. Prüfen Sie Tag und Monat.");
        }
        throw new Unlesbar(text, "ist kein Datum. Schreiben Sie zum Beispiel 2026-03-02 oder 02.03.2026.");
    }

    static LocalTime uhrzeit(String text) {
        Matcher teile = UHRZEIT.matcher(text);
        if (teile.matches()) {
            int sekunde = gruppe(teile, 1) * Zeitspanne.STUNDE + gruppe(teile, 2) * 60 + gruppe(teile, 3);
            if (sekunde <= Zeitspanne.TAG) {
                return LocalTime.ofSecondOfDay(sekunde % Zeitspanne.TAG);
            }
        }
        throw new Unlesbar(text, "ist keine Uhrzeit. Schreiben Sie zum Beispiel 06:30 oder 22:00.");
    }

    /** A time of day, with or without a date before it. */
    static Zeitpunkt zeitpunkt(String text) {
        Matcher teile = ZEITPUNKT.matcher(text);
        if (!teile.matches()) {
            return new Zeitpunkt(null, uhrzeit(text));
        }
        LocalDate tag = datum(teile.group(1));
        return new Zeitpunkt(teile.group(2).startsWith("24") ? tag.plusDays(1) : tag, uhrzeit(teile.group(2)));
    }

    static Duration dauer(String text) {
        if (text.equals("0") || Zahlen.keine(text)) {
            return Duration.ZERO;
        }
        Matcher uhr = STUNDEN.matcher(text);
        if (uhr.matches()) {
            return Duration.ofHours(gruppe(uhr, 1)).plusMinutes(gruppe(uhr, 2)).plusSeconds(gruppe(uhr, 3));
        }
        if (text.matches("\\d{1,6} ?ms")) {
            return Duration.ofMillis(Long.parseLong(text.replaceAll("\\D", "")));
        }
        Matcher teil = DAUER.matcher(text);
        double sekunden = 0;
        while (teil.lookingAt()) {
            Integer faktor = SEKUNDEN.get(teil.group(2).toLowerCase(Locale.ROOT));
            if (faktor == null) {
                break;
            }
            sekunden +=
                    faktor * Zahlen.zahl(teil.group(1), new Zahlen.Spanne(0, 100_000.0 / faktor + 1000, Einheit.OHNE));
            if (teil.end() == text.length()) {
                // Rounded up, so that the shortest event does not vanish.
                return Duration.ofMillis((long) Math.ceil(Dezibel.bereinigt(sekunden * 1000)));
            }
            teil.region(teil.end(), text.length());
        }
        throw new Unlesbar(text, "ist keine Dauer. Schreiben Sie sie mit Einheit: 2h, 30min, 1h 30min oder 90s.");
    }

    /** One word, a range such as "mo-fr", or several of those with commas between them. */
    static Set<DayOfWeek> wochentage(String text) {
        Set<DayOfWeek> tage = EnumSet.noneOf(DayOfWeek.class);
        for (String teil : text.split("[,;/+]|(?<!-) und ", -1)) {
            switch (Spelling.normalized(teil)) {
                case "taeglich" -> tage.addAll(Wochentage.TAEGLICH.tage());
                case "werktag", "werktags", "werktage" -> tage.addAll(Wochentage.WERKTAGS.tage());
                case "sonnundfeiertag", "sonnundfeiertags", "sonnundfeiertage" -> tage.add(DayOfWeek.SUNDAY);
                default -> {
                    String[] enden = teil.split("[-–]| bis ", 2);
                    DayOfWeek letzter = wochentag(enden[enden.length - 1], text);
                    for (DayOfWeek tag = wochentag(enden[0], text); tag != letzter; tag = tag.plus(1)) {
                        tage.add(tag);
                    }
                    tage.add(letzter);
                }
            }
        }
        return tage;
    }

    private static DayOfWeek wochentag(String wort, String text) {
        String kern = Spelling.normalized(wort);
        for (DayOfWeek tag : DayOfWeek.values()) {
            String name = German.weekday(tag).toLowerCase(Locale.ROOT);
            if (kern.equals(name) || kern.equals(name + "s") || kern.equals(name.substring(0, 2))) {
                return tag;
            }
        }
        throw new Unlesbar(
                text, "nennt keine Wochentage. Möglich sind taeglich, werktag, sonntag, mo-fr oder [sa, so].");
    }

    private static int gruppe(Matcher teile, int nummer) {
        return teile.group(nummer) == null ? 0 : Integer.parseInt(teile.group(nummer));
    }
}
