package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.report.Wording;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The table's columns for Vorbehalte: all of a case in its first row, and beside each row those that concern it. */
final class VorbehaltColumns {
    static final int COUNT = 2;
    private static final int MAX_NAMED = 12;
    private static final Pattern QUOTED = Pattern.compile("^(?:\\p{L}+ )?„(.*)“(?=$|, )");

    private final Ergebnis ergebnis;
    private final List<Set<String>> concerned;

    VorbehaltColumns(Ergebnis ergebnis) {
        this.ergebnis = ergebnis;
        concerned = ergebnis.vorbehalte().stream()
                .map(each ->
                        each.betrifft().stream().map(VorbehaltColumns::name).collect(Collectors.toUnmodifiableSet()))
                .toList();
    }

    List<ErgebnisTable.Cell> row(int index) {
        return List.of(
                ErgebnisTable.text(
                        index < ergebnis.pruefungen().size()
                                ? forRow(ergebnis.pruefungen().get(index))
                                : null),
                ErgebnisTable.text(index == 0 ? forCase() : null));
    }

    private String forCase() {
        return indices()
                .mapToObj(i -> {
                    Vorbehalt each = ergebnis.vorbehalte().get(i);
                    return text(i) + " (" + each.fundstelle() + ")"
                            + (each.betrifft().isEmpty()
                                    ? ""
                                    : " Betrifft: " + Wording.enumeration(each.betrifft(), MAX_NAMED));
                })
                .collect(Collectors.joining("\n"));
    }

    private String forRow(Pruefung row) {
        return indices()
                .filter(i -> concerns(concerned.get(i), row))
                .mapToObj(this::text)
                .collect(Collectors.joining("\n"));
    }

    /** A Vorbehalt names rows as the rules do, or a place or source, and then concerns its passing rows. */
    private static boolean concerns(Set<String> names, Pruefung row) {
        String ort = name(Wording.ort(row));
        String rowName =
                row.zeit() == null ? ort : ort + " " + row.zeit().text() + (row.selten() ? " (seltenes Ereignis)" : "");
        String groesse = row.groesse() == Groesse.BEURTEILUNGSPEGEL
                ? ""
                : ", " + row.groesse().text();
        return names.contains(rowName + groesse)
                || (Wording.passed(row.ergebnis())
                        && Stream.concat(
                                        Stream.of(ort), row.teilpegel().stream().map(Teilpegel::quelle))
                                .anyMatch(names::contains));
    }

    /** Rules write such as "Quelle „Lüfter“", and rows only the name. */
    private static String name(String reference) {
        return QUOTED.matcher(reference).replaceFirst("$1");
    }

    private IntStream indices() {
        return IntStream.range(0, concerned.size());
    }

    private String text(int index) {
        return (index + 1) + ". " + ergebnis.vorbehalte().get(index).text();
    }
}
