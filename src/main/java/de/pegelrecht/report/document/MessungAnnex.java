package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.Chart;
import de.pegelrecht.report.chart.Chart.Anchor;
import de.pegelrecht.report.chart.Chart.Pen;
import de.pegelrecht.report.chart.ChartBuilder;
import de.pegelrecht.report.chart.PegelAxis;
import de.pegelrecht.report.chart.VerlaufChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The annex with each log's days and nights, as a table and, for a long log, as a picture of each time. */
final class MessungAnnex {
    private static final int MAX_MESSUNGEN = 10;
    private static final int MAX_ROWS = 70;
    private static final int MAX_DETAILED = 800;
    private static final int MIN_DAYS_FOR_CHART = 4;
    private static final int DATES_PER_AXIS = 6;

    private MessungAnnex() {}

    static List<Block> annex(PruefvermerkData data) {
        List<Messbericht> all = requireNonNullElse(data.ergebnis().messungen(), List.of());
        List<Block> content = new ArrayList<>(Abridgement.note(
                MAX_MESSUNGEN, all.size(), "ersten", "Messungen", "Alle stehen in der Ausgabe als Text oder JSON."));
        for (Messbericht messung : all.subList(0, Math.min(MAX_MESSUNGEN, all.size()))) {
            content.add(new Block.Subheading(
                    messung.immissionsort() + " (" + InputFile.withoutFolder(messung.datei()) + ")"));
            Map<Zeit, Double> richtwerte =
                    VerlaufChart.richtwerte(data.ergebnis().pruefungen(), messung.immissionsort(), false);
            for (Zeit zeit : Zeit.values()) {
                List<Messbericht.Tag> days = messung.tage().stream()
                        .filter(day -> day.zeit() == zeit && day.pegel() != null)
                        .toList();
                if (days.size() >= MIN_DAYS_FOR_CHART) {
                    content.add(dailyChart(days, zeit, richtwerte.get(zeit)));
                }
            }
            int rows = data.detailed() ? MAX_DETAILED : MAX_ROWS;
            content.addAll(Abridgement.note(
                    rows,
                    messung.tage().size(),
                    "ungünstigsten",
                    "Zeilen",
                    "Alle stehen in der Ausgabe als Text oder JSON."));
            content.add(table(Abridgement.first(
                    messung.tage(),
                    Comparator.comparing((Messbericht.Tag day) -> !day.ueberschritten())
                            .thenComparingDouble(day -> day.pegel() == null
                                    ? Double.NEGATIVE_INFINITY
                                    : richtwerte.getOrDefault(day.zeit(), 0.0) - day.pegel()),
                    rows)));
        }
        if (!all.isEmpty()) {
            content.add(Paragraph.of(
                            "Werte in dB(A), vor einem Messabschlag. Eine Nacht zählt zu dem Tag, an dem sie beginnt. Gemessen: Anteil an der Betriebszeit.")
                    .styled("fussnote"));
        }
        return content;
    }

    private static TableBlock table(List<Messbericht.Tag> days) {
        TableBlock table = TableBlock.with(
                "",
                TableBlock.text("Tag", 20),
                TableBlock.text("Maßgeblicher Zeitraum", 0),
                TableBlock.number("Pegel", 9),
                TableBlock.number("Spitze", 9),
                TableBlock.number("gemessen", 12),
                TableBlock.text("Richtwert", 18));
        for (Messbericht.Tag day : days) {
            table.row(List.of(
                    TableBlock.cell(German.weekday(day.datum().getDayOfWeek()).substring(0, 2) + " "
                            + German.date(day.datum()) + (day.feiertag() ? ", Feiertag" : "")),
                    TableBlock.cell(Wording.subject(day.zeit(), Groesse.BEURTEILUNGSPEGEL, day.selten())
                            + (day.pegel() == null ? "" : ", " + day.zeitraum())),
                    TableBlock.cell(day.pegel() == null ? "?" : German.pegel(day.pegel())),
                    TableBlock.cell(day.spitzenpegel() == null ? "" : German.pegel(day.spitzenpegel())),
                    TableBlock.cell(German.number(day.abdeckung()) + "\u00a0%"),
                    day.ueberschritten()
                            ? List.of(new Paragraph("", List.of()).with("überschritten", "urteil nicht-erfuellt"))
                            : List.of()));
        }
        return table.withoutEmptyColumns();
    }

    private static Chart dailyChart(List<Messbericht.Tag> days, Zeit zeit, @Nullable Double richtwert) {
        ChartBuilder chart = new ChartBuilder();
        PegelAxis axis = PegelAxis.covering(
                Stream.concat(days.stream().map(Messbericht.Tag::pegel), Stream.ofNullable(richtwert))
                        .mapToDouble(Objects::requireNonNull));
        axis.draw(chart, Wording.zeit(zeit));
        LocalDate first = days.get(0).datum();
        long count = ChronoUnit.DAYS.between(first, days.get(days.size() - 1).datum()) + 1;
        double perDay = (PegelAxis.RIGHT - PegelAxis.LEFT) / count;
        for (long day = 0;
                (day + 0.5) * perDay + PegelAxis.LEFT + 32 < Chart.WIDTH;
                day += (count - 1) / DATES_PER_AXIS + 1) {
            double x = PegelAxis.LEFT + (day + 0.5) * perDay;
            chart.line(x, PegelAxis.BOTTOM, x, PegelAxis.BOTTOM + 3, Pen.stroke(ChartBuilder.MUTED, 0.6));
            chart.text(German.date(first.plusDays(day)), x, PegelAxis.BOTTOM + 15, Anchor.MIDDLE, ChartBuilder.MUTED);
        }
        for (Messbericht.Tag day : days) {
            ChartBuilder.Symbol symbol = day.ueberschritten()
                    ? (x, y) -> chart.urteil(Urteil.NICHT_ERFUELLT, x, y, 3.2)
                    : (x, y) -> chart.shape(ChartBuilder.circle(x, y, 2.4), Pen.filled(ChartBuilder.BLUE));
            symbol.draw(
                    PegelAxis.LEFT + (ChronoUnit.DAYS.between(first, day.datum()) + 0.5) * perDay,
                    axis.y(requireNonNull(day.pegel())));
            chart.legend(day.ueberschritten() ? "Pegel oder Spitze zu hoch" : "Pegel", symbol);
        }
        if (richtwert != null) {
            chart.line(PegelAxis.LEFT, axis.y(richtwert), PegelAxis.RIGHT, axis.y(richtwert), PegelAxis.LIMIT);
            chart.legend("Richtwert im Regelbetrieb", PegelAxis.LIMIT);
        }
        return chart.build(
                "Pegel nach Tagen",
                "Der Pegel " + zeit.text() + " an jedem gemessenen Tag, vor einem Messabschlag.",
                PegelAxis.BOTTOM + 18);
    }
}
