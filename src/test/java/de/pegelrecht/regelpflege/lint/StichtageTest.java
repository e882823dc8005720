package de.pegelrecht.regelpflege.lint;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.regelwerk.engine.RuleSource;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StichtageTest {
    @ParameterizedTest
    @CsvSource({
        "02.01.2029, Nr. 1, Lücke",
        "31.12.2028, Nr. 1, Überschneidung",
        "01.01.2029, Nr. 1, ''",
        "02.01.2029, Nr. 2, ''"
    })
    void aSuccessorBeginsWhereItsRuleEnds(String beginn, String fundstelle, String erwartet) {
        List<RuleSource> regeln = List.of(
                new RuleSource("a.drl", 3, "Alt", "Nr. 1", "", "Pruefauftrag( vor(\"01.01.2029\") )"),
                new RuleSource("a.drl", 9, "Neu", fundstelle, "", "Pruefauftrag( ab(\"" + beginn + "\") )"));

        assertThat(Stichtage.pruefe(regeln).stream()
                        .map(fehler -> fehler.hint().split(":", -1)[0])
                        .collect(Collectors.joining()))
                .isEqualTo(erwartet);
    }
}
