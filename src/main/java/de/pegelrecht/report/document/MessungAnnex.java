package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.MessungChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.InputFile;
import java.util.Comparator;
import java.util.List;
import java.util.Map;

/** The annex with each log's days and nights, as a table and, for a long log, as a chart of each time. */
final class MessungAnnex {
    private static final int MAX_MESSUNGEN = 10;
    private static final int MAX_ROWS = 70;
    private static final int MAX_ROWS_DETAILED = 800;
    private static final int MIN_DAYS_FOR_CHART = 4;

    private MessungAnnex() {}

    static List<Block> of(PruefvermerkData data) {
        List<Messbericht> all = requireNonNullElse(data.ergebnis().messungen(), List.of());
        if (all.isEmpty()) {
            return List.of();
        }
        Selection<Messbericht> selection = Selection.first(all, MAX_MESSUNGEN);
        List<Block> content = selection.withNote("Messungen", Selection.SEE_TEXT);
        for (Messbericht messung : selection.shown()) {
            String file = InputFile.withoutFolder(messung.datei());
            content.add(new Block.Subheading(messung.immissionsort() + " (" + file + ")"));
            Map<Zeit, Double> richtwerte = data.richtwerte(messung.immissionsort(), false);
            for (Zeit zeit : Zeit.values()) {
                List<Messbericht.Tag> days = messung.tage().stream()
                        .filter(day -> day.zeit() == zeit && day.pegel() != null)
                        .toList();
                if (days.size() >= MIN_DAYS_FOR_CHART) {
                    content.add(new Block.Figure(MessungChart.of(days, zeit, richtwerte.get(zeit))));
                }
            }
            content.addAll(table(messung.tage(), richtwerte, data.detailed() ? MAX_ROWS_DETAILED : MAX_ROWS));
        }
        content.add(
                Paragraph.footnote(
                        "Werte in dB(A), vor einem Messabschlag. Eine Nacht zählt zu dem Tag, an dem sie beginnt. Gemessen: Anteil an der Betriebszeit."));
        return content;
    }

    private static List<Block> table(List<Messbericht.Tag> days, Map<Zeit, Double> richtwerte, int max) {
        Comparator<Messbericht.Tag> worstFirst = Comparator.comparing((Messbericht.Tag day) -> !day.ueberschritten())
                .thenComparingDouble(day -> day.pegel() == null
                        ? Double.NEGATIVE_INFINITY
                        : richtwerte.getOrDefault(day.zeit(), 0.0) - day.pegel());
        Selection<Messbericht.Tag> selection = Selection.top(days, max, worstFirst, "ungünstigsten");
        TableBlock table = new TableBlock("")
                .textColumn("Tag", 20)
                .textColumn("Maßgeblicher Zeitraum", 0)
                .numberColumn("Pegel", 9)
                .numberColumn("Spitze", 9)
                .numberColumn("gemessen", 12)
                .textColumn("Richtwert", 18);
        for (Messbericht.Tag day : selection.shown()) {
            table.row(Wording.cells(day, "\u00a0%"));
            if (day.ueberschritten()) {
                table.cell(Paragraph.span("überschritten", "urteil nicht-erfuellt"));
            } else {
                table.cell("");
            }
        }
        return selection.withNote("Zeilen", Selection.SEE_TEXT, table.withoutEmptyColumns());
    }
}
