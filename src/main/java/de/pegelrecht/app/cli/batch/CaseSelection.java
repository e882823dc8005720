package de.pegelrecht.app.cli.batch;

import de.pegelrecht.app.cli.output.CommandException;
import de.pegelrecht.text.German;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The case files that a call names.
 *
 * @param files in the order of the call, each folder's files sorted by path; a folder without cases stands for itself
 * @param several the call names a folder or several files, so JSON output is a list
 * @param others the other files in the folders
 */
public record CaseSelection(List<Path> files, boolean several, List<Path> others) {
    public static final String NO_CASES =
            "Der Ordner ist nicht lesbar oder enthält keine Falldatei (.yaml, .yml oder .json).";

    public static boolean isCaseName(String name) {
        String lower = name.toLowerCase(Locale.ROOT);
        return lower.endsWith(".yaml") || lower.endsWith(".yml") || lower.endsWith(".json");
    }

    public static CaseSelection of(List<Path> inputs) {
        List<Path> files = new ArrayList<>();
        List<Path> others = new ArrayList<>();
        boolean folder = false;
        for (Path input : inputs) {
            if (Files.isDirectory(input)) {
                folder = true;
                files.addAll(cases(input, others));
            } else {
                files.add(input);
            }
        }
        return new CaseSelection(files, folder || inputs.size() > 1, others);
    }

    private static List<Path> cases(Path folder, List<Path> others) {
        List<Path> cases = new ArrayList<>();
        try {
            Files.walkFileTree(
                    folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                            if (isCaseName(file.toString())) {
                                cases.add(file);
                            } else if (attributes.isRegularFile() && !inHiddenFolder(folder, file)) {
                                others.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path file, IOException error) {
                            // What cannot be entered may hold cases: it gets an error of its own instead of vanishing.
                            if (!(error instanceof FileSystemLoopException)) {
                                cases.add(file);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new CommandException("Der Ordner " + German.quote(folder.toString()) + " lässt sich nicht lesen.", e);
        }
        cases.sort(Comparator.comparing(Path::toString));
        return cases.isEmpty() ? List.of(folder) : cases;
    }

    /** Folders such as .git hold a program's own copies. */
    private static boolean inHiddenFolder(Path folder, Path file) {
        Path relative = folder.relativize(file);
        return IntStream.range(0, relative.getNameCount() - 1)
                .anyMatch(i -> relative.getName(i).toString().startsWith("."));
    }
}
