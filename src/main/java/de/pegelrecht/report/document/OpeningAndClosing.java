package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.ReportDocument.Section;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import de.pegelrecht.text.Version;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What opens and closes a report: the verdict, and what it rests on with the place to sign. */
final class OpeningAndClosing {
    private static final int MAX_NAMED = 4;
    private static final String DISCLAIMER =
            "Dieser Vermerk ist eine maschinell erstellte Entscheidungshilfe. Er beruht auf den Angaben des Falls"
                    + " und ersetzt weder die fachliche und rechtliche Prüfung noch die Entscheidung der Behörde.";

    private OpeningAndClosing() {}

    static List<Block> opening(PruefvermerkData data) {
        Ergebnis ergebnis = data.ergebnis();
        TableBlock table = TableBlock.pairs("daten");
        table.row("Aktenzeichen", requireNonNullElse(ergebnis.aktenzeichen(), "nicht angegeben"));
        table.row("Regelwerk", KeyLabel.name(ergebnis.regelwerk(), ""));
        table.row("Stichtag", German.date(ergebnis.stichtag()));
        data.eingaben().wert("anlass").ifPresent(anlass -> table.row("Anlass", anlass));
        List<Block> opening = new ArrayList<>(List.of(table, verdictBox(ergebnis)));
        boolean editedRules = ergebnis.eigeneRegeln() || data.berichtsangaben().eigeneRegeln();
        for (String text : Wording.warnings(ergebnis, editedRules)) {
            opening.add(new Block.Box(
                    "warnung", List.of(Paragraph.bold(Wording.WARNING_PREFIX).with(text, ""))));
        }
        if (!ergebnis.vorbehalte().isEmpty()) {
            opening.add(ConsequenceSections.vorbehalte(ergebnis));
        }
        return opening;
    }

    static List<Block> closing(PruefvermerkData data, List<Section> annexes) {
        Ergebnis ergebnis = data.ergebnis();
        TableBlock table = TableBlock.pairs("daten klein");
        table.row("Programm", "Pegelrecht " + Version.text());
        String rechtsstand = ergebnis.rechtsstand() == null
                ? "in den Regeln nicht genannt"
                : "Regeln zuletzt am " + German.date(ergebnis.rechtsstand()) + " mit dem Recht verglichen";
        table.row("Rechtsstand", rechtsstand);
        checksum(table, "Regeln", ergebnis.eigeneRegeln() ? "geändert" : "wie mitgeliefert", ergebnis.regelstand());
        Berichtsangaben angaben = data.berichtsangaben();
        if (angaben.eigeneRegeln()) {
            checksum(table, "Regeln zum Bericht", "geändert", angaben.regelstand());
        }
        List<Anlagedatei> attachments = requireNonNullElse(ergebnis.beilagen(), List.of());
        String file = InputFile.withoutFolder(ergebnis.datei());
        checksum(table, "Eingabe", attachments.isEmpty() ? file : file + " mit Beilagen", ergebnis.eingabe());
        attachments.forEach(attachment ->
                checksum(table, "Beilage", InputFile.withoutFolder(attachment.datei()), attachment.pruefsumme()));
        if (!annexes.isEmpty()) {
            Stream<String> names =
                    annexes.stream().map(annex -> annex.number().replace("Anlage ", "") + "\u00a0" + annex.title());
            table.row("Anlagen", names.collect(Collectors.joining(" · ")));
        }
        List<Block> signing = List.of(
                Paragraph.of(DISCLAIMER),
                Paragraph.of("Ort, Datum").styled("feld"),
                Paragraph.of("Unterschrift").styled("feld"));
        return List.of(table, new Block.Box("zeichnung", signing));
    }

    private static void checksum(TableBlock table, String label, String name, String checksum) {
        table.row(label).cell(Paragraph.of(name), Paragraph.muted("SHA-256 " + checksum));
    }

    private static Block verdictBox(Ergebnis ergebnis) {
        List<Block> content = new ArrayList<>();
        content.add(Paragraph.of("Ergebnis: " + ergebnis.ergebnis().text() + Wording.vorbehaltSuffix(ergebnis))
                .styled("spruch"));
        if (ergebnis.begruendung() != null) {
            content.add(Paragraph.of(ergebnis.begruendung()).citing(requireNonNull(ergebnis.fundstelle())));
        } else {
            content.add(Paragraph.of(Wording.summary(ergebnis)));
        }
        List<String> deciding = ergebnis.pruefungen().stream()
                .filter(row -> row.ergebnis() == ergebnis.ergebnis() && row.ergebnis() != Urteil.ERFUELLT)
                .sorted(Selection.WORST_FIRST)
                .map(Wording::rowName)
                .toList();
        if (!deciding.isEmpty()) {
            content.add(Paragraph.of("Betrifft: " + Wording.enumeration(deciding, MAX_NAMED)));
        }
        return new Block.Box("ergebnis " + Spelling.ofConstant(ergebnis.ergebnis()), content);
    }
}
