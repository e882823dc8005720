package de.pegelrecht.app.workshop.lint;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.regelwerk.engine.RuleSource;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SuccessorCheckTest {
    @ParameterizedTest
    @CsvSource({
        "02.01.2029, Nr. 1, Lücke",
        "31.12.2028, Nr. 1, Überschneidung",
        "01.01.2029, Nr. 1, ''",
        "02.01.2029, Nr. 2, ''"
    })
    void aSuccessorBeginsWhereItsRuleEnds(String start, String fundstelle, String expected) {
        List<RuleSource> rules = List.of(
                new RuleSource("a.drl", 3, "Alt", "Nr. 1", "", "Pruefauftrag( vor(\"01.01.2029\") )"),
                new RuleSource("a.drl", 9, "Neu", fundstelle, "", "Pruefauftrag( ab(\"" + start + "\") )"));

        assertThat(SuccessorCheck.check(rules).stream()
                        .map(error -> error.hint().split(":", -1)[0])
                        .collect(Collectors.joining()))
                .isEqualTo(expected);
    }
}
