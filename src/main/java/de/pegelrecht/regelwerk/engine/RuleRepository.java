package de.pegelrecht.regelwerk.engine;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.German;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** All rules from one source: the shipped ones, or a folder. Each regulation's are loaded on first use. Thread-safe. */
public final class RuleRepository {
    private static final RuleRepository SHIPPED = new RuleRepository(RuleTexts.shipped(), null);

    private final RuleTexts texts;
    private final @Nullable Path folder;
    private final Map<List<String>, CompletableFuture<RuleSet>> loaded;
    private final RuleHooks hooks;
    private final boolean reusingPrecompiled;

    /** The time left to rules that had to be ended, in whichever set they run. */
    private final Map<List<RuleSource>, Integer> shortenedLimits;

    private RuleRepository(RuleTexts texts, @Nullable Path folder) {
        this(texts, folder, new ConcurrentHashMap<>(), RuleHooks.NONE, false, new ConcurrentHashMap<>());
    }

    private RuleRepository(
            RuleTexts texts,
            @Nullable Path folder,
            Map<List<String>, CompletableFuture<RuleSet>> loaded,
            RuleHooks hooks,
            boolean reusingPrecompiled,
            Map<List<RuleSource>, Integer> shortenedLimits) {
        this.shortenedLimits = shortenedLimits;
        this.reusingPrecompiled = reusingPrecompiled;
        this.loaded = loaded;
        this.hooks = hooks;
        this.texts = texts;
        this.folder = folder;
    }

    public static RuleRepository shipped() {
        return SHIPPED;
    }

    /** Takes a copy of rules/, or the folder that holds one. DRL is code: the folder must be a trusted, local one. */
    public static RuleRepository fromFolder(Path given) {
        Path folder = Files.isDirectory(given.resolve("rules")) ? given.resolve("rules") : given;
        if (Files.isRegularFile(folder)) {
            throw new RegelnFehlerhaft(
                    German.quote(folder.toString())
                            + " ist eine Datei. Nennen Sie den ganzen Regelordner, den „pegelrecht regeln export“ angelegt hat.");
        }
        if (!Files.isDirectory(folder)) {
            throw new RegelnFehlerhaft("Den Regelordner " + German.quote(folder.toString())
                    + " gibt es nicht. Legen Sie ihn mit „pegelrecht regeln export“ an.");
        }
        RuleTexts texts = RuleTexts.fromFolder(folder);
        if (texts.files().isEmpty()) {
            throw new RegelnFehlerhaft("In " + German.quote(folder.toString())
                    + " liegen keine Regeln. Nennen Sie einen Ordner, den „pegelrecht regeln export“ angelegt hat.");
        }
        Set<String> known = new TreeSet<>();
        SHIPPED.texts.files().keySet().forEach(file -> known.add(RuleTexts.folder(file)));
        for (String file : texts.files().keySet()) {
            if (!known.contains(RuleTexts.folder(file))) {
                throw new RegelnFehlerhaft(folder.resolve(file)
                        + ": Diese Datei gehört zu keinem Regelwerk und bliebe unbeachtet. Der Regelordner muss eine"
                        + " Kopie von „rules“ sein, mit den Dateien in " + String.join(", ", known) + ".");
            }
        }
        return new RuleRepository(texts, folder);
    }

    public RuleTexts texts() {
        return texts;
    }

    /** Rules lie directly in this folder. */
    public boolean hasFolder(String name) {
        return texts.has(name);
    }

    /** Where a file lies for the user; the shipped ones count as lying in rules/. */
    public Path path(String file) {
        return requireNonNullElse(folder, Path.of("rules")).resolve(file);
    }

    /** One message for these mistakes, by file and line. */
    public String message(List<RuleError> errors) {
        return RuleError.text(errors, texts, path(""));
    }

    /** Other texts in place of these, compiled on first use. */
    public RuleRepository withTexts(RuleTexts others) {
        return new RuleRepository(others, requireNonNullElse(folder, Path.of("rules")));
    }

    /** The same compiled rules, watched or altered. */
    public RuleRepository with(RuleHooks other) {
        return new RuleRepository(texts, folder, loaded, other, reusingPrecompiled, shortenedLimits);
    }

    /** The same rules, but a set whose text equals the shipped one is taken as the build compiled it. */
    public RuleRepository reusingPrecompiled() {
        return new RuleRepository(texts, folder, new ConcurrentHashMap<>(), hooks, true, shortenedLimits);
    }

    /** The rules that lie directly in these folders. A failure is remembered like a success: compiling is slow. */
    public RuleSet ruleSet(List<String> subfolders) {
        CompletableFuture<RuleSet> set = loaded.computeIfAbsent(subfolders, names -> {
            try {
                return CompletableFuture.completedFuture(load(names));
            } catch (RegelnFehlerhaft e) {
                return CompletableFuture.failedFuture(e);
            }
        });
        hooks.onLoaded().accept(RuleTexts.folders(subfolders));
        try {
            return set.join().with(hooks);
        } catch (CompletionException e) {
            throw (RegelnFehlerhaft) requireNonNull(e.getCause());
        }
    }

    private RuleSet load(List<String> subfolders) {
        RuleTexts selection = texts.inFolders(subfolders);
        boolean edited = folder != null && !selection.equals(SHIPPED.texts.inFolders(subfolders));
        if (folder == null || (reusingPrecompiled && !edited)) {
            return new RuleSet(PrecompiledRules.load(subfolders, selection), selection.checksum(), null);
        }
        for (String name : subfolders) {
            if (RuleTexts.partial(name) && !selection.has(name)) {
                throw new RegelnFehlerhaft(
                        "In " + German.quote(folder.toString()) + " fehlen die Dateien " + German.quote(name)
                                + ", auf die ein anderes Regelwerk verweist. Geben Sie ihnen ihren Namen zurück.");
            }
            if (!selection.has(name)) {
                throw new RegelnFehlerhaft(
                        "In " + German.quote(folder.resolve(name).toString())
                                + " liegen keine Regeln. Kopieren Sie den ganzen Ordner „rules“. Stammt er aus einer älteren Version, exportieren Sie die Regeln neu.");
            }
        }
        return new RuleSet(
                RuleCompiler.compile(selection, folder),
                selection.checksum(),
                edited ? new Watchdog(selection, folder, shortenedLimits) : null);
    }
}
