package de.pegelrecht.app.workshop.lint;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds a rule that ends on another day than the one on which its successor for the same clause begins. */
final class SuccessorCheck {
    private static final Pattern CONDITION =
            Pattern.compile("(?<![\\w.])(ab|vor)\\s*\\(\\s*\"(\\d\\d\\.\\d\\d\\.\\d{4})\"");

    private SuccessorCheck() {}

    static List<RuleError> check(List<RuleSource> rules) {
        List<RuleError> errors = new ArrayList<>();
        for (RuleSource rule : rules) {
            day(rule, "vor")
                    .ifPresent(end -> successorStart(rule, rules)
                            .filter(start -> !start.equals(end))
                            .ifPresent(start -> errors.add(error(rule, end, start))));
        }
        return errors;
    }

    private static Optional<LocalDate> successorStart(RuleSource rule, List<RuleSource> rules) {
        return rules.stream()
                .filter(other -> other.fundstelle().equals(rule.fundstelle()))
                .flatMap(other -> day(other, "ab").stream())
                .filter(day(rule, "ab").orElse(LocalDate.MIN)::isBefore)
                .min(Comparator.naturalOrder());
    }

    private static RuleError error(RuleSource rule, LocalDate end, LocalDate start) {
        String hint = (start.isAfter(end) ? "Lücke" : "Überschneidung") + ": Diese Regel gilt vor dem "
                + German.date(end) + ", die nächste mit derselben Fundstelle ab dem " + German.date(start)
                + ". Nennen Sie in vor(…) und ab(…) denselben Tag, oder unterscheiden Sie die Fundstellen.";
        return new RuleError(rule.file(), rule.line(), hint);
    }

    private static Optional<LocalDate> day(RuleSource rule, String word) {
        try {
            return CONDITION
                    .matcher(rule.text().replaceAll("//.*", ""))
                    .results()
                    .filter(match -> match.group(1).equals(word))
                    .findFirst()
                    .map(match -> Funktionen.datum(match.group(2)));
        } catch (RegelnFehlerhaft e) {
            // An impossible date is reported as such.
            return Optional.empty();
        }
    }
}
