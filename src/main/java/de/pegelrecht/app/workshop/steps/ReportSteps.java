package de.pegelrecht.app.workshop.steps;

import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Steps about what a regulation asks of a report. */
public record ReportSteps(ScenarioCase scenario) {
    @Angenommen("der Fall nennt für den Bericht unter {string} den Text {string}")
    public void text(String key, String text) {
        scenario.block("bericht").put(key, text);
    }

    /** Each row has a part of a duty's wording, and how far the case supplies it. */
    @Dann("verlangt {string} vom Bericht:")
    public void requires(String fundstelle, DataTable table) {
        List<Berichtsangaben.Angabe> items = items(fundstelle);
        List<List<String>> expected = table.asLists();
        if (items.size() != expected.size()
                || !IntStream.range(0, items.size()).allMatch(i -> fits(items.get(i), expected.get(i)))) {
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

    private static boolean fits(Berichtsangaben.Angabe item, List<String> row) {
        return item.verlangt().contains(row.get(0)) && row.contains(item.stand().text());
    }

    private static AssertionError mismatch(String fundstelle, List<Berichtsangaben.Angabe> items) {
        String actual = items.stream()
                .map(item -> item.verlangt() + " (" + item.stand().text() + ")")
                .collect(Collectors.joining("; "));
        return new AssertionError(fundstelle + " verlangt: " + (items.isEmpty() ? "nichts" : actual) + ".");
    }
}
