package de.pegelrecht.app.workshop.lint;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.workshop.Workspace;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleTexts;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LintReportTest {
    @Test
    void theShippedRulesAreClean() {
        assertThat(LintReport.checkTexts(RuleTexts.shipped())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            zeile(WA).bis("31.12.2019")     | zeile(WA).ab("02.01.2020")   | 6 | WA gilt vom 01.01.2020 bis zum 01.01.2020 kein
            zeile(WA).bis("01.01.2020")     | zeile(WA).ab("01.01.2020")   | 6 | WA gilt am 01.01.2020 auch Zeile 5
            zeile()                         | zeile(GE)                    | 6 | GE gilt auch Zeile 5
            zeile(WA, WS).bis("31.12.2019") | zeile(WA).ab("01.01.2020")   | 5 | WS gilt ab dem 01.01.2020 kein Wert mehr
            zeile(WA).bis("31.02.2019")     | zeile(WA).ab("01.03.2019")   | 5 | „31.02.2019“ ist kein Datum
            zeile(WA).tags(1).nachts(1)     | zeile(GE).tags(1)            | 6 | fehlt .nachts
            zeile(WA)  | zeile(GE).ab("02.01.2020").bis("01.01.2020")      | 6 | endet, bevor sie beginnt
            zeile(WA)                       | rangfolge("A", "Fehlt")      | 6 | Regel, die es nicht gibt
            """)
    void aFaultyTableIsFound(String one, String other, int line, String hint) {
        assertFound("", "insertLogical(" + one + ");\ninsertLogical(" + other + ");", line, hint);
    }

    @Test
    void rowsThatMeetOrAreRepealedAreNoGap() {
        assertThat(read("", """
                insertLogical(zeile(WA).ab("01.03.2020"));
                insertLogical(zeile(WA, WS).bis("29.02.2020"));  // WS entfällt
                insertLogical(zeile(MU).ab("01.01.2021"));""")).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "insert(new InKraft());",
                "delete($ort);",
                "while (true) { }",
                "if (wert > 1) insertLogical(new InKraft());",
                "System.out.println(wert);",
                "long zeit = System.nanoTime();"
            })
    void aConsequenceOnlyInsertsFacts(String statement) {
        assertFound(
                "",
                "double wert = 1; insertLogical(hinweis(\"insert(; {}\", wert));\n" + statement,
                6,
                "nur mit insertLogical");
    }

    @ParameterizedTest
    @CsvSource({"salience 5, rangfolge.drl", "date-effective \"01-Jan-2020\", Uhr des Rechners"})
    void aRuleDependsOnNeitherOrderNorClock(String attribute, String hint) {
        assertFound(attribute, "", 2, hint);
    }

    @Test
    void aLoopIsFoundAndBlamedOnTheRuleThatDrivesIt() {
        Workspace shipped = Workspace.shipped();
        SortedMap<String, String> files = new TreeMap<>(shipped.rules().texts().files());
        files.put("baulaerm/neu.drl", """
                package regeln.baulaerm;
                rule "Mitläufer" @Fundstelle("Nr. 1")
                when Inkrafttreten()
                then insertLogical(hinweis("Noch einer."));
                end
                rule "Anstoß" @Fundstelle("Nr. 2")
                when Berechnet()
                then insertLogical(new Inkrafttreten(datum("01.01.1900")));
                end
                rule "Kreisel" @Fundstelle("Nr. 3")
                when Inkrafttreten( $tag : tag )
                then insertLogical(new Inkrafttreten($tag.plusDays(1)));
                end
                """);
        SortedMap<String, String> features = new TreeMap<>(shipped.features());
        features.keySet().removeIf(file -> !file.startsWith("baulaerm/"));
        Workspace folder = new Workspace(shipped.rules().withTexts(new RuleTexts(files)), features, "");
        assertThat(LintReport.of(folder, share -> {}).errors())
                .singleElement()
                .asString()
                .contains("neu.drl:10: ", "zu keinem Ende", "„Kreisel“ (Nr. 3)", "features/baulaerm/")
                .doesNotContain("Mitläufer", "Anstoß");
    }

    private static void assertFound(String attribute, String consequence, int line, String hint) {
        assertThat(read(attribute, consequence)).singleElement().satisfies(error -> {
            assertThat(error.line()).isEqualTo(line);
            assertThat(error.hint()).contains(hint);
        });
    }

    /** The consequence begins in line 5. */
    private static List<RuleError> read(String attribute, String consequence) {
        String text = "package regeln.sport;\nrule \"A\" @Fundstelle(\"Nr. 1\") " + attribute
                + "\nwhen $ort : Ort()\nthen\n" + consequence + "\nend\n";
        return LintReport.checkTexts(new RuleTexts(new TreeMap<>(Map.of("sport/a.drl", text))));
    }
}
