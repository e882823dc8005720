package de.pegelrecht.regelwerk.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What a legal expert reads after a slip in a rule. */
class RuleCompilerTest {
    private static final String HEAD = """
            package regeln.sport;
            import de.pegelrecht.fakten.*;
            import de.pegelrecht.fall.Gebiet;
            import static de.pegelrecht.fakten.Funktionen.*;
            import static de.pegelrecht.fall.Gebiet.*;
            """;

    /** Begins in line 6, after the head. */
    private static final String RULE = """
            rule "A"
                @Fundstelle("Nr. 1")
            when
                Ort( innen )
            then
                insertLogical(zeile(WR).tags(50));
                insertLogical(zeile(WA).tags(55).ab("01.01.2020"));
            end
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            tags(55)             | tags(55,5)           | 12 | 55.5 statt 55,5
            "01.01.2020"         | „01.01.2020“         | 12 | typografisches Anführungszeichen
            "01.01.2020"         | "01.01.2020          | 12 | fehlt ein gerades Anführungszeichen
            tags(55)             | tags(–55)            | 12 | Gedankenstrich
            tags(50));           | tags(50))            | 11 | fehlt das Semikolon
            2020"));             | 2020"))              | 12 | fehlt das Semikolon
            tags(50));           | tags(50);            | 11 | nicht geschlossen
            Ort( innen )         | Ort( innen ))        | 9  | nicht geöffnet
            then                 | dann                 | 6  | fehlt „then“
            end                  | ''                   | 6  | fehlt „end“
            end                  | end Neu seit 2020    | 13 | gehört zu keiner Regel
            @Fundstelle("Nr. 1") | // @Fundstelle("1")  | 6  | „A“ fehlt die Fundstelle
            """)
    void aSlipOfThePenIsNamedAtItsLine(String old, String replacement, int line, String hint) {
        assertThat(message(RULE.replace(old, replacement)))
                .startsWith(Path.of("r/sport/a.drl") + ":" + line + ": ")
                .contains(hint)
                .hasLineCount(2);
    }

    @Test
    void anUnknownNameSuggestsTheNearestAtItsLine() {
        String[][] errors = {
            {"Ort( innen )", "Ortt( innen )", "Meinten Sie „Ort“?"},
            {"Ort( innen )", "Ort( inen )", "„Ort“ hat keine Angabe „inen“. Meinten Sie „innen“?"},
            {"Ort( innen )", "Ort( gebiet == Gebiet.KURGEBEIT )", "Meinten Sie „KURGEBIET“?"},
            {"zeile(WA)", "zeile(KRANKENHAS)", "Meinten Sie „KRANKENHAUS“?"},
            {"zeile(WA)", "ziele(WA)", "Die Funktion „ziele“ gibt es hier nicht. Meinten Sie „zeile“?"},
            {"insertLogical(zeile(WA)", "int i = 0.5; insertLogical(zeile(WA)", "Texte mit „String“."},
            {"tags(55)", "nachs(55)", "Meinten Sie „nachts“?"},
            {"tags(55)", "tags(55, 40)", "erwartet in der Klammer 1 Wert (Zahl), bekommt aber 2 Werte (Zahl, Zahl)."},
            {"tags(55)", "tags(\"55\")", "bekommt aber 1 Wert (Text in Anführungszeichen)."}
        };
        StringBuilder rules = new StringBuilder();
        for (int i = 0; i < errors.length; i++) {
            rules.append(RULE.replace("\"A\"", "\"A" + i + "\"").replace(errors[i][0], errors[i][1]));
        }
        List<String> messages = List.of(message(rules.toString()).split("\n\n", -1));
        assertThat(messages).hasSameSizeAs(errors);
        for (int i = 0; i < errors.length; i++) {
            int line = 8 * i + (errors[i][0].startsWith("Ort") ? 9 : 12);
            assertThat(messages.get(i))
                    .contains("a.drl:" + line + ": ", errors[i][2] + "\n", errors[i][1])
                    .doesNotContain("Drools");
        }
    }

    @Test
    void aComparisonOfUnlikeThingsIsTracedToItsRule() {
        assertThat(message(
                        RULE + RULE.replace("\"A\"", "\"B\"").replace("Ort( innen )", "Pruefauftrag( stichtag > 3 )")))
                .contains("a.drl:14: ", "Ungleiches");
    }

    private static String message(String rules) {
        RuleTexts texts = new RuleTexts(new TreeMap<>(Map.of("sport/a.drl", HEAD + rules)));
        return catchThrowableOfType(RegelnFehlerhaft.class, () -> RuleCompiler.compile(texts, Path.of("r")))
                .getMessage();
    }
}
