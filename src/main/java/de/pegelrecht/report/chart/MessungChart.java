package de.pegelrecht.report.chart;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The level of one Beurteilungszeit on each day of a log. */
public final class MessungChart {
    private static final int MAX_DATES = 6;

    private MessungChart() {}

    /** The days are in order, and each has a level. */
    public static Chart of(List<Messbericht.Tag> days, Zeit zeit, @Nullable Double richtwert) {
        TimeChartBuilder chart = new TimeChartBuilder(
                Stream.concat(days.stream().map(Messbericht.Tag::pegel), Stream.ofNullable(richtwert))
                        .mapToDouble(Objects::requireNonNull));
        chart.titleAndGrid(Wording.zeit(zeit));
        LocalDate first = days.get(0).datum();
        long count = ChronoUnit.DAYS.between(first, days.get(days.size() - 1).datum()) + 1;
        for (long day = 0; x(day, count) + 32 < Chart.WIDTH; day += (count - 1) / MAX_DATES + 1) {
            chart.tick(x(day, count), German.date(first.plusDays(day)));
        }
        for (Messbericht.Tag day : days) {
            ChartBuilder.Symbol symbol = day.ueberschritten()
                    ? (x, y) -> chart.urteil(Urteil.NICHT_ERFUELLT, x, y, 3.2)
                    : (x, y) -> chart.circle(x, y, 2.4, Pen.filled(ChartBuilder.BLUE));
            symbol.draw(x(ChronoUnit.DAYS.between(first, day.datum()), count), chart.y(requireNonNull(day.pegel())));
            chart.legend(day.ueberschritten() ? "Pegel oder Spitze zu hoch" : "Pegel", symbol);
        }
        chart.limit(TimeChartBuilder.LEFT, TimeChartBuilder.RIGHT, richtwert, "Richtwert im Regelbetrieb");
        return chart.build(
                "Pegel nach Tagen", "Der Pegel " + zeit.text() + " an jedem gemessenen Tag, vor einem Messabschlag.");
    }

    private static double x(long day, long count) {
        return TimeChartBuilder.LEFT + (day + 0.5) * ((TimeChartBuilder.RIGHT - TimeChartBuilder.LEFT) / count);
    }
}
