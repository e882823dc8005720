package de.pegelrecht.app.workshop.lint;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Geltung;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleFile.Outline;
import de.pegelrecht.regelwerk.engine.RuleFile.Span;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the days on which a dated table has two values for an area, or has lost the one it had. Rules with the same
 * clause and the same conditions make one table.
 */
final class DatedTableCheck {
    static final Pattern ROW = Pattern.compile("(?<![\\w$.])zeile\\s*\\(([^)]*)\\)");

    private static final Pattern FUNDSTELLE = Pattern.compile("@Fundstelle\\s*\\(\\s*\"(.*?)\"");
    private static final Pattern BOUND = Pattern.compile("\\.\\s*(ab|bis)\\s*\\(\\s*\"(.*?)\"");
    private static final Pattern ZEIT = Pattern.compile("\\.\\s*(tags|morgens|mittags|abends|nachts)\\s*\\(");

    /** In a comment beside a row, says that the law leaves its areas without a value after its last day. */
    private static final String REPEALED = "entfällt";

    private record Row(
            String file, int line, Set<Gebiet> gebiete, Geltung geltung, Set<String> zeiten, boolean repealed) {
        RuleError error(String hint) {
            return new RuleError(file, line, hint);
        }
    }

    private record Finding(Row row, String before, String after) {}

    private DatedTableCheck() {}

    static List<RuleError> check(List<RuleFile> files) {
        Map<String, List<Row>> tables = new LinkedHashMap<>();
        Set<String> unreadable = new HashSet<>();
        for (RuleFile file : files) {
            for (Outline rule : file.rules()) {
                Matcher fundstelle = FUNDSTELLE.matcher(file.text()).region(rule.rule(), rule.when());
                String name = (fundstelle.find() ? fundstelle.group(1) : "")
                        + file.text().substring(rule.when(), rule.then()).replaceAll("\\s", "");
                for (Span statement : file.statements(rule)) {
                    file.find(ROW, statement.from(), statement.to())
                            .ifPresent(match -> read(file, statement, match.group(1))
                                    .ifPresentOrElse(
                                            tables.computeIfAbsent(name, key -> new ArrayList<>())::add,
                                            () -> unreadable.add(name)));
                }
            }
        }
        // A mistyped area or date is reported as such, and not as the gap that it leaves.
        tables.keySet().removeAll(unreadable);
        return tables.values().stream().flatMap(DatedTableCheck::checkTable).toList();
    }

    private static Optional<Row> read(RuleFile file, Span statement, String names) {
        String text = file.text().substring(statement.from(), statement.to());
        Set<Gebiet> gebiete = names.isBlank() ? EnumSet.allOf(Gebiet.class) : EnumSet.noneOf(Gebiet.class);
        Geltung geltung = Geltung.IMMER;
        try {
            Pattern.compile("(\\w+)\\s*(?:,|$)")
                    .matcher(names)
                    .results()
                    .forEach(name -> gebiete.add(Gebiet.valueOf(name.group(1))));
            for (Matcher bound = BOUND.matcher(text); bound.find(); ) {
                geltung = bound.group(1).equals("ab") ? geltung.ab(bound.group(2)) : geltung.bis(bound.group(2));
            }
        } catch (IllegalArgumentException | RegelnFehlerhaft e) {
            return Optional.empty();
        }
        Set<String> zeiten =
                ZEIT.matcher(text).results().map(match -> match.group(1)).collect(Collectors.toSet());
        boolean repealed = file.content()
                .substring(statement.to())
                .lines()
                .findFirst()
                .orElse("")
                .contains(REPEALED);
        return Optional.of(new Row(file.path(), file.line(statement.from()), gebiete, geltung, zeiten, repealed));
    }

    private static Stream<RuleError> checkTable(List<Row> rows) {
        List<RuleError> errors = new ArrayList<>();
        for (Row row : rows) {
            if (row.geltung().bis().isBefore(row.geltung().von())) {
                return Stream.of(row.error("Diese Tabellenzeile endet, bevor sie beginnt. Prüfen Sie .ab und .bis."));
            }
            rows.stream()
                    .flatMap(other -> other.zeiten().stream())
                    .filter(zeit -> !row.zeiten().contains(zeit))
                    .sorted()
                    .findFirst()
                    .ifPresent(zeit -> errors.add(row.error(
                            "Dieser Tabellenzeile fehlt ." + zeit + "(…), das andere Zeilen der Tabelle haben.")));
        }
        Map<Finding, List<String>> findings = new LinkedHashMap<>();
        for (Gebiet gebiet : Gebiet.values()) {
            List<Row> sequence = rows.stream()
                    .filter(row -> row.gebiete().contains(gebiet))
                    .sorted(Comparator.comparing(row -> row.geltung().von()))
                    .toList();
            gapsAndOverlaps(sequence)
                    .forEach(finding -> findings.computeIfAbsent(finding, key -> new ArrayList<>())
                            .add(gebiet.name()));
        }
        findings.forEach((finding, gebiete) -> errors.add(finding.row()
                .error(finding.before()
                        + (gebiete.size() == Gebiet.values().length ? "alle Gebiete" : German.list(gebiete))
                        + finding.after())));
        return errors.stream();
    }

    /** Walks the rows of one area in the order of their first days. */
    private static List<Finding> gapsAndOverlaps(List<Row> sequence) {
        if (sequence.isEmpty()) {
            return List.of();
        }
        List<Finding> findings = new ArrayList<>();
        Row longest = sequence.get(0);
        for (Row row : sequence.subList(1, sequence.size())) {
            LocalDate end = longest.geltung().bis();
            LocalDate start = row.geltung().von();
            if (!start.isAfter(end)) {
                findings.add(overlap(longest, row));
            } else if (start.isAfter(end.plusDays(1)) && !longest.repealed()) {
                findings.add(new Finding(
                        row,
                        "Lücke in der Tabelle: Für ",
                        " gilt vom " + German.date(end.plusDays(1)) + " bis zum "
                                + German.date(start.minusDays(1))
                                + " kein Wert. Die neue Zeile muss am Tag nach dem .bis der alten (Zeile "
                                + longest.line() + ") beginnen."));
            }
            longest = row.geltung().bis().isAfter(end) ? row : longest;
        }
        if (!longest.geltung().bis().equals(LocalDate.MAX) && !longest.repealed()) {
            findings.add(new Finding(
                    longest,
                    "Lücke in der Tabelle: Für ",
                    " gilt ab dem " + German.date(longest.geltung().bis().plusDays(1)) + " kein Wert mehr. Ergänzen"
                            + " Sie eine Zeile mit .ab(…), oder schreiben Sie „// " + REPEALED
                            + "“ hinter diese, wenn das gewollt ist."));
        }
        return findings;
    }

    private static Finding overlap(Row earlier, Row later) {
        LocalDate start = later.geltung().von();
        String other =
                earlier.file().equals(later.file()) ? "Zeile " + earlier.line() : earlier.file() + ":" + earlier.line();
        boolean sameStart = start.equals(earlier.geltung().von());
        return new Finding(
                later,
                "Überschneidung in der Tabelle: Für ",
                (start.equals(LocalDate.MIN) ? " gilt" : " gilt am " + German.date(start)) + " auch " + other
                        + ". "
                        + (sameStart
                                ? "Nennen Sie ein Gebiet nur einmal, oder grenzen Sie die Zeilen mit .bis und .ab ab."
                                : "Beenden Sie jene mit .bis(\"" + German.date(start.minusDays(1)) + "\")."));
    }
}
