package de.pegelrecht.report.chart;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Verlauf;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.report.document.Abridgement;
import de.pegelrecht.report.document.PruefvermerkData;
import de.pegelrecht.report.document.layout.Block;
import java.awt.geom.Path2D;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/** The level over the deciding day, with the night, the Ruhezeiten and the loudest hour. */
public final class VerlaufChart {
    private static final int MAX_CHARTS = 3;
    private static final int MAX_DETAILED = 12;
    private static final Pen RUHEZEIT = new Pen("#fbefcf", "#d9bd72", 0.5, false);

    private record Day(String ort, boolean selten, String day) {}

    private final ChartBuilder chart = new ChartBuilder();
    private final Verlauf verlauf;
    private final Map<Zeit, Double> richtwerte;
    private final PegelAxis axis;

    private VerlaufChart(Verlauf verlauf, Map<Zeit, Double> richtwerte) {
        this.verlauf = verlauf;
        this.richtwerte = richtwerte;
        axis = PegelAxis.covering(DoubleStream.concat(
                verlauf.stufen().stream().mapToDouble(Verlauf.Stufe::pegel),
                verlauf.zeiten().stream()
                        .map(band -> richtwerte.get(band.zeit()))
                        .filter(Objects::nonNull)
                        .mapToDouble(Double::doubleValue)));
    }

