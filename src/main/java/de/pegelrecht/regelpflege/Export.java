package de.pegelrecht.regelpflege;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the shipped rules and features into a folder to work on. */
public final class Export {
    private static final String RULES = "rules";

    private Export() {}

    /** The folders that an export creates. */
    public static List<Path> ziele(Path ordner) {
        return List.of(ordner.resolve(RULES), ordner.resolve(Arbeitsordner.FEATURES));
    }

    /**
     * Both folders appear whole, or neither does.
     *
     * @throws java.nio.file.FileAlreadyExistsException if one of them exists
     */
    public static void schreibe(Path ordner) throws IOException {
        Arbeitsordner vorlage = Arbeitsordner.mitgeliefert();
        Path entwurf = Files.createTempDirectory(Files.createDirectories(ordner), ".export");
        try {
            schreibe(entwurf.resolve(RULES), vorlage.regeln().texts().files());
            schreibe(entwurf.resolve(Arbeitsordner.FEATURES), vorlage.features());
            schreibe(
                    entwurf.resolve(Arbeitsordner.FEATURES),
                    Map.of(Arbeitsordner.GLEICHWERTIGE, vorlage.gleichwertige()));
            Files.move(entwurf.resolve(RULES), ordner.resolve(RULES));
            try {
                Files.move(entwurf.resolve(Arbeitsordner.FEATURES), ordner.resolve(Arbeitsordner.FEATURES));
            } catch (IOException e) {
                Files.move(ordner.resolve(RULES), entwurf.resolve(RULES));
                throw e;
            }
        } finally {
            loesche(entwurf);
        }
    }

    private static void schreibe(Path ordner, Map<String, String> dateien) throws IOException {
        for (Map.Entry<String, String> datei : dateien.entrySet()) {
            Path ziel = ordner.resolve(datei.getKey());
            Files.createDirectories(ziel.getParent());
            Files.writeString(ziel, datei.getValue());
        }
    }

    private static void loesche(Path entwurf) throws IOException {
        try (Stream<Path> pfade = Files.walk(entwurf)) {
            for (Path pfad : pfade.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(pfad);
            }
        }
    }
}
