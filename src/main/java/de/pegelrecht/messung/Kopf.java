package de.pegelrecht.messung;

import de.pegelrecht.tabelle.Tabellenzeile;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What stands above the data of a table, and how the data begin.
 *
 * @param titel the rows above the headings
 * @param probe the first rows of data; at least one
 */
record Kopf(List<Tabellenzeile> titel, List<Spalte> spalten, int zeile, List<Tabellenzeile> probe) {

    Tabellenzeile erste() {
        return probe.get(0);
    }

    Stream<String> zellen(Spalte spalte) {
        return probe.stream().map(eine -> eine.zelle(spalte.nummer()));
    }

    /** NaN where a row has no possible level. */
    double[] pegel(Spalte spalte) {
        return zellen(spalte).mapToDouble(zelle -> Pegelzelle.pegel(zelle, 'a')).toArray();
    }

    /** An XL2 divides its file by "# …" rows; this is the title of the section with the data, else empty. */
    String abschnitt() {
        return titel.stream()
                .map(eine -> eine.zelle(0))
                .filter(text -> text.startsWith("# Broadband") || text.startsWith("# RTA"))
                .findFirst()
                .orElse("");
    }

    /** The value of a title row such as "Log-Interval: 00:00:01". */
    Optional<String> angabe(String name) {
        for (Tabellenzeile eine : titel) {
            int stelle = eine.zellen().indexOf(name);
            if (stelle >= 0) {
                return Optional.of(eine.zelle(stelle + 1));
            }
        }
        return Optional.empty();
    }

    String titeltext() {
        return titel.stream().map(eine -> String.join(" ", eine.zellen())).collect(Collectors.joining("\n"));
    }
}