    /** The deciding days of the worst place or, in a full report, of the worst places. */
    public static List<Block> section(PruefvermerkData data) {
        Set<String> reserved = data.nachweise().stream().map(Nachweis::ort).collect(Collectors.toSet());
        List<Pruefung> rows = data.ergebnis().pruefungen().stream()
                .filter(row -> row.groesse() == Groesse.BEURTEILUNGSPEGEL && reserved.contains(row.immissionsort()))
                .sorted(Abridgement.WORST_FIRST)
                .toList();
        Map<Day, Verlauf> days = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> data.detailed() || Wording.ort(row).equals(Wording.ort(rows.get(0))))
                .limit(4L * MAX_DETAILED)
                .forEach(row -> data.nachweis(row)
                        .flatMap(nachweis -> nachweis.verlauf().get())
                        .filter(verlauf -> !verlauf.stufen().isEmpty())
                        .ifPresent(verlauf -> days.merge(
                                new Day(Wording.ort(row), row.selten(), verlauf.tag()),
                                verlauf,
                                (first, later) ->
                                        later.marken().size() > first.marken().size() ? later : first)));
        List<Day> shown = days.keySet().stream()
                .limit(data.detailed() ? MAX_DETAILED : MAX_CHARTS)
                .toList();
        List<Block> content = new ArrayList<>();
        shown.forEach(day -> content.add(
                new VerlaufChart(requireNonNull(days.get(day)), richtwerte(rows, day.ort(), day.selten())).draw(day)));
        long orte = shown.stream().map(Day::ort).distinct().count();
        if (orte > 0 && orte < reserved.size()) {
            content.add(Block.Paragraph.of(
                            data.detailed()
                                    ? "Gezeigt sind die ungünstigsten Orte."
                                    : "Gezeigt ist der ungünstigste Ort; weitere zeigt der Aufruf mit --ausfuehrlich.")
                    .styled("fussnote"));
        }
        return content;
    }

    public static Map<Zeit, Double> richtwerte(List<Pruefung> rows, String ort, boolean selten) {
        Map<Zeit, Double> richtwerte = new EnumMap<>(Zeit.class);
        for (Pruefung row : rows) {
            if (row.groesse() == Groesse.BEURTEILUNGSPEGEL
                    && ort.equals(row.immissionsort())
                    && row.selten() == selten
                    && row.richtwert() != null) {
                richtwerte.put(requireNonNull(row.zeit()), row.richtwert().doubleValue());
            }
        }
        return richtwerte;
    }

    private Chart draw(Day day) {
        for (Verlauf.Zeitband band : verlauf.zeiten()) {
            if (band.zeit() == Zeit.NACHT) {
                band(band.von(), band.bis(), "Nacht", Pen.filled("#e6eaef"));
            } else if (band.zeit() != Zeit.TAG) {
                band(band.von(), band.bis(), "Ruhezeit", RUHEZEIT);
            }
        }
        marken(Verlauf.Art.RUHEZEIT)
                .forEach(marke -> band(marke.von(), marke.bis(), "Ruhezeit mit Zuschlag", RUHEZEIT));
        marken(Verlauf.Art.AUSGELASSEN)
                .forEach(marke -> band(
                        marke.von(),
                        marke.bis(),
                        "nicht gewertet",
                        new Pen(ChartBuilder.WHITE, ChartBuilder.MUTED, 0.6, true)));
        axis.draw(
                chart,
                ChartBuilder.fitted(day.ort(), 260) + ": " + day.day() + (day.selten() ? ", seltenes Ereignis" : ""));
        pegel();
        for (Verlauf.Zeitband band : verlauf.zeiten()) {
            Double richtwert = richtwerte.get(band.zeit());
            if (richtwert != null) {
                chart.line(x(band.von()), axis.y(richtwert), x(band.bis()), axis.y(richtwert), PegelAxis.LIMIT);
                chart.legend("Richtwert", PegelAxis.LIMIT);
            }
        }
        marken(Verlauf.Art.LAUTESTE_STUNDE)
                .forEach(marke -> band(marke.von(), marke.bis(), "lauteste Nachtstunde", Pen.stroke("#5b3f8c", 1.8)));
        int hours = verlauf.stunden().size() - 1;
        for (int hour = 0; hour <= hours; hour += hours > 12 ? 2 : 1) {
            chart.line(
                    x(60 * hour),
                    PegelAxis.BOTTOM,
                    x(60 * hour),
                    PegelAxis.BOTTOM + 3,
                    Pen.stroke(ChartBuilder.MUTED, 0.6));
            chart.text(
                    verlauf.stunden().get(hour) + (hour == 0 ? " Uhr" : ""),
                    x(60 * hour),
                    PegelAxis.BOTTOM + 15,
                    Anchor.MIDDLE,
                    ChartBuilder.MUTED);
        }
        return chart.build(
                "Pegelverlauf",
                (verlauf.gemessen()
                                ? "Gemessener Mittelungspegel jeder Minute, ohne Zuschläge."
                                : "Mittel jeder Stunde mit Ton- und Impulszuschlägen, ohne Ruhezeitenzuschlag. Jede Quelle läuft darin so lange, wie ihre Zeiten es zulassen.")
                        + " Der Richtwert gilt für den Beurteilungspegel, nicht für die einzelnen Werte.",
                PegelAxis.BOTTOM + 18);
    }

    private void pegel() {
        if (!verlauf.gemessen()) {
            Pen pen = Pen.filled("#7fa3c6");
            verlauf.stufen()
                    .forEach(stufe -> chart.rectangle(
                            x(stufe.von()) + 4,
                            axis.y(stufe.pegel()),
                            x(stufe.bis()) - x(stufe.von()) - 8,
                            PegelAxis.BOTTOM - axis.y(stufe.pegel()),
                            pen));
            chart.legend("Pegel der Anlage", pen);
            return;
        }
        Path2D line = new Path2D.Double();
        int end = -1;
        for (Verlauf.Stufe stufe : verlauf.stufen()) {
            if (stufe.von() == end) {
                line.lineTo(x(stufe.von()), axis.y(stufe.pegel()));
            } else {
                line.moveTo(x(stufe.von()), axis.y(stufe.pegel()));
            }
            line.lineTo(x(stufe.bis()), axis.y(stufe.pegel()));
            end = stufe.bis();
        }
        chart.shape(line, Pen.stroke(ChartBuilder.BLUE, 1));
        chart.legend("gemessen", Pen.stroke(ChartBuilder.BLUE, 1));
    }

    private Stream<Verlauf.Marke> marken(Verlauf.Art kind) {
        return verlauf.marken().stream().filter(marke -> marke.art() == kind);
    }

    private void band(int from, int to, String name, Pen pen) {
        chart.rectangle(x(from), PegelAxis.TOP, x(to) - x(from), PegelAxis.BOTTOM - PegelAxis.TOP, pen);
        chart.legend(name, (x, y) -> chart.rectangle(x - 7, y - 5, 14, 10, pen));
    }

    private double x(int minute) {
        return PegelAxis.LEFT + minute / (60.0 * (verlauf.stunden().size() - 1)) * (PegelAxis.RIGHT - PegelAxis.LEFT);
    }
}
