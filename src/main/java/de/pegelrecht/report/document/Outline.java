package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.report.chart.LageplanChart;
import de.pegelrecht.report.chart.VerlaufChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.ReportDocument;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;

/** Puts the sections of a report in order and numbers those that have content. */
final class Outline {
    private final List<ReportDocument.Section> sections = new ArrayList<>();
    private int number;
    private char annex = 'A';

    private Outline() {}

    static ReportDocument of(PruefvermerkData data) {
        Ergebnis ergebnis = data.ergebnis();
        Outline outline = new Outline();
        outline.section("Prüfungen", PruefungSections.pruefungen(data));
        outline.section("Begründung", PruefungSections.begruendung(ergebnis));
        outline.section("Nächste Schritte", ConsequenceSections.nextSteps(ergebnis));
        outline.section("Angegebene und berechnete Pegel", ConsequenceSections.gegenueberstellungen(ergebnis));
        outline.section("Auflagen", ConsequenceSections.vermerke(ergebnis.auflagen(), true));
        outline.section("Fehlende Angaben", ConsequenceSections.questions(ergebnis));
        outline.section("Annahmen", ConsequenceSections.vermerke(ergebnis.annahmen(), false));
        outline.section(
                "Hinweise",
                ConsequenceSections.vermerke(
                        ergebnis.hinweise().stream()
                                .filter(hinweis -> !hinweis.text().equals(ergebnis.begruendung()))
                                .toList(),
                        false));
        outline.section(
                "Lageplan",
                LageplanChart.of(data.skizze(), ergebnis)
                        .<List<Block>>map(List::of)
                        .orElse(List.of()));
        outline.section("Pegelverlauf", VerlaufChart.section(data));
        List<ReportDocument.Section> annexes = outline.annexes(data);
        outline.sections.add(new ReportDocument.Section(
                Integer.toString(++outline.number),
                "Grundlagen und Zeichnung",
                "schluss",
                OpeningAndClosing.closing(data, annexes)));
        outline.sections.addAll(annexes);
        return new ReportDocument(
                requireNonNullElse(ergebnis.titel(), InputFile.withoutFolder(ergebnis.datei())),
                requireNonNullElse(ergebnis.aktenzeichen(), ""),
                OpeningAndClosing.opening(data),
                outline.sections);
    }

    /** Stands in a collection for a case that has no result. */
    static ReportDocument failure(String file, List<Fehler> errors) {
        List<String> messages = requireNonNull(new FallUnlesbar(file, errors).getMessage())
                .lines()
                .toList();
        List<Block> opening = new ArrayList<>();
        opening.add(new Block.Box(
                "ergebnis nicht-anwendbar",
                List.of(
                        Paragraph.of("Kein Ergebnis").styled("spruch"),
                        Paragraph.of("Dieser Fall ließ sich nicht prüfen."))));
        opening.add(Block.ItemList.of(
                false, messages.stream().limit(ConsequenceSections.MAX_ITEMS).map(Paragraph::of)));
        opening.addAll(Abridgement.note(ConsequenceSections.MAX_ITEMS, messages.size(), "ersten", "Fehlern", ""));
        return new ReportDocument(InputFile.withoutFolder(file), "", opening, List.of());
    }

    private List<ReportDocument.Section> annexes(PruefvermerkData data) {
        List<ReportDocument.Section> annexes = new ArrayList<>();
        BiConsumer<String, List<Block>> add = (title, content) -> {
            if (!content.isEmpty()) {
                annexes.add(new ReportDocument.Section(
                        "Anlage " + annex++, title, annexes.isEmpty() ? "anlage erste" : "anlage", content));
            }
        };
        add.accept("Angaben zum Bericht", InputAnnexes.berichtsangaben(data));
        add.accept("Eingaben", InputAnnexes.eingaben(data));
        add.accept("Teilpegel", TeilpegelAnnex.annex(data));
        add.accept("Messung nach Tagen", MessungAnnex.annex(data));
        add.accept("Herleitung", DerivationAnnexes.herleitung(data));
        add.accept("Schallwege", DerivationAnnexes.schallwege(data.ergebnis()));
        data.ergebnis().entwuerfe().forEach(draft -> add.accept(draft.titel(), ConsequenceSections.draft(draft)));
        return annexes;
    }

    private void section(String title, List<Block> content) {
        if (!content.isEmpty()) {
            sections.add(new ReportDocument.Section(Integer.toString(++number), title, "", content));
        }
    }
}
