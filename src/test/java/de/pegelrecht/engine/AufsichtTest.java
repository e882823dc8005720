package de.pegelrecht.engine;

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
class AufsichtTest {
    private static final String REGELN = """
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
    void aRuleWithoutEndIsNamedAndTheNextCaseRuns(String wenn, String dann, String meldung) {
        Regelsatz regeln = regeln(wenn, dann);
        assertThatThrownBy(() -> laufe(regeln, 1, "böse"))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContainingAll("„Neu“", "neu.drl:4", meldung)
                .hasMessageNotContaining("Unbeteiligt");
        assertThat(laufe(regeln, 1, "gut")).contains("gelaufen");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Regel(name matches \"(.*a){40}b\")", "Regel($n : name) eval($n.matches(\"(.*a){40}b\"))"})
    void aConditionWithoutEndIsNamed(String wenn) {
        assertThatThrownBy(() -> laufe(regeln(wenn, ""), 1, "a".repeat(99)))
                .isInstanceOf(RegelnFehlerhaft.class)
                .hasMessageContainingAll("„Neu“", "neu.drl:4", "zu keinem Ende");
    }

    @Test
    void theLimitHoldsForAStepAndNotForTheRun() {
        assertThat(laufe(regeln("Regel($n : fundstelle)", "Thread.sleep(5); insertLogical($n);"), 300, "gut"))
                .hasSize(301);
    }

    @Test
    void loopsThatEndMeanWhatTheyDid() {
        String dann = """
                int n = 0;
                for (int i : new int[3]) for (int j : new int[2]) n++;
                if (n == 0) while (n < 99) n++; else n += 10;
                do n++; while (n < 20);
                insertLogical("while (n) " + n);""";
        assertThat(laufe(regeln("Regel()", dann), 1, "gut")).contains("while (n) 20");
    }

    private static Regelsatz regeln(String wenn, String dann) {
        Regeltexte texte = new Regeltexte(new TreeMap<>(Map.of("talaerm/neu.drl", REGELN.formatted(wenn, dann))));
        Path ordner = Path.of("eigene");
        Map<List<Regelquelle>, Integer> gekuerzt = new HashMap<>();
        List<Regelquelle> alle = new Verdacht(texte, ordner).regeln();
        gekuerzt.put(alle, 1000);
        alle.forEach(regel -> gekuerzt.put(List.of(regel), 1000));
        return new Regelsatz(Uebersetzer.uebersetze(texte, ordner), "", new Aufsicht(texte, ordner, gekuerzt));
    }

    private static List<String> laufe(Regelsatz regeln, int fakten, String name) {
        try (Sitzung sitzung = regeln.neueSitzung()) {
            Stream.iterate(0, i -> i + 1).limit(fakten).forEach(i -> sitzung.fuegeEin(new Regel(name, "Nr. " + i)));
            sitzung.feuere();
            return sitzung.alle(String.class);
        }
    }
}
