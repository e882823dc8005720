package de.pegelrecht.werkstatt;

import de.pegelrecht.ergebnis.nachweis.Berichtsangaben;
import io.cucumber.datatable.DataTable;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Steps about what a regulation asks of a report. */
public final class BerichtSchritte {
    private final Pruefstand stand;

    public BerichtSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("der Fall nennt für den Bericht unter {string} den Text {string}")
    public void text(String schluessel, String text) {
        stand.block("bericht").put(schluessel, text);
    }

    /** Each row has a part of a duty's wording, and how far the case supplies it. */
    @Dann("verlangt {string} vom Bericht:")
    public void verlangt(String fundstelle, DataTable tabelle) {
        List<Berichtsangaben.Angabe> angaben = angaben(fundstelle);
        List<List<String>> erwartet = tabelle.asLists();
        boolean gleich = angaben.size() == erwartet.size()
                && IntStream.range(0, angaben.size())
                        .allMatch(i -> angaben.get(i)
                                        .verlangt()
                                        .contains(erwartet.get(i).get(0))
                                && erwartet.get(i)
                                        .contains(angaben.get(i).stand().text()));
        if (!gleich) {
            throw abweichung(fundstelle, angaben);
        }
    }

    @Dann("verlangt {string} nichts vom Bericht")
    public void nichts(String fundstelle) {
        if (!angaben(fundstelle).isEmpty()) {
            throw abweichung(fundstelle, angaben(fundstelle));
        }
    }

    private List<Berichtsangaben.Angabe> angaben(String fundstelle) {
        return stand.berichtsangaben().angaben().stream()
                .filter(angabe -> angabe.fundstelle().equals(fundstelle))
                .toList();
    }

    private static AssertionError abweichung(String fundstelle, List<Berichtsangaben.Angabe> angaben) {
        return new AssertionError(fundstelle + " verlangt: "
                + (angaben.isEmpty()
                        ? "nichts"
                        : angaben.stream()
                                .map(angabe -> angabe.verlangt() + " ("
                                        + angabe.stand().text() + ")")
                                .collect(Collectors.joining("; ")))
                + ".");
    }
}
