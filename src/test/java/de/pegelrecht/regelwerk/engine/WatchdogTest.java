package de.pegelrecht.regelwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Regel;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Any record serves as a fact here: a {@link Regel} named "böse" sets the faulty rule off. */
class WatchdogTest {
    private static final String RULES = """
            package regeln.talaerm;
            import de.pegelrecht.fakten.Regel;
            rule "Unbeteiligt" @Fundstelle("A") when Regel() then insertLogical("gelaufen"); end
            rule "Neu" @Fundstelle("B") when %s then %s
            end
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Regel(name == "böse")              | while (true) {}                         | zu keinem Ende
            Regel(name == "böse")              | while (true);                          | zu keinem Ende
            Regel(name == "böse")              | int i = 0; do { i++; } while (i != i + 1); | zu keinem Ende
            Regel(name == "böse")              | while (true) try { Thread.sleep(9); } catch (Exception e) {} | zu keinem Ende
            Regel(name == "böse")              | new Object() { int f() { return f() + 1; } }.f(); | selbst aufruft
            Regel(name == "böse")              | long[] viel = new long[Integer.MAX_VALUE]; | Arbeitsspeicher
            """)
    void aRuleWithoutEndIsNamedAndTheNextCaseRuns(String when, String then, String message) {
        RuleSet rules = rules(when, then);
        assertThatThrownBy(() -> run(rules, 1, "böse"))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContainingAll("„Neu“", "neu.drl:4", message)
                .hasMessageNotContaining("Unbeteiligt");
        assertThat(run(rules, 1, "gut")).contains("gelaufen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Regel(name matches \"(.*a){40}b\")", "Regel($n : name) eval($n.matches(\"(.*a){40}b\"))"})
    void aConditionWithoutEndIsNamed(String when) {
        assertThatThrownBy(() -> run(rules(when, ""), 1, "a".repeat(99)))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContainingAll("„Neu“", "neu.drl:4", "zu keinem Ende");
    }

    @Test
    void theLimitHoldsForAStepAndNotForTheRun() {
        assertThat(run(rules("Regel($n : fundstelle)", "Thread.sleep(5); insertLogical($n);"), 300, "gut"))
                .hasSize(301);
    }

    @Test
    void loopsThatEndMeanWhatTheyDid() {
        String then = """
                int n = 0;
                for (int i : new int[3]) for (int j : new int[2]) n++;
                if (n == 0) while (n < 99) n++; else n += 10;
                do n++; while (n < 20);
                insertLogical("while (n) " + n);""";
        assertThat(run(rules("Regel()", then), 1, "gut")).contains("while (n) 20");
    }

    private static RuleSet rules(String when, String then) {
        RuleTexts texts = new RuleTexts(new TreeMap<>(Map.of("talaerm/neu.drl", RULES.formatted(when, then))));
        Path folder = Path.of("eigene");
        Map<List<RuleSource>, Integer> shortenedLimits = new HashMap<>();
        List<RuleSource> all = new StuckRuleFinder(texts, folder).rules();
        shortenedLimits.put(all, 1000);
        all.forEach(rule -> shortenedLimits.put(List.of(rule), 1000));
        return new RuleSet(RuleCompiler.compile(texts, folder), "", new Watchdog(texts, folder, shortenedLimits));
    }

    private static List<String> run(RuleSet rules, int facts, String name) {
        try (Session session = rules.newSession()) {
            Stream.iterate(0, i -> i + 1).limit(facts).forEach(i -> session.insert(new Regel(name, "Nr. " + i)));
            session.fire();
            return session.facts().all(String.class);
        }
    }
}
