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
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the case states: its inputs, and how far they meet what the regulation asks of a report. */
final class InputAnnexes {
    private static final int MAX_ENTRIES = 100;
    private static final int MAX_ENTRIES_DETAILED = 500;
    private static final Set<String> IN_OPENING = Set.of("format", "regelwerk", "titel", "aktenzeichen", "stichtag");

    private static final Set<String> OWN_ROWS = Set.of("zuege", "abschnitte");

    private InputAnnexes() {}

    static List<Block> berichtsangaben(List<Angabe> all) {
        List<Block> content = new ArrayList<>();
        Map<String, List<Angabe>> byFundstelle = all.stream()
                .collect(Collectors.groupingBy(Angabe::fundstelle, LinkedHashMap::new, Collectors.toList()));
        byFundstelle.forEach((fundstelle, angaben) -> {
            long gaps = angaben.stream().filter(InputAnnexes::isGap).count();
            String state = gaps == 0
                    ? "Zu jedem Punkt liegt eine Angabe vor."
                    : "Bei " + gaps + " von " + angaben.size() + " Punkten liefert der Fall nichts oder nicht alles.";
            content.add(Paragraph.of("Was ein Bericht nach ")
                    .with(fundstelle, "fundstelle")
                    .with(" enthalten soll. " + state, "")
                    .styled("vorspann"));
            TableBlock table = new TableBlock("").textColumn("Verlangt", 0).textColumn("Angabe", 0);
            for (Angabe angabe : angaben) {
                if (isGap(angabe)) {
                    String remark = angabe.text().isEmpty() ? "" : ": " + angabe.text();
                    table.row(angabe.verlangt())
                            .cell(Paragraph.span(angabe.stand().text(), "luecke")
                                    .with(remark, "leise"));
                } else {
                    table.row(angabe.verlangt(), angabe.text());
                }
            }
            content.add(table);
        });
        if (all.stream().anyMatch(InputAnnexes::isGap)) {
            content.add(Paragraph.footnote(
                    "Freitexte lassen sich im Fall unter „bericht“ ergänzen. Das Ergebnis ändern sie nicht."));
        }
        return content;
    }

    static List<Block> eingaben(PruefvermerkData data) {
        Set<String> shown =
                data.berichtsangaben().angaben().stream().map(Angabe::text).collect(Collectors.toSet());
        TableBlock singleValues =
                new TableBlock("").textColumn("Allgemeine Angaben", 40).textColumn("Wert", 0);
        List<Block> content = new ArrayList<>();
        int max = data.detailed() ? MAX_ENTRIES_DETAILED : MAX_ENTRIES;
        for (Eingabe eingabe : data.eingaben().teile()) {
            if (IN_OPENING.contains(eingabe.schluessel())) {
                continue;
            }
            boolean nested = !eingabe.teile().isEmpty() && !eingabe.liste();
            for (Eingabe part : nested ? eingabe.teile() : List.of(eingabe)) {
                String name = (nested ? eingabe.name() + ": " : "") + part.name();
                if (part.liste()) {
                    content.addAll(entries(name, Selection.first(part.teile(), max)));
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

    private static boolean isGap(Angabe angabe) {
        return angabe.stand() != Stand.VORHANDEN;
    }

    private static List<Block> entries(String name, Selection<Eingabe> entries) {
        TableBlock table = new TableBlock("").textColumn(name, 22).textColumn("Angaben", 0);
        int number = 0;
        for (Eingabe entry : entries.shown()) {
            number++;
            Optional<Eingabe> id =
                    Stream.concat(entry.unter("id"), entry.unter("art")).findFirst();
            String head = id.map(Eingabe::text).orElse("Nr. " + number);
            Predicate<Eingabe> ownRows = part -> part.liste() && OWN_ROWS.contains(part.schluessel());
            table.row()
                    .cell(Paragraph.bold(head))
                    .cell(values(entry.teile().stream()
                            .filter(part -> id.filter(part::equals).isEmpty())
                            .filter(ownRows.negate())));
            for (Eingabe list : entry.teile().stream().filter(ownRows).toList()) {
                for (int i = 0; i < list.teile().size(); i++) {
                    table.row(head + ": " + list.name() + ", Nr. " + (i + 1))
                            .cell(values(list.teile().get(i).teile().stream()));
                }
            }
        }
        return entries.withNote("Einträgen unter " + German.quote(name), "Alle stehen im Fall.", table);
    }

    private static Paragraph values(Stream<Eingabe> parts) {
        List<Block.Span> spans = new ArrayList<>();
        parts.forEachOrdered(part -> {
            spans.add(new Block.Span((spans.isEmpty() ? "" : " · ") + part.name() + ": ", "leise"));
            spans.add(new Block.Span(part.text(), ""));
        });
        return new Paragraph("", spans);
    }
}
