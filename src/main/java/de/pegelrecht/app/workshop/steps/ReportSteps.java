package de.pegelrecht.app.workshop.steps;

import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Steps about what a regulation asks of a report. */
public final class ReportSteps {
    private final ScenarioCase scenario;

    public ReportSteps(ScenarioCase scenario) {
        this.scenario = scenario;
    }

    @Angenommen("der Fall nennt für den Bericht unter {string} den Text {string}")
    public void text(String key, String text) {
        scenario.block("bericht").put(key, text);
    }

    /** Each row has a part of a duty's wording, and how far the case supplies it. */
    @Dann("verlangt {string} vom Bericht:")
    public void requires(String fundstelle, DataTable table) {
        List<Berichtsangaben.Angabe> items = items(fundstelle);
        List<List<String>> expected = table.asLists();
        boolean same = items.size() == expected.size()
                && IntStream.range(0, items.size())
                        .allMatch(i ->
                                items.get(i).verlangt().contains(expected.get(i).get(0))
                                        && expected.get(i)
                                                .contains(items.get(i).stand().text()));
        if (!same) {
            throw mismatch(fundstelle, items);
        }
    }

    @Dann("verlangt {string} nichts vom Bericht")
    public void nothing(String fundstelle) {
        if (!items(fundstelle).isEmpty()) {
            throw mismatch(fundstelle, items(fundstelle));
        }
    }

    private List<Berichtsangaben.Angabe> items(String fundstelle) {
        return scenario.berichtsangaben().angaben().stream()
                .filter(item -> item.fundstelle().equals(fundstelle))
                .toList();
    }

    private static AssertionError mismatch(String fundstelle, List<Berichtsangaben.Angabe> items) {
        return new AssertionError(fundstelle + " verlangt: "
                + (items.isEmpty()
                        ? "nichts"
                        : items.stream()
                                .map(item ->
                                        item.verlangt() + " (" + item.stand().text() + ")")
                                .collect(Collectors.joining("; ")))
                + ".");
    }
}
