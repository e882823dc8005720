package de.pegelrecht;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.ergebnis.Ergebnis;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Small cases and rule copies for tests. */
public final class SampleCases {
    public static final String HEAD = "format: 1\nregelwerk: ta-laerm\nstichtag: 2026-03-02\n";

    private SampleCases() {}

    /** A plant with a permit duty, alone at night beside a general residential area, where the limit is 40. */
    public static String atNight(String pegel) {
        return HEAD + """
                anlage: {genehmigungsbeduerftig: true}
                immissionsorte:
                  - id: IO 1
                    gebiet: WA
                    vorbelastung: keine
                    beurteilungspegel:
                      tag: keine
                      nacht: %s
                """.formatted(pegel);
    }

    public static Ergebnis check(String fall) {
        return check(Pegelrecht.mitgeliefert(), fall);
    }

    public static Ergebnis check(Pegelrecht pegelrecht, String fall) {
        return pegelrecht.pruefe("fall.yaml", fall.getBytes(UTF_8));
    }

    public static List<Path> files(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The cases in examples/, without the tables that they name. */
    public static List<Path> examples() throws IOException {
        return files(Path.of("examples")).stream()
                .filter(file -> file.toString().endsWith(".yaml"))
                .toList();
    }

    public static void copyRules(Path target) throws IOException {
        Path rules = Path.of("rules");
        for (Path file : files(rules)) {
            Path copy = target.resolve(rules.relativize(file));
            Files.createDirectories(copy.getParent());
            Files.copy(file, copy);
        }
    }

    public static void unpack(Path archive, Path target) throws IOException {
        try (ZipFile zip = new ZipFile(archive.toFile())) {
            for (ZipEntry entry :
                    zip.stream().filter(each -> !each.isDirectory()).toList()) {
                Path file = target.resolve(entry.getName());
                Files.createDirectories(file.getParent());
                Files.copy(zip.getInputStream(entry), file);
            }
        }
    }

    public static void replace(Path file, String old, String replacement) throws IOException {
        String text = Files.readString(file);
        assertThat(text).contains(old);
        Files.writeString(file, text.replace(old, replacement));
    }
}
