package de.pegelrecht.fall;

import java.time.DayOfWeek;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/** Days of the week. A public holiday is rated like a Sunday. */
public record Wochentage(Set<DayOfWeek> tage) {
    public static final Wochentage TAEGLICH = new Wochentage(EnumSet.allOf(DayOfWeek.class));
    public static final Wochentage WERKTAGS = new Wochentage(EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.SATURDAY));
    public static final Wochentage SONNTAGS = new Wochentage(EnumSet.of(DayOfWeek.SUNDAY));

    public static final Wochentage SAMSTAGS_UND_SONNTAGS =
            new Wochentage(EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY));

    public Wochentage {
        tage = Collections.unmodifiableSet(EnumSet.copyOf(tage));
    }
}
