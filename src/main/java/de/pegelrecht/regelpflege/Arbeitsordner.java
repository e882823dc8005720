package de.pegelrecht.regelpflege;

import de.pegelrecht.engine.Regelbestand;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Deutsch;
import de.pegelrecht.text.Textordner;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SortedMap;

/**
 * The rules and the features that a legal expert works on.
 *
 * @param features the text of each by its path below the features folder
 * @param gleichwertige the list of mutants that change nothing
 */
public record Arbeitsordner(Regelbestand regeln, SortedMap<String, String> features, String gleichwertige) {
    public static final String FEATURES = "features";
    public static final String GLEICHWERTIGE = "gleichwertige-mutanten.txt";
    private static final String ENDUNG = ".feature";

    public static Arbeitsordner mitgeliefert() {
        return mitEigenenFeatures(Regelbestand.mitgeliefert());
    }

    /** Takes a folder with rules/ and features/, or a bare rules folder, which is then tested by the shipped features. */
    public static Arbeitsordner aus(Path ordner) {
        Regelbestand regeln = Regelbestand.ausOrdner(ordner);
        Path features = ordner.resolve(FEATURES);
        if (!Files.isDirectory(features)) {
            return mitEigenenFeatures(regeln);
        }
        try {
            return new Arbeitsordner(
                    regeln,
                    Textordner.lies(features, ENDUNG),
                    Textordner.lies(features, GLEICHWERTIGE).getOrDefault(GLEICHWERTIGE, ""));
        } catch (Textordner.Beschaedigt e) {
            throw new RegelnFehlerhaft(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new RegelnFehlerhaft(
                    "Der Ordner " + Deutsch.zitat(features.toString())
                            + " lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte.",
                    e);
        }
    }

    /** Tells a folder of rules from a folder of cases. */
    public static boolean liegtIn(Path ordner) {
        return Files.isDirectory(ordner.resolve("rules"))
                || Files.isRegularFile(ordner.resolve("allgemein/begriffe.drl"));
    }

    private static Arbeitsordner mitEigenenFeatures(Regelbestand regeln) {
        return new Arbeitsordner(
                regeln,
                Textordner.mitgeliefert(FEATURES, ENDUNG),
                Textordner.mitgeliefert(FEATURES, GLEICHWERTIGE).getOrDefault(GLEICHWERTIGE, ""));
    }
}
