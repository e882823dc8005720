package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.fakten.Regel;
import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.verkehrsweg.Anlagenverkehrsrechnung;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The conventions of rules/ and features/. */
class RegelbaumTest {
    private static final Path REGELN = Path.of("rules");
    private static final Pattern REGEL = Pattern.compile("(?m)^rule \"(.*)\"");

    @Test
    void theBuildHasCompiledEveryRule() throws IOException {
        for (Regelwerk<?> regelwerk : Regelwerke.ALLE) {
            assertThat(RuleRepository.shipped().ruleSet(regelwerk.regelordner()).rules())
                    .extracting(Regel::name)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(regelnamen(regelwerk));
        }
    }

    @Test
    void theBuildHasCompiledTheRulesThatOnlySomeCasesLoad() throws IOException {
        List<String> ordner = Anlagenverkehrsrechnung.REGELORDNER;
        assertThat(RuleRepository.shipped().ruleSet(ordner).rules())
                .extracting(Regel::name)
                .containsExactlyInAnyOrderElementsOf(treffer(ordner, REGEL, ".drl"));
    }

    @Test
    void everyClauseHasAFeatureOfTheSameName() throws IOException {
        for (Path datei : Faelle.dateien(REGELN)) {
            if (!Set.of("begriffe.drl", "rangfolge.drl")
                    .contains(datei.getFileName().toString())) {
                assertThat(Path.of(
                                "features", REGELN.relativize(datei).toString().replace(".drl", ".feature")))
                        .exists();
            }
        }
    }

    @Test
    void aTableOfPrecedenceNamesOnlyRulesThatExist() throws IOException {
        for (Regelwerk<?> regelwerk : Regelwerke.ALLE) {
            List<String> genannt = treffer(
                    regelwerk.regelordner(), Pattern.compile("(?m)^ {8}\"(.*)\"(?:,|\\)\\);)$"), "rangfolge.drl");
            List<String> bekannt = regelnamen(regelwerk);
            bekannt.addAll(treffer(Anlagenverkehrsrechnung.REGELORDNER, REGEL, ".drl"));
            assertThat(genannt).isNotEmpty().doesNotHaveDuplicates().isSubsetOf(bekannt);
        }
    }

    @Test
    void noRuleDependsOnOrderOrChangesAFact() throws IOException {
        for (Path datei : Faelle.dateien(REGELN)) {
            assertThat(Files.readString(datei))
                    .doesNotContainPattern("salience|\\b(insert|update|modify|delete|retract)\\(");
        }
    }

    private static List<String> regelnamen(Regelwerk<?> regelwerk) throws IOException {
        return treffer(regelwerk.regelordner(), REGEL, ".drl");
    }

    private static List<String> treffer(List<String> ordner, Pattern muster, String endung) throws IOException {
        List<String> namen = new ArrayList<>();
        for (Path datei : Faelle.dateien(REGELN)) {
            if (datei.toString().endsWith(endung)
                    && ordner.stream().map(REGELN::resolve).anyMatch(datei.getParent()::equals)) {
                muster.matcher(Files.readString(datei)).results().forEach(fund -> namen.add(fund.group(1)));
            }
        }
        return namen;
    }
}
