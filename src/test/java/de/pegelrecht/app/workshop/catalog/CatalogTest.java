package de.pegelrecht.app.workshop.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.app.workshop.Workspace;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            6.5                | TA Lärm Nr. 6.5 Satz 1               | true
            ta-laerm nr.6.5    | TA Lärm Nr. 6.5 Satz 1               | true
            6                  | TA Lärm Nr. 6.5 Satz 1               | true
            6.5 S. 2           | TA Lärm Nr. 6.5 Satz 1 und 2         | true
            6.4                | TA Lärm Nr. 6.5 i. V. m. Nr. 6.4     | true
            §2 Absatz 5        | 18. BImSchV § 2 Abs. 5 Satz 2        | true
            Nr. A.2.4          | TA Lärm Anhang A.2.4.3               | true
            Nr. 1 Buchstabe b  | TA Lärm Nr. 1 Abs. 2 Buchst. b       | true
            6.5                | TA Lärm Nr. 16.5                     | false
            6.5                | TA Lärm Nr. 6.51                     | false
            2.4                | TA Lärm Anhang A.2.4                 | false
            TA Lärm 6.5        | AVV Baulärm Nr. 6.5                  | false
            § 5                | 18. BImSchV § 2 Abs. 5               | false
            5                  | 18. BImSchV § 2 Abs. 5               | false
            16. BImSchV § 2    | 18. BImSchV § 2 Abs. 5               | false
            Nr.                | TA Lärm Nr. 6.5                      | false
            """)
    void aClauseIsFoundHoweverItIsCited(String citation, String fundstelle, boolean matches) {
        assertThat(new FundstelleSearch(citation).matches(fundstelle)).isEqualTo(matches);
    }

    @Test
    void aTypingErrorSuggestsTheNearestClause() {
        assertThat(new FundstelleSearch("TA Lerm 6.5")
                        .similar(List.of("AVV Baulärm Nr. 6.5", "TA Lärm Nr. 6.4", "TA Lärm Nr. 6.5")))
                .containsExactly("TA Lärm Nr. 6.5");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Pruefauftrag( ab("01.02.2003"), vor("04.05.2006") )        | nur für Stichtage ab dem 01.02.2003 und vor dem 04.05.2006
            not Pruefauftrag( ab("01.02.2003") )                       | der Regeltext nennt den 01.02.2003
            Ort() or~Pruefauftrag( ab("01.02.2003") )                  | der Regeltext nennt den 01.02.2003
            Pruefauftrag() // früher ab("01.02.2003")                  | keine eigene Befristung
            insertLogical(zeile(WA).tags(1));                          | keine eigene Befristung
            insertLogical(zeile(WA)~.bis("01.02.2003")); insertLogical(zeile(WR)); | 1 Zeile bis zum 01.02.2003; 1 Zeile unbefristet
            """)
    void validityIsReadOffTheRule(String lines, String geltung) {
        assertThat(GeltungText.of("when\n" + lines.replace('~', '\n') + "\nend"))
                .isEqualTo(geltung);
    }

    @Test
    void eachLinkOfThePageHasExactlyOneTarget() {
        String html = CatalogPage.of(Catalog.of(Workspace.shipped()), false);
        List<String> targets = all(" id=\"(.*?)\"", html).map(id -> "#" + id).toList();

        assertThat(targets).doesNotHaveDuplicates().contains("#ta-laerm-nr-6-5", "#18-bimschv-par-2-abs-2");
        assertThat(all(" (?:href|src)=\"(.*?)\"", html)).isNotEmpty().isSubsetOf(targets);
        assertThat(html)
                .containsSubsequence(">Nr. 6.5 ", ">Nr. 10 ", ">Anhang A.1.4 ", "</nav>")
                .doesNotContain("Geänderte Regeln");
    }

    private static Stream<String> all(String pattern, String text) {
        return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1));
    }
}
