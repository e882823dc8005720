package de.pegelrecht.app.workshop;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Writes the shipped rules and features into a folder to work on. */
public final class WorkspaceExport {
    private static final String RULES = "rules";

    private WorkspaceExport() {}

    /** The folders that an export creates. */
    public static List<Path> targets(Path folder) {
        return List.of(folder.resolve(RULES), folder.resolve(Workspace.FEATURES));
    }

    /**
     * Both folders appear whole, or neither does.
     *
     * @throws java.nio.file.FileAlreadyExistsException if one of them exists
     */
    public static void write(Path folder) throws IOException {
        Workspace template = Workspace.shipped();
        Path staging = Files.createTempDirectory(Files.createDirectories(folder), ".export");
        try {
            write(staging.resolve(RULES), template.rules().texts().files());
            write(staging.resolve(Workspace.FEATURES), template.features());
            write(
                    staging.resolve(Workspace.FEATURES),
                    Map.of(Workspace.EQUIVALENT_MUTANTS, template.equivalentMutants()));
            Files.move(staging.resolve(RULES), folder.resolve(RULES));
            try {
                Files.move(staging.resolve(Workspace.FEATURES), folder.resolve(Workspace.FEATURES));
            } catch (IOException e) {
                Files.move(folder.resolve(RULES), staging.resolve(RULES));
                throw e;
            }
        } finally {
            delete(staging);
        }
    }

    private static void write(Path folder, Map<String, String> files) throws IOException {
        for (Map.Entry<String, String> file : files.entrySet()) {
            Path target = folder.resolve(file.getKey());
            Files.createDirectories(target.getParent());
            Files.writeString(target, file.getValue());
        }
    }

    private static void delete(Path staging) throws IOException {
        try (Stream<Path> paths = Files.walk(staging)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
