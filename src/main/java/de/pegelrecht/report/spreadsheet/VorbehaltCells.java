package de.pegelrecht.report.spreadsheet;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.report.Wording;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The Vorbehalte of a case for the table: all in one cell, and for each row those that concern it. */
final class VorbehaltCells {
    private static final int MAX_NAMED = 12;
    private static final Pattern QUOTED = Pattern.compile("^(?:\\p{L}+ )?„(.*)“(?=$|, )");

    private record Numbered(String text, Vorbehalt vorbehalt, Set<String> concerned) {}

    private final List<Numbered> all = new ArrayList<>();

    VorbehaltCells(List<Vorbehalt> vorbehalte) {
        for (Vorbehalt each : vorbehalte) {
            Set<String> names =
                    each.betrifft().stream().map(VorbehaltCells::name).collect(Collectors.toSet());
            all.add(new Numbered((all.size() + 1) + ". " + each.text(), each, names));
        }
    }

    String forCase() {
        StringJoiner lines = new StringJoiner("\n");
        for (Numbered each : all) {
            List<String> names = each.vorbehalt.betrifft();
            lines.add(Wording.cited(each.text, each.vorbehalt.fundstelle())
                    + (names.isEmpty() ? "" : " Betrifft: " + Wording.enumeration(names, MAX_NAMED)));
        }
        return lines.toString();
    }

    String forRow(Pruefung row) {
        return all.stream()
                .filter(each -> concerns(each.concerned, row))
                .map(Numbered::text)
                .collect(Collectors.joining("\n"));
    }

    /** A Vorbehalt names rows as the rules do, or a place or source, and then concerns its passing rows. */
    private static boolean concerns(Set<String> names, Pruefung row) {
        String ort = name(Wording.ort(row));
        String zeit = row.zeit() == null ? "" : " " + row.zeit().text() + (row.selten() ? " (seltenes Ereignis)" : "");
        String groesse = row.groesse() == Groesse.BEURTEILUNGSPEGEL
                ? ""
                : ", " + row.groesse().text();
        if (names.contains(ort + zeit + groesse)) {
            return true;
        }
        return Wording.passed(row.ergebnis())
                && (names.contains(ort) || row.teilpegel().stream().anyMatch(part -> names.contains(part.quelle())));
    }

    /** Rules write such as "Quelle „Lüfter“", and rows only the name. */
    private static String name(String reference) {
        return QUOTED.matcher(reference).replaceFirst("$1");
    }
}
