package de.pegelrecht.fakten;

import de.pegelrecht.akustik.zeit.Kalender;
import de.pegelrecht.fall.Bundesland;
import java.time.LocalDate;
import java.time.MonthDay;
import org.jspecify.annotations.Nullable;

/** A day that is a holiday in only some places of a state: the same date each year, or so many days after Easter Sunday. */
public record OertlicherFeiertag(Bundesland land, @Nullable MonthDay datum, int nachOstern) {

    /** The date is written as "15.08.". */
    public static OertlicherFeiertag am(Bundesland land, String datum) {
        return new OertlicherFeiertag(land, MonthDay.from(Funktionen.datum(datum + "2000")), 0);
    }

    public static OertlicherFeiertag tageNachOstern(Bundesland land, int tage) {
        return new OertlicherFeiertag(land, null, tage);
    }

    public boolean ist(LocalDate tag) {
        return datum != null
                ? datum.equals(MonthDay.from(tag))
                : Kalender.ostern(tag.getYear()).plusDays(nachOstern).equals(tag);
    }
}
