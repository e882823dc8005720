package de.pegelrecht.app.workshop;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.regelwerk.engine.RuleTexts;
import de.pegelrecht.text.German;
import de.pegelrecht.text.TextFolder;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.stream.Stream;

/**
 * The rules and the features that a legal expert works on.
 *
 * @param features the text of each by its path below the features folder
 * @param equivalentMutants the list of mutants that change nothing
 */
public record Workspace(RuleRepository rules, SortedMap<String, String> features, String equivalentMutants) {
    public static final String FEATURES = "features";
    public static final String EQUIVALENT_MUTANTS = "gleichwertige-mutanten.txt";
    private static final String EXTENSION = ".feature";

    public static Workspace shipped() {
        return withShippedFeatures(RuleRepository.shipped());
    }

    /** Takes a folder with rules/ and features/, or a bare rules folder, which is then tested by the shipped features. */
    public static Workspace fromFolder(Path folder) {
        RuleRepository rules = RuleRepository.fromFolder(folder);
        Path whole = folder.toAbsolutePath().normalize();
        Path export = whole.endsWith("rules") && !Files.isDirectory(whole.resolve("rules"))
                ? requireNonNull(whole.getParent())
                : folder;
        Path features = export.resolve(FEATURES);
        try {
            rejectMisplaced(export.resolve("rules"), Integer.MAX_VALUE, "feature");
            rejectMisplaced(features, Integer.MAX_VALUE, "drl");
            if (Files.isDirectory(folder.resolve("rules"))) {
                rejectMisplaced(folder, 1, "drl|feature");
            }
            if (!Files.isDirectory(features)) {
                return withShippedFeatures(rules);
            }
            return new Workspace(
                    rules,
                    TextFolder.read(features, EXTENSION),
                    TextFolder.read(features, EQUIVALENT_MUTANTS).getOrDefault(EQUIVALENT_MUTANTS, ""));
        } catch (TextFolder.DamagedFile e) {
            throw new RegelnFehlerhaft(String.valueOf(e.getMessage()), e);
        } catch (IOException | UncheckedIOException e) {
            throw new RegelnFehlerhaft(
                    "Der Ordner " + German.quote(export.toString())
                            + " lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte.",
                    e);
        }
    }

    /** The name of the feature file that goes with a rule file. */
    public static String featureFor(String ruleFile) {
        return ruleFile.substring(0, ruleFile.lastIndexOf('.')) + EXTENSION;
    }

    /** Names a line of a feature file in a message. */
    public static String featureLine(String file, int line) {
        return FEATURES + "/" + file + ":" + line;
    }

    /** The sentence with which output says that the rules are not the shipped ones; empty if they are. */
    public String notice() {
        return rules.texts().equals(RuleTexts.shipped())
                ? ""
                : "Geänderte Regeln: Sie weichen von den mitgelieferten ab.";
    }

    /** The files that hold a rule, by their path below the rules folder. */
    public List<String> ruleFiles() {
        return rules.texts().rules().stream().map(RuleSource::file).distinct().toList();
    }

    /** Tells a folder of rules from a folder of cases. */
    public static boolean existsIn(Path folder) {
        return Files.isDirectory(folder.resolve("rules"))
                || Files.isRegularFile(folder.resolve("allgemein/begriffe.drl"));
    }

    private static void rejectMisplaced(Path folder, int depth, String foreign) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        try (Stream<Path> files = Files.walk(folder, depth)) {
            files.filter(Files::isRegularFile)
                    .filter(file -> file.toString().matches("(?i).*\\.(dlr|features|feature\\.txt|" + foreign + ")"))
                    .sorted()
                    .findFirst()
                    .ifPresent(file -> {
                        throw new RegelnFehlerhaft(
                                file
                                        + ": Diese Datei bliebe unbeachtet. Regeln enden auf .drl und liegen unter „rules“, Szenarien enden auf .feature und liegen unter „features“.");
                    });
        }
    }

    private static Workspace withShippedFeatures(RuleRepository rules) {
        return new Workspace(
                rules,
                TextFolder.shipped(FEATURES, EXTENSION),
                TextFolder.shipped(FEATURES, EQUIVALENT_MUTANTS).getOrDefault(EQUIVALENT_MUTANTS, ""));
    }
}
