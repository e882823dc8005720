package de.pegelrecht.immission.zeit;

import de.focus_shift.jollyday.core.Holiday;
import de.focus_shift.jollyday.core.HolidayCalendar;
import de.focus_shift.jollyday.core.HolidayManager;
import de.focus_shift.jollyday.core.HolidayType;
import de.focus_shift.jollyday.core.ManagerParameters;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.OertlicherFeiertag;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fall.Bundesland;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Year;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The public holidays of a case: those of its state, its own, and those that only some places keep. With {@code ungewisseZaehlen}, a day that may be a holiday here is one. */
public record Feiertage(Kopf kopf, List<OertlicherFeiertag> oertliche, boolean ungewisseZaehlen) {

    /** Loading the calendar takes a while, and most cases have no date to look up. */
    private static final class Gesetzliche {
        private static final HolidayManager KALENDER =
                HolidayManager.getInstance(ManagerParameters.create(HolidayCalendar.GERMANY));
        private static final Map<List<String>, Set<LocalDate>> JE_JAHR_UND_LAND = new ConcurrentHashMap<>();

        static boolean ist(LocalDate tag, @Nullable Bundesland land) {
            String[] gebiet =
                    land == null ? new String[0] : new String[] {land.name().toLowerCase(Locale.ROOT)};
            return JE_JAHR_UND_LAND
                    .computeIfAbsent(
                            List.of(Integer.toString(tag.getYear()), String.join("", gebiet)),
                            neu -> KALENDER.getHolidays(Year.from(tag), HolidayType.PUBLIC_HOLIDAY, gebiet).stream()
                                    .map(Holiday::getDate)
                                    .collect(Collectors.toSet()))
                    .contains(tag);
        }
    }

    public boolean ist(LocalDate tag) {
        return gewiss(tag) || (ungewisseZaehlen && ungewiss(tag));
    }

    /** It is a holiday in some places, and the case does not say whether in this one. */
    public boolean ungewiss(LocalDate tag) {
        Bundesland land = kopf.bundesland();
        return tag.getDayOfWeek() != DayOfWeek.SUNDAY
                && !kopf.keineFeiertage().contains(tag)
                && !gewiss(tag)
                && (oertliche.stream().anyMatch(einer -> (land == null || einer.land() == land) && einer.ist(tag))
                        || (land == null
                                && Stream.of(Bundesland.values()).anyMatch(eines -> Gesetzliche.ist(tag, eines))));
    }

    /** The question about such a day; without a place it may concern any. */
    public Ungeklaert frage(LocalDate tag, @Nullable Gegenstand ort) {
        return new Ungeklaert(
                Gegenfall.FEIERTAG,
                ort,
                null,
                German.date(tag),
                kopf.bundesland() == null ? "bundesland" : "feiertage");
    }

    /** The holidays that the case denies in vain. */
    public List<LocalDate> bestrittene() {
        return kopf.keineFeiertage().stream().filter(this::gewiss).toList();
    }

    /** Rules that know no local holidays cannot try a day both ways. */
    public boolean erprobbar() {
        return !oertliche.isEmpty();
    }

    private boolean gewiss(LocalDate tag) {
        return kopf.feiertage().contains(tag) || Gesetzliche.ist(tag, kopf.bundesland());
    }
}
