package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Verlauf;
import de.pegelrecht.report.ShownRow;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.PegelChart;
import de.pegelrecht.report.chart.VerlaufChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The sections on the rows of a result: their figures, their reasons and the level over their deciding day. */
final class PruefungSections {
    private static final String SEE_TABLE = "Alle stehen in der Ausgabe für Excel oder als JSON.";
    private static final int MAX_ROWS = 240;
    private static final int MAX_ROWS_WITH_PHASES = 60;
    private static final int MAX_CHART_ROWS = 24;
    private static final int MAX_REASONS = 120;
    private static final int MAX_DAYS = 3;
    private static final int MAX_DAYS_DETAILED = 12;

    private record Day(String ort, boolean selten, String name) {}

    private PruefungSections() {}

    static List<Block> pruefungen(PruefvermerkData data) {
        List<Pruefung> all = data.ergebnis().pruefungen();
        if (all.isEmpty()) {
            return List.of();
        }
        Selection<Pruefung> selection = Selection.worst(all, MAX_ROWS);
        List<Pruefung> rows = selection.shown();
        String limit = Wording.limitName(data.ergebnis());
        boolean gesamt = rows.stream().anyMatch(Wording::vorbelastet);
        boolean reserve = rows.stream().anyMatch(row -> row.reserve() != null);
        List<Block> content = selection.withNote("Prüfungen", SEE_TABLE, table(rows, data.eingaben(), limit, gesamt));
        content.add(Paragraph.footnote("Werte in dB(A). Gewertet: nach Abschlag und Rundung."
                + (gesamt ? " Gesamt: mit Vorbelastung." : "")
                + " In Klammern der Abstand Δ zum " + limit + ": + darüber, − darunter."
                + (reserve ? " Reserve: um so viel dürfte dieser Pegel allein steigen." : "")
                + (rows.stream().anyMatch(row -> row.pegel() == null) ? " ?: unbekannt." : "")
                + Wording.rowNotes(rows)));
        Selection<Pruefung> drawn =
                Selection.worst(all.stream().filter(PegelChart::canShow).toList(), MAX_CHART_ROWS);
        if (drawn.total() > 0) {
            content.add(new Block.Figure(PegelChart.of(drawn.shown(), drawn.total(), limit)));
        }
        return content;
    }

    static List<Block> bauphasen(Ergebnis ergebnis) {
        List<Pruefung> all = ergebnis.pruefungen().stream()
                .filter(row -> row.bauphasen() != null)
                .toList();
        if (all.isEmpty()) {
            return List.of();
        }
        Selection<Pruefung> selection = Selection.worst(all, MAX_ROWS_WITH_PHASES);
        TableBlock table = new TableBlock("")
                .textColumn("Bauphase", 0)
                .numberColumn("Pegel", 16)
                .numberColumn(Wording.limitName(ergebnis), 12)
                .textColumn("Befund", 30);
        for (Pruefung row : selection.shown()) {
            table.group(Paragraph.of(Wording.rowName(row)));
            requireNonNull(row.bauphasen())
                    .forEach(phase -> table.row(
                            phase.id(), Wording.pegel(phase), Wording.number(row.richtwert()), Wording.remarks(phase)));
        }
        return selection.withNote(
                "Prüfungen",
                SEE_TABLE,
                table,
                Paragraph.footnote(
                        "Werte in dB(A). Es fehlen die Bauphasen, in denen zu dieser Zeit keine Maschine läuft."));
    }

    static List<Block> begruendung(Ergebnis ergebnis) {
        if (ergebnis.pruefungen().isEmpty()) {
            return List.of();
        }
        Selection<Pruefung> selection = Selection.worst(ergebnis.pruefungen(), MAX_REASONS);
        TableBlock table = new TableBlock("").textColumn("Prüfung", 28).textColumn("Grund und Vorschrift", 0);
        List<Pruefung> rows = new ArrayList<>(selection.shown());
        rows.sort(Comparator.comparing(Pruefung::ergebnis));
        Urteil urteil = null;
        for (Pruefung row : rows) {
            if (row.ergebnis() != urteil) {
                urteil = row.ergebnis();
                table.group(Paragraph.urteil(urteil));
            }
            String punkt = Wording.fassadenpunkt(row).map(text -> " " + text).orElse("");
            table.row(Wording.rowName(row))
                    .cell(Paragraph.of(row.begruendung())
                            .citing(row.fundstelle())
                            .with(punkt, "leise"));
        }
        return selection.withNote("Prüfungen", SEE_TABLE, table);
    }

