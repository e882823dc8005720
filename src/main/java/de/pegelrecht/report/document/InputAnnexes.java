package de.pegelrecht.report.document;

import de.pegelrecht.ergebnis.nachweis.Berichtsangaben.Angabe;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben.Stand;
import de.pegelrecht.ergebnis.nachweis.Eingabe;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** What the case states: its inputs, and how far they meet what the regulation asks of a report. */
final class InputAnnexes {
    private static final int MAX_ENTRIES = 100;
    private static final int MAX_DETAILED = 500;
    private static final Set<String> IN_OPENING = Set.of("format", "regelwerk", "titel", "aktenzeichen", "stichtag");

    private InputAnnexes() {}

    static List<Block> berichtsangaben(PruefvermerkData data) {
        List<Block> content = new ArrayList<>();
        Map<String, List<Angabe>> byFundstelle = data.berichtsangaben().angaben().stream()
                .collect(Collectors.groupingBy(Angabe::fundstelle, LinkedHashMap::new, Collectors.toList()));
        byFundstelle.forEach((fundstelle, angaben) -> {
            long gaps = angaben.stream()
                    .filter(angabe -> angabe.stand() != Stand.VORHANDEN)
                    .count();
            content.add(Paragraph.of("Was ein Bericht nach ")
                    .with(fundstelle, "fundstelle")
                    .with(
                            " enthalten soll. "
                                    + (gaps == 0
                                            ? "Zu jedem Punkt liegt eine Angabe vor."
                                            : "Bei " + gaps + " von " + angaben.size()
                                                    + " Punkten liefert der Fall nichts oder nicht alles."),
                            "")
                    .styled("vorspann"));
            TableBlock table = TableBlock.with("", TableBlock.text("Verlangt", 0), TableBlock.text("Angabe", 0));
            angaben.forEach(angabe -> table.row(List.of(
                    TableBlock.cell(angabe.verlangt()),
                    angabe.stand() == Stand.VORHANDEN
                            ? TableBlock.cell(angabe.text())
                            : List.of(new Paragraph("", List.of())
                                    .with(angabe.stand().text(), "luecke")
                                    .with(angabe.text().isEmpty() ? "" : ": " + angabe.text(), "leise")))));
            content.add(table);
        });
        if (data.berichtsangaben().angaben().stream().anyMatch(angabe -> angabe.stand() != Stand.VORHANDEN)) {
            content.add(Paragraph.of(
                            "Freitexte lassen sich im Fall unter „bericht“ ergänzen. Das Ergebnis ändern sie nicht.")
                    .styled("fussnote"));
        }
        return content;
    }

    static List<Block> eingaben(PruefvermerkData data) {
        Set<String> shown =
                data.berichtsangaben().angaben().stream().map(Angabe::text).collect(Collectors.toSet());
        TableBlock singleValues =
                TableBlock.with("", TableBlock.text("Allgemeine Angaben", 40), TableBlock.text("Wert", 0));
        List<Block> content = new ArrayList<>();
        int max = data.detailed() ? MAX_DETAILED : MAX_ENTRIES;
        for (Eingabe eingabe : data.eingaben().teile()) {
            if (IN_OPENING.contains(eingabe.schluessel())) {
                continue;
            }
            boolean block = !eingabe.teile().isEmpty() && !eingabe.liste();
            for (Eingabe part : block ? eingabe.teile() : List.of(eingabe)) {
                String name = (block ? eingabe.name() + ": " : "") + part.name();
                if (part.liste()) {
                    content.addAll(Abridgement.note(
                            max,
                            part.teile().size(),
                            "ersten",
                            "Einträgen unter " + German.quote(name),
                            "Alle stehen im Fall."));
                    content.add(table(name, part.teile().stream().limit(max).toList()));
                } else if (!shown.contains(part.text())) {
                    singleValues.row(name, part.text());
                }
            }
        }
        if (!singleValues.rows().isEmpty()) {
            content.add(0, singleValues);
        }
        return content;
    }

    private static TableBlock table(String name, List<Eingabe> entries) {
        TableBlock table = TableBlock.with("", TableBlock.text(name, 22), TableBlock.text("Angaben", 0));
        for (Eingabe entry : entries) {
            Optional<Eingabe> id =
                    entry.unter("id").findFirst().or(() -> entry.unter("art").findFirst());
            List<Block.Span> spans = new ArrayList<>();
            for (Eingabe part : entry.teile()) {
                if (id.filter(part::equals).isEmpty()) {
                    spans.add(new Block.Span((spans.isEmpty() ? "" : " · ") + part.name() + ": ", "leise"));
                    spans.add(new Block.Span(part.text(), ""));
                }
            }
            table.row(List.of(
                    List.of(Paragraph.bold(
                            id.map(Eingabe::text).orElse("Nr. " + (table.rows().size() + 1)))),
                    List.of(new Paragraph("", spans))));
        }
        return table;
    }
}
