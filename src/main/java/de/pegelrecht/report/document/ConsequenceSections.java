package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.ItemList;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** What follows from a result: next steps, conditions, questions, remarks and drafts. */
final class ConsequenceSections {
    static final int MAX_ITEMS = 100;
    private static final int MAX_MINDERUNGEN = 24;
    private static final int MAX_NAMED = 24;
    private static final int MAX_NAMED_IN_VORBEHALT = 4;
    private static final String SEE_TEXT = "Alle stehen in der Ausgabe als Text oder JSON.";

    private ConsequenceSections() {}

    static List<Block> nextSteps(Ergebnis ergebnis) {
        List<Pruefung> all = ergebnis.pruefungen().stream()
                .filter(row -> row.minderung() != null)
                .toList();
        List<Block> content =
                new ArrayList<>(Abridgement.note(MAX_MINDERUNGEN, all.size(), "größten", "Überschreitungen", SEE_TEXT));
        for (Pruefung row : Abridgement.worst(all, MAX_MINDERUNGEN)) {
            Minderung minderung = requireNonNull(row.minderung());
            content.add(new Block.Subheading(Wording.rowName(row)));
            content.add(Paragraph.of(minderung.text()));
            if (!minderung.vorschlaege().isEmpty()) {
                TableBlock table = TableBlock.with(
                        "",
                        TableBlock.text("Mögliche Änderung, jede für sich nachgerechnet", 0),
                        TableBlock.text("Danach", 18));
                minderung
                        .vorschlaege()
                        .forEach(each -> table.row(
                                List.of(TableBlock.cell(each.text()), List.of(Paragraph.urteil(each.ergebnis())))));
                content.add(table);
            }
        }
        return content;
    }

    static List<Block> gegenueberstellungen(Ergebnis ergebnis) {
        List<Gegenueberstellung> all = ergebnis.gegenueberstellungen();
        if (all.isEmpty()) {
            return List.of();
        }
        TableBlock table = TableBlock.with(
                "",
                TableBlock.text("Prüfung", 22),
                TableBlock.number("angegeben", 14),
                TableBlock.number("berechnet", 14),
                TableBlock.text("Erläuterung", 0));
        Comparator<Gegenueberstellung> byDeviation = Comparator.comparing(
                each -> each.angegeben().subtract(each.berechnet()).abs().negate());
        Abridgement.first(all, byDeviation, MAX_ITEMS)
                .forEach(each -> table.row(
                        each.immissionsort() + ", " + Wording.subject(each.zeit(), each.groesse(), each.selten()),
                        German.pegel(each.angegeben().doubleValue()),
                        German.pegel(each.berechnet().doubleValue()),
                        each.text()));
        List<Block> content = new ArrayList<>(
                Abridgement.note(MAX_ITEMS, all.size(), "mit der größten Abweichung", "Pegeln", SEE_TEXT));
        content.add(table);
        content.add(Paragraph.of("Werte in dB(A).").styled("fussnote"));
        return content;
    }

    static List<Block> vermerke(List<Vermerk> vermerke, boolean numbered) {
        return list(vermerke, numbered, vermerk -> {
            Paragraph text = Paragraph.of(vermerk.text()).citing(vermerk.fundstelle());
            return vermerk.betrifft().isEmpty()
                    ? List.of(text)
                    : List.of(text, Paragraph.muted("Betrifft: " + Wording.enumeration(vermerk.betrifft(), MAX_NAMED)));
        });
    }

    /** Stands on the first page, so it names few rows. */
    static Block vorbehalte(Ergebnis ergebnis) {
        List<Block> content = new ArrayList<>(
                List.of(Paragraph.bold(ergebnis.vorbehalte().size() == 1 ? "Vorbehalt" : "Vorbehalte")));
        content.addAll(list(ergebnis.vorbehalte(), true, each -> {
            List<Paragraph> item =
                    new ArrayList<>(List.of(Paragraph.of(each.text()).citing(each.fundstelle())));
            if (!each.betrifft().isEmpty()) {
                item.add(Paragraph.muted("Betrifft: " + Wording.enumeration(each.betrifft(), MAX_NAMED_IN_VORBEHALT)));
            }
            if (!each.pfad().isEmpty()) {
                item.add(Paragraph.muted("Zu klären unter: " + KeyLabel.path(ergebnis.regelwerk(), each.pfad())));
            }
            return item;
        }));
        return new Block.Box("vorbehalte", content);
    }

    static List<Block> questions(Ergebnis ergebnis) {
        return list(
                ergebnis.fehlendeAngaben(),
                true,
                angabe -> List.of(
                        Paragraph.of(angabe.frage()).citing(angabe.fundstelle()),
                        Paragraph.muted("Einzutragen unter: " + KeyLabel.path(ergebnis.regelwerk(), angabe.pfad()))));
    }

    static List<Block> draft(Textentwurf draft) {
        List<Block> content = new ArrayList<>(List.of(Paragraph.of(draft.einleitung())));
        content.addAll(list(draft.punkte(), true, item -> List.of(Paragraph.of(item))));
        return content;
    }

    private static <T> List<Block> list(List<T> all, boolean numbered, Function<T, List<Paragraph>> item) {
        List<Block> content = new ArrayList<>(Abridgement.note(MAX_ITEMS, all.size(), "ersten", "Punkten", SEE_TEXT));
        if (!all.isEmpty()) {
            content.add(new ItemList(
                    numbered, all.stream().limit(MAX_ITEMS).map(item).toList()));
        }
        return content;
    }
}
