package de.pegelrecht.regelpflege.lint;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.regelpflege.Arbeitsordner;
import de.pegelrecht.regelwerk.engine.RuleError;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleTexts;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RegelpruefungTest {
    @Test
    void theShippedRulesAreClean() {
        assertThat(Regelpruefung.lies(RuleRepository.shipped().texts())).isEmpty();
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
    void aFaultyTableIsFound(String eine, String andere, int zeile, String hinweis) {
        findet("", "insertLogical(" + eine + ");\ninsertLogical(" + andere + ");", zeile, hinweis);
    }

    @Test
    void rowsThatMeetOrAreRepealedAreNoGap() {
        assertThat(lies("", """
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
    void aConsequenceOnlyInsertsFacts(String anweisung) {
        findet(
                "",
                "double wert = 1; insertLogical(hinweis(\"insert(; {}\", wert));\n" + anweisung,
                6,
                "nur mit insertLogical");
    }

    @ParameterizedTest
    @CsvSource({"salience 5, rangfolge.drl", "date-effective \"01-Jan-2020\", Uhr des Rechners"})
    void aRuleDependsOnNeitherOrderNorClock(String attribut, String hinweis) {
        findet(attribut, "", 2, hinweis);
    }

    @Test
    void aLoopIsFoundAndBlamedOnTheRuleThatDrivesIt() {
        Arbeitsordner geliefert = Arbeitsordner.mitgeliefert();
        SortedMap<String, String> dateien =
                new TreeMap<>(geliefert.regeln().texts().files());
        dateien.put("baulaerm/neu.drl", """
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
        SortedMap<String, String> features = new TreeMap<>(geliefert.features());
        features.keySet().removeIf(datei -> !datei.startsWith("baulaerm/"));
        Arbeitsordner ordner = new Arbeitsordner(geliefert.regeln().withTexts(new RuleTexts(dateien)), features, "");
        assertThat(Regelpruefung.von(ordner, anteil -> {}).fehler())
                .singleElement()
                .asString()
                .contains("neu.drl:10: ", "zu keinem Ende", "„Kreisel“ (Nr. 3)", "features/baulaerm/")
                .doesNotContain("Mitläufer", "Anstoß");
    }

    private static void findet(String attribut, String folge, int zeile, String hinweis) {
        assertThat(lies(attribut, folge)).singleElement().satisfies(fehler -> {
            assertThat(fehler.line()).isEqualTo(zeile);
            assertThat(fehler.hint()).contains(hinweis);
        });
    }

    /** The consequence begins in line 5. */
    private static List<RuleError> lies(String attribut, String folge) {
        String text = "package regeln.sport;\nrule \"A\" @Fundstelle(\"Nr. 1\") " + attribut
                + "\nwhen $ort : Ort()\nthen\n" + folge + "\nend\n";
        return Regelpruefung.lies(new RuleTexts(new TreeMap<>(Map.of("sport/a.drl", text))));
    }
}