    /** The deciding days of the worst place or, in a detailed report, of the worst places. */
    static List<Block> verlauf(PruefvermerkData data) {
        Set<String> orte = data.nachweise().stream().map(Nachweis::ort).collect(Collectors.toSet());
        List<Pruefung> rows = data.ergebnis().pruefungen().stream()
                .filter(row -> row.groesse() == Groesse.BEURTEILUNGSPEGEL && orte.contains(row.immissionsort()))
                .sorted(Selection.WORST_FIRST)
                .toList();
        Map<Day, Verlauf> days = new LinkedHashMap<>();
        rows.stream()
                .filter(row -> data.detailed() || Wording.ort(row).equals(Wording.ort(rows.get(0))))
                .limit(4L * MAX_DAYS_DETAILED)
                .forEach(row -> data.nachweis(row)
                        .flatMap(nachweis -> nachweis.verlauf().get())
                        .filter(verlauf -> !verlauf.stufen().isEmpty())
                        .ifPresent(verlauf -> days.merge(
                                new Day(Wording.ort(row), row.selten(), verlauf.tag()),
                                verlauf,
                                BinaryOperator.maxBy(Comparator.comparing(
                                        each -> each.marken().size())))));
        List<Day> shown = days.keySet().stream()
                .limit(data.detailed() ? MAX_DAYS_DETAILED : MAX_DAYS)
                .toList();
        List<Block> content = new ArrayList<>();
        for (Day day : shown) {
            Map<Zeit, Double> limits = data.richtwerte(day.ort, day.selten);
            content.add(new Block.Figure(VerlaufChart.of(requireNonNull(days.get(day)), day.ort, day.selten, limits)));
        }
        if (rows.stream()
                .anyMatch(row -> row.fassadenpunkt() != null
                        && shown.stream().anyMatch(day -> day.ort.equals(Wording.ort(row))))) {
            content.add(
                    Paragraph.footnote(
                            "An einem Gebäude gilt ein Verlauf für den lautesten Punkt einer Prüfung. Zu anderen Stunden können andere Punkte lauter sein."));
        }
        if (!shown.isEmpty() && shown.stream().map(Day::ort).distinct().count() < orte.size()) {
            content.add(Paragraph.footnote(
                    data.detailed()
                            ? "Gezeigt sind die ungünstigsten Orte."
                            : "Gezeigt ist der ungünstigste Ort; weitere zeigt der Aufruf mit --ausfuehrlich."));
        }
        return content;
    }

    private static TableBlock table(List<Pruefung> rows, Eingabe eingaben, String limit, boolean gesamt) {
        Map<String, String> gebiete = new HashMap<>();
        eingaben.eintraege("immissionsorte")
                .forEach(ort -> gebiete.put(ort.wert("id").orElse(""), gebiet(ort)));
        TableBlock table = new TableBlock("")
                .textColumn("Prüfung", 0)
                .numberColumn("Pegel", 9)
                .numberColumn(limit, 12)
                .numberColumn("gewertet", 14)
                .numberColumn("gesamt", 14)
                .numberColumn("Reserve", 11)
                .textColumn("Ergebnis", 18);
        String ort = null;
        for (Pruefung row : rows) {
            if (!Wording.ort(row).equals(ort)) {
                ort = Wording.ort(row);
                table.group(Paragraph.of(ort).with(gebiete.getOrDefault(ort, ""), "leise"));
            }
            ShownRow shown = ShownRow.of(row);
            table.row(shown.subject(), Wording.pegel(row), Wording.number(shown.richtwert()));
            addWithDistance(table, shown.vergleichspegel(), shown.richtwert());
            addWithDistance(table, gesamt ? row.vergleichspegelGesamt() : null, row.richtwert());
            table.cell(Wording.number(row.reserve())).cell(Paragraph.urteil(row.ergebnis()));
        }
        return table.withoutEmptyColumns();
    }

    private static String gebiet(Eingabe ort) {
        return ort.wert("gebiet").map(gebiet -> " – " + gebiet).orElse("")
                + ort.wert("schutz_wie")
                        .map(gebiet -> ", geschützt wie " + gebiet)
                        .orElse("")
                + (ort.hat("innen") ? ", im Gebäude" : "");
    }

    private static void addWithDistance(TableBlock table, @Nullable BigDecimal pegel, @Nullable BigDecimal richtwert) {
        if (pegel == null || richtwert == null) {
            table.cell(Wording.number(pegel));
        } else {
            BigDecimal distance = pegel.subtract(richtwert);
            String text = " (" + "−±+".charAt(distance.signum() + 1) + Wording.number(distance.abs()) + ")";
            String style = distance.signum() > 0 ? "abstand fett" : "abstand leise";
            table.cell(Paragraph.of(Wording.number(pegel)).with(text, style));
        }
    }
}
