package de.pegelrecht.cli;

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
 * @param dateien in the order of the call, each folder's files sorted by path; a folder without cases stands for itself
 * @param mehrere the call names a folder or several files, so JSON output is a list
 * @param uebrige the other files in the folders
 */
record Fallsuche(List<Path> dateien, boolean mehrere, List<Path> uebrige) {
    static boolean istFall(String name) {
        String klein = name.toLowerCase(Locale.ROOT);
        return klein.endsWith(".yaml") || klein.endsWith(".yml") || klein.endsWith(".json");
    }

    static Fallsuche in(List<Path> eingaben) {
        List<Path> dateien = new ArrayList<>();
        List<Path> uebrige = new ArrayList<>();
        boolean ordner = false;
        for (Path eingabe : eingaben) {
            if (Files.isDirectory(eingabe)) {
                ordner = true;
                dateien.addAll(faelle(eingabe, uebrige));
            } else {
                dateien.add(eingabe);
            }
        }
        return new Fallsuche(dateien, ordner || eingaben.size() > 1, uebrige);
    }

    private static List<Path> faelle(Path ordner, List<Path> uebrige) {
        List<Path> faelle = new ArrayList<>();
        try {
            Files.walkFileTree(
                    ordner, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
                        @Override
                        public FileVisitResult visitFile(Path datei, BasicFileAttributes art) {
                            if (istFall(datei.toString())) {
                                faelle.add(datei);
                            } else if (art.isRegularFile() && !imVersteck(ordner, datei)) {
                                uebrige.add(datei);
                            }
                            return FileVisitResult.CONTINUE;
                        }

                        @Override
                        public FileVisitResult visitFileFailed(Path datei, IOException fehler) {
                            // What cannot be entered may hold cases: it gets an error of its own instead of vanishing.
                            if (!(fehler instanceof FileSystemLoopException)) {
                                faelle.add(datei);
                            }
                            return FileVisitResult.CONTINUE;
                        }
                    });
        } catch (IOException e) {
            throw new Abbruch("Der Ordner " + German.quote(ordner.toString()) + " lässt sich nicht lesen.", e);
        }
        faelle.sort(Comparator.comparing(Path::toString));
        return faelle.isEmpty() ? List.of(ordner) : faelle;
    }

    /** Folders such as .git hold a program's own copies. */
    private static boolean imVersteck(Path ordner, Path datei) {
        Path weg = ordner.relativize(datei);
        return IntStream.range(0, weg.getNameCount() - 1)
                .anyMatch(i -> weg.getName(i).toString().startsWith("."));
    }
}
