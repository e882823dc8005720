package de.pegelrecht.immission.messung;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import de.pegelrecht.fall.Bundesland;
import de.pegelrecht.fall.Kopf;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public holidays of a case: those of its state, and its own. */
final class Feiertage {
    private static final HolidayManager KALENDER =
            HolidayManager.getInstance(ManagerParameters.create(HolidayCalendar.GERMANY));

    private final Kopf kopf;

    Feiertage(Kopf kopf) {
        this.kopf = kopf;
    }

    boolean ist(LocalDate tag) {
        return kopf.feiertage().contains(tag) || gesetzlich(tag, kopf.bundesland());
    }

    /** It is a holiday in some states, and the case names none. */
    boolean ungewiss(LocalDate tag) {
        return kopf.bundesland() == null
                && tag.getDayOfWeek() != DayOfWeek.SUNDAY
                && !ist(tag)
                && Stream.of(Bundesland.values()).anyMatch(land -> gesetzlich(tag, land));
    }

    private static boolean gesetzlich(LocalDate tag, @Nullable Bundesland land) {
        String[] gebiet =
                land == null ? new String[0] : new String[] {land.name().toLowerCase(Locale.ROOT)};
        return KALENDER.getHolidays(Year.from(tag), HolidayType.PUBLIC_HOLIDAY, gebiet).stream()
                .map(Holiday::getDate)
                .anyMatch(tag::equals);
    }
}
