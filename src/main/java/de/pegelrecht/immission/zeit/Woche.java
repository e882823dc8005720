package de.pegelrecht.immission.zeit;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.fall.Betriebszeit;
import java.time.DayOfWeek;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * A week in which sources run.
 *
 * @param feiertage its days that are rated as a Sunday
 * @param plaene each source's times by its number
 * @param selten rare events take place in it
 */
public record Woche(Set<DayOfWeek> feiertage, List<Wochenplan> plaene, boolean selten) {

    /** The day of the week as which this one is rated. */
    public DayOfWeek wie(DayOfWeek tag) {
        return feiertage.contains(tag) ? DayOfWeek.SUNDAY : tag;
    }

    /** Times that hold on a holiday whether they name its weekday or the Sunday. */
    public Wochenplan plan(List<Betriebszeit> zeiten) {
        return Betriebszeit.plan(
                tag -> Stream.of(tag, wie(tag))
                        .flatMap(einer -> Betriebszeit.am(einer, zeiten).stream())
                        .distinct()
                        .toList(),
                0);
    }
}
