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
public final class Deutsch {
    private static final int MEISTE_STELLEN = 6;

    private Deutsch() {}

    /** With up to two decimals and no trailing zeros: 55, 0,5, 41,12. */
    public static String zahl(double wert) {
        return komma(gerundet(wert, 2).stripTrailingZeros());
    }

    public static String zahl(BigDecimal wert) {
        return komma(wert.stripTrailingZeros());
    }

    /**
     * An unrounded level with one decimal. It gets more where one would suggest the wrong whole number: 40,46 must not
     * read as 40,5.
     */
    public static String pegel(double wert) {
        BigDecimal ganz = gerundet(wert, 0);
        int stellen = 1;
        while (stellen < MEISTE_STELLEN
                && gerundet(wert, stellen).setScale(0, RoundingMode.HALF_UP).compareTo(ganz) != 0) {
            stellen++;
        }
        return komma(gerundet(wert, stellen));
    }

    public static String datum(LocalDate tag) {
        return zweistellig(tag.getDayOfMonth()) + "." + zweistellig(tag.getMonthValue()) + "." + tag.getYear();
    }

    public static String uhrzeit(LocalTime zeit) {
        return zweistellig(zeit.getHour()) + ":" + zweistellig(zeit.getMinute());
    }

    public static String wochentag(DayOfWeek tag) {
        return switch (tag) {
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
    public static String dauer(Duration dauer) {
        StringJoiner teile = new StringJoiner(" ").setEmptyValue("0 h");
        if (dauer.toHours() > 0) {
            teile.add(dauer.toHours() + " h");
        }
        if (dauer.toMinutesPart() > 0) {
            teile.add(dauer.toMinutesPart() + " min");
        }
        double sekunden = dauer.toSecondsPart() + dauer.toMillisPart() / 1000.0;
        if (sekunden > 0) {
            teile.add(zahl(sekunden) + " s");
        }
        return teile.toString();
    }

    /** "A, B und C". */
    public static String liste(List<String> teile) {
        int letzter = teile.size() - 1;
        return letzter < 1
                ? String.join("", teile)
                : String.join(", ", teile.subList(0, letzter)) + " und " + teile.get(letzter);
    }

    public static String zitat(String text) {
        return "„" + text + "“";
    }

    private static BigDecimal gerundet(double wert, int stellen) {
        // The first step removes the noise of log and pow, which would turn 40.5 into 40.4999….
        return BigDecimal.valueOf(Math.round(wert * 1e9), 9).setScale(stellen, RoundingMode.HALF_UP);
    }

    private static String komma(BigDecimal wert) {
        return wert.toPlainString().replace('.', ',');
    }

    private static String zweistellig(int wert) {
        return wert < 10 ? "0" + wert : Integer.toString(wert);
    }
}
