package de.pegelrecht.app.workshop.comparison;

import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.engine.RuleSource;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules behind a changed row. A rule that says the same in both derivations is no cause, even if it was
 * edited; nor is an unedited one that only passes a changed value on.
 */
record CauseFinder(ObservedRun before, ObservedRun after, RuleChanges changes) {
    private static final Pattern DATE = Pattern.compile("\\b\\d{1,2}\\.\\d{1,2}\\.\\d{4}\\b");
    private static final Pattern TABLE = Pattern.compile("(?<![\\w$.])zeile\\s*\\(");
    private static final String CAUSE = "Ursache: ";
    private static final String POSSIBLE_CAUSE = "Mögliche Ursache: ";

    /**
     * One step of a derivation.
     *
     * @param statement what of it bears on the row: of a table's line only the value for the row's time
     * @param dates the text in which to look for the days on which it depends
     */
    private record Step(RuleSource rule, String statement, String dates) {
        boolean sameAs(Step other) {
            return rule.id().equals(other.rule.id()) && statement.equals(other.statement);
        }
    }

    /** Either row may be missing; without both, it is about the case as a whole. */
    List<String> of(Optional<Pruefung> older, Optional<Pruefung> newer) {
        List<Step> oldSteps = older.map(row -> steps(before, row)).orElse(List.of());
        List<Step> newSteps = newer.map(row -> steps(after, row)).orElse(List.of());
        List<Step> differing = Stream.concat(without(newSteps, oldSteps), without(oldSteps, newSteps))
                .toList();
        return changes.count() > 0 ? editedRules(differing) : datedRules(differing);
    }

    private List<String> editedRules(List<Step> differing) {
        List<String> sure = citations(differing.stream().map(Step::rule));
        // Some rules, such as a table of precedence, act without leaving a step in any derivation.
        List<String> silent = citations(fired().filter(rule -> !before.shows(rule) && !after.shows(rule)));
        List<String> further = sure.isEmpty() && silent.isEmpty() ? citations(fired()) : silent;
        boolean certain = sure.isEmpty() && citations(fired()).size() == 1;
        return Stream.concat(
                        sure.stream().map(CAUSE::concat),
                        further.stream().map((certain ? CAUSE : POSSIBLE_CAUSE)::concat))
                .toList();
    }

    /** Those that name a day between the two runs; failing that, the first that works with the day itself. */
    private List<String> datedRules(List<Step> differing) {
        List<RuleSource> onOneSide = fired().filter(rule -> before.hasFired(rule) != after.hasFired(rule))
                .toList();
        Stream<RuleSource> fallentscheidung = onOneSide.stream()
                .filter(rule -> rule.fundstelle().equals(before.ergebnis().fundstelle())
                        || rule.fundstelle().equals(after.ergebnis().fundstelle()))
                .filter(rule -> readsStichtag(rule) || namesDayBetween(rule.text()));
        Stream<RuleSource> dated =
                differing.stream().filter(step -> namesDayBetween(step.dates())).map(Step::rule);
        Stream<RuleSource> reading = differing.stream().map(Step::rule).filter(CauseFinder::readsStichtag);
        return Stream.of(
                        cite(CAUSE, dated),
                        cite(CAUSE, fallentscheidung),
                        cite(POSSIBLE_CAUSE, onOneSide.stream().filter(rule -> namesDayBetween(rule.text()))),
                        cite(POSSIBLE_CAUSE, reading.limit(1)),
                        cite(POSSIBLE_CAUSE, onOneSide.stream().filter(CauseFinder::readsStichtag)))
                .filter(rules -> !rules.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static boolean readsStichtag(RuleSource rule) {
        return rule.text().contains("stichtag");
    }

    private boolean namesDayBetween(String text) {
        LocalDate one = before.ergebnis().stichtag();
        LocalDate other = after.ergebnis().stichtag();
        return DATE.matcher(text)
                .results()
                .flatMap(match -> CaseFile.date(match.group()).stream())
                .anyMatch(day -> Integer.signum(day.compareTo(one)) != Integer.signum(day.compareTo(other)));
    }

    private Stream<RuleSource> fired() {
        return Stream.concat(after.fired().stream(), before.fired().stream());
    }

    private List<String> citations(Stream<RuleSource> rules) {
        return rules.flatMap(rule -> changes.citation(rule).stream()).distinct().toList();
    }

    private List<String> cite(String kind, Stream<RuleSource> rules) {
        return rules.map(rule -> kind + ObservedRun.cite(rule, after.rules()))
                .distinct()
                .toList();
    }

    private static Stream<Step> without(List<Step> own, List<Step> others) {
        return own.stream().filter(step -> others.stream().noneMatch(step::sameAs));
    }

    private static List<Step> steps(ObservedRun run, Pruefung row) {
        return row.herleitung().stream()
                .flatMap(step -> run.rule(step).stream().map(rule -> step(rule, step.text(), row.zeit())))
                .toList();
    }

    private static Step step(RuleSource rule, String text, @Nullable Zeit zeit) {
        if (zeit == null || !TABLE.matcher(rule.text()).find()) {
            return new Step(rule, text, rule.text());
        }
        Matcher value = Pattern.compile("[:,] (" + Pattern.quote(zeit.text()) + " \\S+) dB")
                .matcher(text);
        return new Step(rule, value.find() ? value.group(1) : text, text);
    }
}
