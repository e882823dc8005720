package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.PegelChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.report.text.PegelTable;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The rows of a result: their figures and their reasons. */
final class PruefungSections {
    static final String SEE_TABLE = "Alle stehen in der Ausgabe für Excel oder als JSON.";
    private static final int MAX_ROWS = 240;
    private static final int MAX_REASONS = 120;

    private PruefungSections() {}

    static List<Block> pruefungen(PruefvermerkData data) {
        Ergebnis ergebnis = data.ergebnis();
        Map<String, String> gebiete = new HashMap<>();
        data.eingaben()
                .eintraege("immissionsorte")
                .forEach(ort -> gebiete.put(ort.wert("id").orElse(""), gebiet(ort)));
        List<Pruefung> rows = Abridgement.worst(ergebnis.pruefungen(), MAX_ROWS);
        if (rows.isEmpty()) {
            return List.of();
        }
        boolean gesamt = rows.stream().anyMatch(PegelTable::vorbelastet);
        boolean reserve = rows.stream().anyMatch(row -> row.reserve() != null);
        TableBlock table = TableBlock.with(
                "",
                TableBlock.text("Prüfung", 0),
                TableBlock.number("Pegel", 9),
                TableBlock.number(Wording.limitName(ergebnis), 12),
                TableBlock.number("gewertet", 14),
                TableBlock.number("gesamt", 14),
                TableBlock.number("Reserve", 11),
                TableBlock.text("Ergebnis", 18));
        String ort = null;
        for (Pruefung row : rows) {
            if (!Wording.ort(row).equals(ort)) {
                ort = Wording.ort(row);
                table.group(Paragraph.of(ort).with(gebiete.getOrDefault(ort, ""), "leise"));
            }
            table.row(List.of(
                    TableBlock.cell(Wording.subject(row)),
                    TableBlock.cell(PegelTable.pegel(row)),
                    TableBlock.cell(number(row.richtwert())),
                    withDistance(row.vergleichspegel(), row),
                    withDistance(gesamt ? row.vergleichspegelGesamt() : null, row),
                    TableBlock.cell(number(row.reserve())),
                    List.of(Paragraph.urteil(row.ergebnis()))));
        }
        List<Block> content = new ArrayList<>(
                Abridgement.note(rows.size(), ergebnis.pruefungen().size(), "ungünstigsten", "Prüfungen", SEE_TABLE));
        content.add(table.withoutEmptyColumns());
        content.add(Paragraph.muted("Werte in dB(A). Gewertet: nach Abschlag und Rundung."
                        + (gesamt ? " Gesamt: mit Vorbelastung." : "")
                        + " In Klammern der Abstand Δ zum " + Wording.limitName(ergebnis) + ": + darüber, − darunter."
                        + (reserve ? " Reserve: um so viel dürfte dieser Pegel allein steigen." : "")
                        + (rows.stream().anyMatch(row -> row.pegel() == null) ? " ?: unbekannt." : "")
                        + Wording.bescheidNote(rows))
                .styled("fussnote"));
        PegelChart.of(ergebnis.pruefungen(), Wording.limitName(ergebnis)).ifPresent(content::add);
        return content;
    }

    static List<Block> begruendung(Ergebnis ergebnis) {
        if (ergebnis.pruefungen().isEmpty()) {
            return List.of();
        }
        TableBlock table =
                TableBlock.with("", TableBlock.text("Prüfung", 28), TableBlock.text("Grund und Vorschrift", 0));
        Urteil urteil = null;
        for (Pruefung row : Abridgement.worst(ergebnis.pruefungen(), MAX_REASONS).stream()
                .sorted(Comparator.comparing(Pruefung::ergebnis))
                .toList()) {
            if (row.ergebnis() != urteil) {
                urteil = row.ergebnis();
                table.group(Paragraph.urteil(urteil));
            }
            table.row(List.of(
                    TableBlock.cell(Wording.rowName(row)),
                    List.of(Paragraph.of(row.begruendung()).citing(row.fundstelle()))));
        }
        List<Block> content = new ArrayList<>(
                Abridgement.note(MAX_REASONS, ergebnis.pruefungen().size(), "ungünstigsten", "Prüfungen", SEE_TABLE));
        content.add(table);
        return content;
    }

    private static String gebiet(Eingabe ort) {
        return ort.wert("gebiet").map(gebiet -> " – " + gebiet).orElse("")
                + ort.wert("schutz_wie")
                        .map(gebiet -> ", geschützt wie " + gebiet)
                        .orElse("")
                + (ort.hat("innen") ? ", im Gebäude" : "");
    }

    private static String number(@Nullable BigDecimal value) {
        return value == null ? "" : German.number(value);
    }

    private static List<Paragraph> withDistance(@Nullable BigDecimal pegel, Pruefung row) {
        if (pegel == null || row.richtwert() == null) {
            return TableBlock.cell(number(pegel));
        }
        BigDecimal distance = pegel.subtract(row.richtwert());
        return List.of(Paragraph.of(number(pegel))
                .with(
                        " (" + "−±+".charAt(distance.signum() + 1) + number(distance.abs()) + ")",
                        distance.signum() > 0 ? "abstand fett" : "abstand leise"));
    }
}
