package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.report.EmissionWording;
import de.pegelrecht.report.KatalogWording;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.chart.LageplanChart;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.ReportDocument;
import de.pegelrecht.report.document.layout.ReportDocument.Section;
import de.pegelrecht.text.InputFile;
import java.util.ArrayList;
import java.util.List;

/** Puts the sections and annexes of a Prüfvermerk in order, and numbers those that have content. */
final class Outline {
    private final List<Section> sections = new ArrayList<>();
    private final List<Section> annexes = new ArrayList<>();

    private Outline() {}

    static ReportDocument of(PruefvermerkData data) {
        Ergebnis ergebnis = data.ergebnis();
        String title = requireNonNullElse(ergebnis.titel(), InputFile.withoutFolder(ergebnis.datei()));
        String aktenzeichen = requireNonNullElse(ergebnis.aktenzeichen(), "");
        return new ReportDocument(title, aktenzeichen, OpeningAndClosing.opening(data), new Outline().sections(data));
    }

    /** Stands in a collection for a case that has no result. */
    static ReportDocument failure(String file, List<Fehler> errors) {
        String message = requireNonNull(new FallUnlesbar(file, errors).getMessage());
        Selection<String> lines = Selection.first(message.lines().toList(), ConsequenceSections.MAX_ITEMS);
        List<Block> verdict = List.of(
                Paragraph.of("Kein Ergebnis").styled("spruch"), Paragraph.of("Dieser Fall ließ sich nicht prüfen."));
        List<Block> opening = new ArrayList<>(List.of(new Block.Box("ergebnis nicht-anwendbar", verdict)));
        opening.add(new Block.ItemList(
                false,
                lines.shown().stream().map(line -> List.of(Paragraph.of(line))).toList()));
        opening.addAll(lines.withNote("Fehlern", ""));
        return new ReportDocument(InputFile.withoutFolder(file), "", opening, List.of());
    }

    private List<Section> sections(PruefvermerkData data) {
        Ergebnis ergebnis = data.ergebnis();
        section("Prüfungen", PruefungSections.pruefungen(data));
        section("Bauphasen", PruefungSections.bauphasen(ergebnis));
        section("Begründung", PruefungSections.begruendung(ergebnis));
        section("Nächste Schritte", ConsequenceSections.nextSteps(ergebnis));
        section(Wording.GERAET_TITLE, ConsequenceSections.geraet(ergebnis.geraet()));
        section(
                "Angegebene und berechnete Pegel",
                ConsequenceSections.gegenueberstellungen(ergebnis.gegenueberstellungen()));
        section("Auflagen", ConsequenceSections.vermerke(ergebnis.auflagen(), true));
        section("Fehlende Angaben", ConsequenceSections.questions(ergebnis));
        section(KatalogWording.TITLE, ConsequenceSections.katalog(ergebnis));
        section("Annahmen", ConsequenceSections.vermerke(ergebnis.annahmen(), false));
        section("Hinweise", ConsequenceSections.vermerke(Wording.hinweise(ergebnis), false));
        if (!data.skizze().objekte().isEmpty()) {
            section("Lageplan", List.of(new Block.Figure(LageplanChart.of(data.skizze(), ergebnis))));
        }
        Laermkarte karte = data.karte();
        section(
                "Lärmkarte",
                karte != null
                        ? NoiseMapSheet.blocks(karte)
                        : data.ohneKarte()
                                .lines()
                                .limit(ConsequenceSections.MAX_ITEMS)
                                .<Block>map(Paragraph::of)
                                .toList());
        section("Pegelverlauf", PruefungSections.verlauf(data));

        annex(
                "Angaben zum Bericht",
                InputAnnexes.berichtsangaben(data.berichtsangaben().angaben()));
        annex("Eingaben", InputAnnexes.eingaben(data));
        annex(EmissionWording.TITLE, DerivationAnnexes.emissionen(ergebnis));
        annex("Teilpegel", TeilpegelAnnex.of(data));
        annex("Messung nach Tagen", MessungAnnex.of(data));
        annex("Herleitung", DerivationAnnexes.herleitung(data));
        annex("Schallwege", DerivationAnnexes.schallwege(ergebnis));
        ergebnis.entwuerfe().forEach(draft -> annex(draft.titel(), ConsequenceSections.draft(draft)));

        List<Block> closing = OpeningAndClosing.closing(data, annexes);
        sections.add(
                new Section(Integer.toString(sections.size() + 1), "Grundlagen und Zeichnung", "schluss", closing));
        sections.addAll(annexes);
        return sections;
    }

    private void section(String title, List<Block> content) {
        if (!content.isEmpty()) {
            sections.add(new Section(Integer.toString(sections.size() + 1), title, "", content));
        }
    }

    private void annex(String title, List<Block> content) {
        if (!content.isEmpty()) {
            String style = annexes.isEmpty() ? "anlage erste" : "anlage";
            annexes.add(new Section("Anlage " + (char) ('A' + annexes.size()), title, style, content));
        }
    }
}
