package de.pegelrecht.app.workshop.comparison;

import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules that differ between two sets. Comments, spacing and the file that a rule stands in do not count. */
final class RuleChanges {
    private final Map<String, String> citations = new HashMap<>();

    RuleChanges(RuleRepository before, RuleRepository after) {
        Map<String, RuleSource> oldRules = new HashMap<>();
        before.texts().rules().forEach(rule -> oldRules.put(rule.id(), rule));
        for (RuleSource newer : after.texts().rules()) {
            RuleSource older = oldRules.remove(newer.id());
            if (older == null) {
                note(newer, after, "neu");
            } else if (!String.join("", lines(older)).equals(String.join("", lines(newer)))) {
                note(newer, after, "geändert" + changedLines(older, newer));
            }
        }
        oldRules.values().forEach(older -> note(older, before, "gestrichen"));
    }

    /** Name, clause, place and kind of change; empty for a rule that is the same. */
    Optional<String> citation(RuleSource rule) {
        return Optional.ofNullable(citations.get(rule.id()));
    }

    int count() {
        return citations.size();
    }

    private void note(RuleSource rule, RuleRepository repository, String kind) {
        citations.put(rule.id(), ObservedRun.cite(rule, repository) + ", " + kind);
    }

    private static String changedLines(RuleSource older, RuleSource newer) {
        Set<String> known = new HashSet<>(lines(older));
        List<String> lines = lines(newer);
        List<String> numbers = IntStream.range(0, lines.size())
                .filter(i -> !lines.get(i).isEmpty() && !known.contains(lines.get(i)))
                .mapToObj(i -> Integer.toString(newer.line() + i))
                .toList();
        return numbers.isEmpty() ? "" : " in Zeile " + German.list(numbers);
    }

    private static List<String> lines(RuleSource rule) {
        return RuleFile.of(rule.file(), rule.text())
                .text()
                .lines()
                .map(line -> line.replaceAll("\\s", ""))
                .toList();
    }
}
