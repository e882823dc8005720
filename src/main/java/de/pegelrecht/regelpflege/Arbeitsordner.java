package de.pegelrecht.regelpflege;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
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
 * @param gleichwertige the list of mutants that change nothing
 */
public record Arbeitsordner(RuleRepository regeln, SortedMap<String, String> features, String gleichwertige) {
    public static final String FEATURES = "features";
    public static final String GLEICHWERTIGE = "gleichwertige-mutanten.txt";
    private static final String ENDUNG = ".feature";

    public static Arbeitsordner mitgeliefert() {
        return mitEigenenFeatures(RuleRepository.shipped());
    }

    /** Takes a folder with rules/ and features/, or a bare rules folder, which is then tested by the shipped features. */
    public static Arbeitsordner aus(Path ordner) {
        RuleRepository regeln = RuleRepository.fromFolder(ordner);
        Path ganz = ordner.toAbsolutePath().normalize();
        Path export = ganz.endsWith("rules") && !Files.isDirectory(ganz.resolve("rules"))
                ? requireNonNull(ganz.getParent())
                : ordner;
        Path features = export.resolve(FEATURES);
        try {
            meldeVerirrte(export.resolve("rules"), Integer.MAX_VALUE, "feature");
            meldeVerirrte(features, Integer.MAX_VALUE, "drl");
            if (Files.isDirectory(ordner.resolve("rules"))) {
                meldeVerirrte(ordner, 1, "drl|feature");
            }
            if (!Files.isDirectory(features)) {
                return mitEigenenFeatures(regeln);
            }
            return new Arbeitsordner(
                    regeln,
                    TextFolder.read(features, ENDUNG),
                    TextFolder.read(features, GLEICHWERTIGE).getOrDefault(GLEICHWERTIGE, ""));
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
    public static String featureZu(String regeldatei) {
        return regeldatei.substring(0, regeldatei.lastIndexOf('.')) + ENDUNG;
    }

    /** The sentence with which output says that the rules are not the shipped ones; empty if they are. */
    public String vermerk() {
        return regeln.texts().equals(RuleRepository.shipped().texts())
                ? ""
                : "Geänderte Regeln: Sie weichen von den mitgelieferten ab.";
    }

    /** The files that hold a rule, by their path below the rules folder. */
    public List<String> regeldateien() {
        return regeln.texts().rules().stream().map(RuleSource::file).distinct().toList();
    }

    /** Tells a folder of rules from a folder of cases. */
    public static boolean liegtIn(Path ordner) {
        return Files.isDirectory(ordner.resolve("rules"))
                || Files.isRegularFile(ordner.resolve("allgemein/begriffe.drl"));
    }

    private static void meldeVerirrte(Path ordner, int tiefe, String fremd) throws IOException {
        if (!Files.isDirectory(ordner)) {
            return;
        }
        try (Stream<Path> dateien = Files.walk(ordner, tiefe)) {
            dateien.filter(Files::isRegularFile)
                    .filter(datei -> datei.toString().matches("(?i).*\\.(dlr|features|feature\\.txt|" + fremd + ")"))
                    .sorted()
                    .findFirst()
                    .ifPresent(datei -> {
                        throw new RegelnFehlerhaft(
                                datei
                                        + ": Diese Datei bliebe unbeachtet. Regeln enden auf .drl und liegen unter „rules“, Szenarien enden auf .feature und liegen unter „features“.");
                    });
        }
    }

    private static Arbeitsordner mitEigenenFeatures(RuleRepository regeln) {
        return new Arbeitsordner(
                regeln,
                TextFolder.shipped(FEATURES, ENDUNG),
                TextFolder.shipped(FEATURES, GLEICHWERTIGE).getOrDefault(GLEICHWERTIGE, ""));
    }
}
