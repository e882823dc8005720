package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.report.text.SchallwegTable;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The annexes that let a reader retrace the result: the chain of rules and the ways of the sound. */
final class DerivationAnnexes {
    private static final int MAX_DERIVED = 12;
    private static final int MAX_DERIVED_DETAILED = 200;
    private static final int MAX_SCHALLWEGE = 150;

    private DerivationAnnexes() {}

    /** A step that several rows share is printed once. */
    static List<Block> herleitung(PruefvermerkData data) {
        List<Pruefung> all = data.ergebnis().pruefungen();
        if (all.isEmpty()) {
            return List.of();
        }
        List<Pruefung> rows = Abridgement.worst(all, data.detailed() ? MAX_DERIVED_DETAILED : MAX_DERIVED);
        TableBlock table = TableBlock.with(
                "", TableBlock.text("Nr.", 6), TableBlock.text("Schritt", 0), TableBlock.text("Vorschrift", 28));
        Map<Herleitung, Integer> numbers = new HashMap<>();
        for (Pruefung row : rows) {
            List<String> known = row.herleitung().stream()
                    .filter(numbers::containsKey)
                    .map(numbers::get)
                    .distinct()
                    .sorted()
                    .map(String::valueOf)
                    .toList();
            table.group(Paragraph.of(Wording.rowName(row) + ": ")
                    .with(row.ergebnis())
                    .with(known.isEmpty() ? "" : " – auch mit Nr. " + German.list(known), "leise"));
            for (Herleitung step : row.herleitung()) {
                if (numbers.putIfAbsent(step, numbers.size() + 1) == null) {
                    table.row(List.of(
                            TableBlock.cell(Integer.toString(numbers.size())),
                            TableBlock.cell(step.text()),
                            List.of(new Paragraph("", List.of()).with(step.fundstelle(), "fundstelle"))));
                }
            }
        }
        List<Block> content = new ArrayList<>(Abridgement.note(
                rows.size(),
                all.size(),
                "ungünstigsten",
                "Prüfungen",
                data.detailed()
                        ? "Alle stehen in der Ausgabe als JSON."
                        : "Weitere zeigt der Aufruf mit --ausfuehrlich."));
        content.add(table);
        return content;
    }

    static List<Block> schallwege(Ergebnis ergebnis) {
        List<Schallweg> all = ergebnis.schallwege();
        if (all == null) {
            return List.of();
        } else if (all.isEmpty()) {
            return List.of(Paragraph.of("Kein Pegel dieses Falls ist aus der Geometrie berechnet."));
        }
        TableBlock table = new TableBlock(
                "eng",
                SchallwegTable.HEADER.stream()
                        .map(title -> TableBlock.number(title, title.length() < 4 ? 8 : 0))
                        .toList(),
                new ArrayList<>());
        for (Schallweg schallweg :
                Abridgement.first(all, Comparator.comparingDouble(each -> -each.pegel()), MAX_SCHALLWEGE)) {
            table.group(Paragraph.of(SchallwegTable.title(schallweg) + ". ")
                    .with(SchallwegTable.description(schallweg), "leise"));
            schallweg
                    .baender()
                    .forEach(band ->
                            table.row(SchallwegTable.cells(schallweg, band).toArray(String[]::new)));
        }
        List<Block> content = new ArrayList<>(Abridgement.note(
                MAX_SCHALLWEGE, all.size(), "lautesten", "Wegen", "Alle stehen in der Ausgabe als Text oder JSON."));
        content.add(Paragraph.muted(SchallwegTable.LEGEND));
        content.add(table);
        return content;
    }
}
