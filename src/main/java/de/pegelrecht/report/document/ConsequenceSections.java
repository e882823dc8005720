package de.pegelrecht.report.document;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.input.binding.KeyLabel;
import de.pegelrecht.report.KatalogWording;
import de.pegelrecht.report.Wording;
import de.pegelrecht.report.document.layout.Block;
import de.pegelrecht.report.document.layout.Block.Paragraph;
import de.pegelrecht.report.document.layout.TableBlock;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What follows from a result: next steps, conditions, questions, remarks and drafts. */
final class ConsequenceSections {
    static final int MAX_ITEMS = 100;
    private static final int MAX_MINDERUNGEN = 24;
    private static final int MAX_NAMED = 24;
    private static final int MAX_NAMED_IN_VORBEHALT = 4;

    private ConsequenceSections() {}

    static List<Block> nextSteps(Ergebnis ergebnis) {
        List<Pruefung> all = ergebnis.pruefungen().stream()
                .filter(row -> row.minderung() != null)
                .toList();
        Selection<Pruefung> selection = Selection.top(all, MAX_MINDERUNGEN, Selection.WORST_FIRST, "größten");
        List<Block> content = selection.withNote("Überschreitungen", Selection.SEE_TEXT);
        for (Pruefung row : selection.shown()) {
            Minderung minderung = requireNonNull(row.minderung());
            content.add(new Block.Subheading(Wording.rowName(row)));
            content.add(Paragraph.of(minderung.text()));
            if (!minderung.vorschlaege().isEmpty()) {
                TableBlock table = new TableBlock("")
                        .textColumn("Mögliche Änderung, jede für sich nachgerechnet", 0)
                        .textColumn("Danach", 18);
                minderung.vorschlaege().forEach(each -> table.row(each.text()).cell(Paragraph.urteil(each.ergebnis())));
                content.add(table);
            }
        }
        return content;
    }

    static List<Block> geraet(@Nullable Geraetegrenzen geraet) {
        if (geraet == null) {
            return List.of();
        }
        List<Block> content = new ArrayList<>(List.of(Paragraph.of(geraet.text())));
        for (Geraetegrenzen.AmOrt ort : geraet.orte()) {
            content.add(new Block.Subheading(ort.immissionsort()));
            content.addAll(list(ort.saetze(), false, satz -> List.of(Paragraph.of(satz))));
        }
        return content;
    }

    static List<Block> gegenueberstellungen(List<Gegenueberstellung> all) {
        if (all.isEmpty()) {
            return List.of();
        }
        TableBlock table = new TableBlock("")
                .textColumn("Prüfung", 22)
                .numberColumn("angegeben", 14)
                .numberColumn("berechnet", 14)
                .textColumn("Erläuterung", 0);
        Comparator<Gegenueberstellung> order = Comparator.comparing(
                each -> each.angegeben().subtract(each.berechnet()).abs().negate());
        Selection<Gegenueberstellung> selection = Selection.top(all, MAX_ITEMS, order, "mit der größten Abweichung");
        for (Gegenueberstellung each : selection.shown()) {
            String angegeben = German.pegel(each.angegeben().doubleValue());
            String berechnet = German.pegel(each.berechnet().doubleValue());
            table.row(Wording.rowName(each), angegeben, berechnet, each.text());
        }
        return selection.withNote("Pegeln", Selection.SEE_TEXT, table, Paragraph.footnote("Werte in dB(A)."));
    }

    static List<Block> vermerke(List<Vermerk> vermerke, boolean numbered) {
        return list(vermerke, numbered, each -> item(each.text(), each.fundstelle(), each.betrifft(), MAX_NAMED));
    }

    /** Stands on the first page, so it names few rows. */
    static Block vorbehalte(Ergebnis ergebnis) {
        List<Block> content = list(ergebnis.vorbehalte(), true, each -> {
            List<Paragraph> item = item(each.text(), each.fundstelle(), each.betrifft(), MAX_NAMED_IN_VORBEHALT);
            if (!each.pfad().isEmpty()) {
                item.add(Paragraph.muted("Zu klären unter: " + KeyLabel.path(ergebnis.regelwerk(), each.pfad())));
            }
            return item;
        });
        content.add(0, Paragraph.bold(ergebnis.vorbehalte().size() == 1 ? "Vorbehalt" : "Vorbehalte"));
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
        List<Block> content = list(draft.punkte(), true, item -> List.of(Paragraph.of(item)));
        content.add(0, Paragraph.of(draft.einleitung()));
        return content;
    }

    private static List<Paragraph> item(String text, String fundstelle, List<String> concerned, int maxNamed) {
        List<Paragraph> item = new ArrayList<>(List.of(Paragraph.of(text).citing(fundstelle)));
        if (!concerned.isEmpty()) {
            item.add(Paragraph.muted("Betrifft: " + Wording.enumeration(concerned, maxNamed)));
        }
        return item;
    }

    private static <T> List<Block> list(List<T> all, boolean numbered, Function<T, List<Paragraph>> item) {
        Selection<T> selection = Selection.first(all, MAX_ITEMS);
        Block list = new Block.ItemList(
                numbered, selection.shown().stream().map(item).toList());
        return all.isEmpty() ? new ArrayList<>() : selection.withNote("Punkten", Selection.SEE_TEXT, list);
    }

    static List<Block> katalog(Ergebnis ergebnis) {
        List<Katalogquelle> all = ergebnis.katalog();
        if (all == null) {
            return List.of();
        }
        Selection<Katalogquelle> selection = Selection.first(all, MAX_ITEMS);
        List<List<Paragraph>> items = selection.shown().stream()
                .map(quelle -> List.of(
                        Paragraph.bold(KatalogWording.heading(quelle)),
                        Paragraph.of(KatalogWording.derivation(quelle)),
                        Paragraph.muted(KatalogWording.origin(quelle))))
                .toList();
        return selection.withNote("Quellen", Selection.SEE_TEXT, new Block.ItemList(false, items));
    }
}
