package de.pegelrecht.regelwerk.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.German;
import de.pegelrecht.text.TextFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The DRL files of a rules folder, by their path below it. */
public record RuleTexts(SortedMap<String, String> files) {
    /** Where the rules lie in the jar, and the first part of their package names. */
    static final String ROOT = "regeln";

    private static final String EXTENSION = ".drl";
    private static final String IMPORTS = "/begriffe" + EXTENSION;
    private static final String VARIANTS = "/~varianten" + EXTENSION;
    private static final RuleTexts SHIPPED = new RuleTexts(TextFolder.shipped(ROOT, EXTENSION));

    static RuleTexts fromFolder(Path folder) {
        try {
            SortedMap<String, String> misnamed = TextFolder.read(folder, EXTENSION + ".txt");
            if (!misnamed.isEmpty()) {
                throw new RegelnFehlerhaft(folder.resolve(misnamed.firstKey())
                        + ": Der Editor hat „.txt“ an den Namen gehängt; so bliebe die Datei unbeachtet. Benennen Sie"
                        + " sie um, oder speichern Sie sie mit dem Dateityp „Alle Dateien“.");
            }
            return new RuleTexts(TextFolder.read(folder, EXTENSION));
        } catch (TextFolder.DamagedFile e) {
            throw new RegelnFehlerhaft(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new RegelnFehlerhaft(
                    "Der Regelordner " + German.quote(folder.toString())
                            + " lässt sich nicht lesen. Prüfen Sie den Namen und die Zugriffsrechte.",
                    e);
        }
    }

    public static RuleTexts shipped() {
        return SHIPPED;
    }

    /** Holds for a rule whose text no shipped rule has. */
    public static Predicate<RuleSource> editedRule() {
        Set<String> shipped = SHIPPED.rules().stream().map(RuleSource::text).collect(Collectors.toSet());
        return rule -> !shipped.contains(rule.text());
    }

    /** All rules, by file and line. */
    public List<RuleSource> rules() {
        return files.entrySet().stream()
                .flatMap(file -> RuleSource.parse(file.getKey(), file.getValue()).stream())
                .toList();
    }

    /**
     * Adds changed copies of a folder's rules. Each goes by the name of its original, and matches only under {@link RuleHooks}
     * with its number in this list.
     */
    public RuleTexts withVariants(String folder, List<String> variants) {
        StringBuilder text = new StringBuilder("package " + packageName(folder) + ";\nimport "
                + RuleHooks.VariantSwitch.class.getCanonicalName() + ";\n");
        for (int number = 0; number < variants.size(); number++) {
            text.append(variants.get(number)
                            .replaceFirst("(rule\\s+\"[^\"]*)\"", "$1" + RuleHooks.SEPARATOR + number + "\"")
                            .replaceFirst("(?m)(^|\\))\\s*when\\b", "$0 VariantSwitch( number == " + number + " )"))
                    .append('\n');
        }
        SortedMap<String, String> all = new TreeMap<>(files);
        all.put(folder + VARIANTS, text.toString());
        return new RuleTexts(all);
    }

    static String folder(String file) {
        return file.substring(0, Math.max(0, file.lastIndexOf('/')));
    }

    static String packageName(String folder) {
        return ROOT + "." + folder.replace('/', '.');
    }

    /** The files that lie directly in these folders. A name such as {@code talaerm/nr-6-4-*} takes only some of one. */
    RuleTexts inFolders(List<String> names) {
        SortedMap<String, String> selection = new TreeMap<>(files);
        selection.keySet().removeIf(file -> names.stream().noneMatch(name -> covers(name, file)));
        return new RuleTexts(selection);
    }

    private static boolean covers(String name, String file) {
        if (!partial(name)) {
            return name.equals(folder(file));
        }
        return folder(name).equals(folder(file))
                && (startsAs(name, file) || file.endsWith(IMPORTS) || file.endsWith(VARIANTS));
    }

    /** The name stands for the clauses of a folder whose files start with it. */
    static boolean partial(String name) {
        return name.endsWith("*");
    }

    private static boolean startsAs(String name, String file) {
        return file.startsWith(name.substring(0, name.length() - 1));
    }

    /** Some file goes by this name, beyond those that every part of a folder gets. */
    boolean has(String name) {
        return files.keySet().stream()
                .anyMatch(file -> partial(name) ? startsAs(name, file) : name.equals(folder(file)));
    }

    /** The folders that these names stand for, wholly or in part. */
    static List<String> folders(List<String> names) {
        return names.stream()
                .map(name -> partial(name) ? folder(name) : name)
                .distinct()
                .toList();
    }

    /** Covers names and text, but not encoding or line ends: a copy saved on Windows has the same hash. */
    String checksum() {
        StringBuilder all = new StringBuilder();
        files.forEach((name, text) -> all.append(name).append('\0').append(text).append('\0'));
        return Checksums.sha256(all.toString().getBytes(UTF_8));
    }
}
