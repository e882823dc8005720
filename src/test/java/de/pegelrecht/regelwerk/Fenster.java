package de.pegelrecht.regelwerk;

import java.time.DayOfWeek;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Collectors;

/** Operating hours in minutes from midnight; the end may lie on the next day. */
record Fenster(String tage, int von, int bis) {
    static final int SCHRITT = 15;
    private static final int TAG = 24 * 60;

    static Fenster ziehe(Zufall zufall) {
        int von = SCHRITT * (zufall.in(70) ? 24 + zufall.zahl(60) : zufall.zahl(96));
        return new Fenster(
                zufall.eines("taeglich", "werktag", "mo-fr", "sa", "so", "so", "di"),
                von,
                von + SCHRITT * (2 + zufall.zahl(zufall.in(60) ? 14 : 44)));
    }

    /** Two that cover the same hours, unless it is cut past midnight, where the second would name the wrong days. */
    List<Fenster> geteilt() {
        int mitte = von + SCHRITT * ((bis - von) / SCHRITT / 2);
        return mitte >= TAG ? List.of(this) : List.of(new Fenster(tage, von, mitte), new Fenster(tage, mitte, bis));
    }

    boolean umfasst(LocalDateTime zeit) {
        int minute = zeit.getHour() * 60 + zeit.getMinute();
        return (am(zeit.getDayOfWeek()) && von <= minute && minute < bis)
                || (am(zeit.getDayOfWeek().minus(1)) && minute + TAG < bis);
    }

    static String liste(List<Fenster> alle) {
        return alle.stream().map(eines -> eines.text("")).collect(Collectors.joining(", ", "[", "]"));
    }

    String text(String zusatz) {
        return "{tage: " + tage + ", von: '" + uhrzeit(von) + "', bis: '" + uhrzeit(bis) + "'" + zusatz + "}";
    }

    private boolean am(DayOfWeek tag) {
        return switch (tage) {
            case "werktag" -> tag != DayOfWeek.SUNDAY;
            case "mo-fr" -> tag.compareTo(DayOfWeek.SATURDAY) < 0;
            case "sa" -> tag == DayOfWeek.SATURDAY;
            case "so" -> tag == DayOfWeek.SUNDAY;
            case "di" -> tag == DayOfWeek.TUESDAY;
            default -> true;
        };
    }

    private static LocalTime uhrzeit(int minute) {
        return LocalTime.MIDNIGHT.plusMinutes(minute);
    }
}
