package de.pegelrecht.input.binding;

import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.input.tree.BadValue;
import de.pegelrecht.input.tree.Cursor;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.InputFile;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** Finds the files that a case names, and remembers them for the result. */
public final class Attachments {
    private final Function<String, InputFile> lookup;
    private final Map<String, Anlagedatei> used = new LinkedHashMap<>();
    private final Map<String, String> systems = new LinkedHashMap<>();

    private Attachments(Function<String, InputFile> lookup) {
        this.lookup = lookup;
    }

    /** Names are relative to the case, with either kind of slash. */
    public static Attachments beside(Path casePath) {
        return new Attachments(name -> {
            try {
                Path file = casePath.resolveSibling(name.replace('\\', '/'));
                if (Files.isRegularFile(file)) {
                    return InputFile.of(file);
                }
            } catch (InvalidPathException e) {
                throw new BadValue(name, "ist kein gültiger Dateiname. Prüfen Sie ihn auf Sonderzeichen.");
            }
            throw new BadValue(
                    name, "gibt es nicht. Der Name zählt ab dem Ordner der Falldatei; prüfen Sie auch die Endung.");
        });
    }

    /** Whether a name in this case leads to that file, or to geodata that it belongs to. */
    public static boolean refersTo(Path casePath, String name, Path file) {
        String ending = String.valueOf(file.getFileName()).replaceFirst("(?s).*\\.", "");
        boolean beside = ending.matches("(?i)dbf|prj|cpg") && name.matches("(?is).*\\.(shp|asc|grd|xyz|txt)");
        return leadsTo(casePath, beside ? name.substring(0, name.length() - 3) + ending : name, file);
    }

    private static boolean leadsTo(Path casePath, String name, Path file) {
        try {
            return name.toLowerCase(Locale.ROOT)
                            .endsWith(String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT))
                    && Files.isSameFile(casePath.resolveSibling(name.replace('\\', '/')), file);
        } catch (IOException | InvalidPathException e) {
            return false;
        }
    }

    /** A case in memory never reaches the file system. Browsers send a file without its folder, so that name will do. */
    public static Attachments of(Map<String, byte[]> files) {
        Map<String, String> taken = new HashMap<>();
        Map<String, byte[]> byName = new HashMap<>();
        files.forEach((name, content) -> byName.put(Cursor.cleaned(name), content));
        return new Attachments(name -> {
            String shortName = byName.containsKey(name) ? name : InputFile.withoutFolder(name);
            byte[] content = byName.get(shortName);
            if (content != null
                    && !taken.computeIfAbsent(shortName, key -> name).equals(name)) {
                throw new BadValue(
                        name,
                        "heißt bis auf den Ordner wie " + BadValue.quote(String.valueOf(taken.get(shortName)))
                                + ". Benennen Sie eine der Dateien um.");
            }
            if (content == null) {
                throw new BadValue(name, "liegt dem Fall nicht bei. Fügen Sie die Datei hinzu.");
            }
            return InputFile.of(name, content);
        });
    }

    InputFile find(String name) {
        return noted(name, lookup.apply(name));
    }

    private InputFile noted(String name, InputFile file) {
        used.computeIfAbsent(file.name(), key -> {
            try (InputStream content = file.content().open()) {
                return new Anlagedatei(file.name(), Checksums.sha256(content));
            } catch (IOException e) {
                throw new BadValue(
                        name,
                        "lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte und ob ein anderes Programm die Datei sperrt.");
            }
        });
        return file;
    }

    /** For a file that belongs to a named one and need not be there. */
    public Optional<InputFile> findIfPresent(String name) {
        InputFile file;
        try {
            file = lookup.apply(name);
        } catch (BadValue absent) {
            return Optional.empty();
        }
        return Optional.of(noted(name, file));
    }

    /** The coordinate systems that files have named so far, by file; readers add to it. */
    public Map<String, String> systems() {
        return systems;
    }

    public List<Anlagedatei> used() {
        return List.copyOf(used.values());
    }
}
