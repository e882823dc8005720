package de.pegelrecht.messung.auswertung;

import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;

/** German local time against minutes and milliseconds since the epoch. */
final class Ortszeit {
    static final long MINUTE = 60_000;
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    private Ortszeit() {}

    /** In the hour that occurs twice, its first occurrence. */
    static long zeitpunkt(LocalDateTime zeit) {
        return zeit.atZone(ZONE).toInstant().toEpochMilli();
    }

    static LocalDateTime zeit(long zeitpunkt) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(zeitpunkt), ZONE);
    }

    /** Tells the two hours apart that bear the same name when summer time ends. */
    static String zusatz(long zeitpunkt) {
        List<ZoneOffset> moeglich = ZONE.getRules().getValidOffsets(zeit(zeitpunkt));
        if (moeglich.size() < 2) {
            return "";
        }
        return ZONE.getRules().isDaylightSavings(Instant.ofEpochMilli(zeitpunkt)) ? " (Sommerzeit)" : " (Winterzeit)";
    }
}
