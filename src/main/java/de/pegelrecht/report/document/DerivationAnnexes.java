package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.report.EmissionWording;
import de.pegelrecht.report.SchallwegWording;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.German;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The annexes that let a reader retrace the result: the chain of rules and the ways of the sound. */
final class DerivationAnnexes {
    private static final int MAX_EMISSION_PARTS = 200;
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
        Selection<Pruefung> selection = Selection.worst(all, data.detailed() ? MAX_DERIVED_DETAILED : MAX_DERIVED);
        TableBlock table =
                new TableBlock("").textColumn("Nr.", 6).textColumn("Schritt", 0).textColumn("Vorschrift", 28);
        Map<Herleitung, Integer> numbers = new HashMap<>();
        for (Pruefung row : selection.shown()) {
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
                    table.row(Integer.toString(numbers.size()), step.text())
                            .cell(Paragraph.span(step.fundstelle(), "fundstelle"));
                }
            }
        }
        String rest = data.detailed() ? Selection.SEE_JSON : "Weitere zeigt der Aufruf mit --ausfuehrlich.";
        return selection.withNote("Prüfungen", rest, table);
    }

    static List<Block> schallwege(Ergebnis ergebnis) {
        List<Schallweg> all = ergebnis.schallwege();
        if (all == null) {
            return List.of();
        } else if (all.isEmpty()) {
            return List.of(Paragraph.of(SchallwegWording.NONE));
        }
        TableBlock table = new TableBlock("eng");
        SchallwegWording.HEADER.forEach(title -> table.numberColumn(title, title.length() < 4 ? 8 : 0));
        Selection<Schallweg> selection =
                Selection.top(all, MAX_SCHALLWEGE, Comparator.comparingDouble(each -> -each.pegel()), "lautesten");
        for (Schallweg each : selection.shown()) {
            table.group(Paragraph.of(SchallwegWording.title(each) + ". ")
                    .with(SchallwegWording.description(each), "leise"));
            each.baender().forEach(band -> table.row(SchallwegWording.cells(each, band)));
        }
        return selection.withNote("Wegen", Selection.SEE_TEXT, Paragraph.muted(SchallwegWording.LEGEND), table);
    }

    static List<Block> emissionen(Ergebnis ergebnis) {
        List<Emission> all = ergebnis.emissionen();
        if (all == null) {
            return List.of();
        }
        TableBlock table =
                new TableBlock("").textColumn(EmissionWording.header(all).get(0), 0);
        EmissionWording.header(all).stream()
                .skip(1)
                .forEach(title -> table.numberColumn(title, Math.max(12, title.length() + 4)));
        Selection<EmissionWording.Part> selection = Selection.first(EmissionWording.parts(all), MAX_EMISSION_PARTS);
        for (EmissionWording.Part part : selection.shown()) {
            table.group(Paragraph.of(part.title()));
            part.rows().forEach(table::row);
        }
        List<Block> content = selection.withNote("Abschnitten", Selection.SEE_TEXT, table);
        content.add(Paragraph.footnote(EmissionWording.legend(all)));
        return content;
    }
}
