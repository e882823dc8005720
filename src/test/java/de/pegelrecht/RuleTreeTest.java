package de.pegelrecht;

import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.fakten.Regel;
import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.verkehr.rechnung.Anlagenverkehrsrechnung;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** The conventions of rules/ and features/. */
class RuleTreeTest {
    private static final Path RULES = Path.of("rules");
    private static final Pattern RULE = Pattern.compile("(?m)^rule \"(.*)\"");

    @Test
    void theBuildHasCompiledEveryRule() throws IOException {
        for (Regelwerk<?> regelwerk : Regelwerke.ALLE) {
            assertThat(RuleRepository.shipped().ruleSet(regelwerk.regelordner()).rules())
                    .extracting(Regel::name)
                    .isNotEmpty()
                    .containsExactlyInAnyOrderElementsOf(ruleNames(regelwerk));
        }
    }

    @Test
    void theBuildHasCompiledTheRulesThatOnlySomeCasesLoad() throws IOException {
        List<String> folders = Anlagenverkehrsrechnung.REGELORDNER;
        assertThat(RuleRepository.shipped().ruleSet(folders).rules())
                .extracting(Regel::name)
                .containsExactlyInAnyOrderElementsOf(findAll(folders, RULE, ".drl"));
    }

    @Test
    void aPartOfAFolderHasOnlyItsOwnRules() {
        assertThat(RuleRepository.shipped().ruleSet(List.of("talaerm/nr-6-5-*")).rules())
                .extracting(Regel::name)
                .contains("Ruhezeitenzuschlag")
                .doesNotContain("Tag und Nacht", "Messabschlag");
    }

    @Test
    void everyClauseHasAFeatureOfTheSameName() throws IOException {
        for (Path file : SampleCases.files(RULES)) {
            if (!Set.of("begriffe.drl", "rangfolge.drl")
                    .contains(file.getFileName().toString())) {
                assertThat(Path.of("features", RULES.relativize(file).toString().replace(".drl", ".feature")))
                        .exists();
            }
        }
    }

    @Test
    void aTableOfPrecedenceNamesOnlyRulesThatExist() throws IOException {
        for (Regelwerk<?> regelwerk : Regelwerke.ALLE) {
            List<String> named = findAll(
                    regelwerk.regelordner(), Pattern.compile("(?m)^ {8}\"(.*)\"(?:,|\\)\\);)$"), "rangfolge.drl");
            List<String> known = ruleNames(regelwerk);
            known.addAll(findAll(Anlagenverkehrsrechnung.REGELORDNER, RULE, ".drl"));
            known.addAll(findAll(List.of("verkehr/vergleich"), RULE, ".drl"));
            assertThat(named).isNotEmpty().doesNotHaveDuplicates().isSubsetOf(known);
        }
    }

    @Test
    void noRuleDependsOnOrderOrChangesAFact() throws IOException {
        for (Path file : SampleCases.files(RULES)) {
            assertThat(Files.readString(file))
                    .doesNotContainPattern("salience|\\b(insert|update|modify|delete|retract)\\(");
        }
    }

    private static List<String> ruleNames(Regelwerk<?> regelwerk) throws IOException {
        return findAll(regelwerk.regelordner(), RULE, ".drl");
    }

    private static List<String> findAll(List<String> folders, Pattern pattern, String extension) throws IOException {
        List<String> names = new ArrayList<>();
        for (Path file : SampleCases.files(RULES)) {
            if (file.toString().endsWith(extension)
                    && folders.stream().map(RULES::resolve).anyMatch(file.getParent()::equals)) {
                pattern.matcher(Files.readString(file)).results().forEach(match -> names.add(match.group(1)));
            }
        }
        return names;
    }
}
