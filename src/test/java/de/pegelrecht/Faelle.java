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
public final class Faelle {
    public static final String KOPF = "format: 1\nregelwerk: ta-laerm\nstichtag: 2026-03-02\n";

    private Faelle() {}

    /** A plant with a permit duty, alone at night beside a general residential area, where the limit is 40. */
    public static String nachts(String pegel) {
        return KOPF + """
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

    public static Ergebnis pruefe(String fall) {
        return pruefe(Pegelrecht.mitgeliefert(), fall);
    }

    public static Ergebnis pruefe(Pegelrecht pegelrecht, String fall) {
        return pegelrecht.pruefe("fall.yaml", fall.getBytes(UTF_8));
    }

    public static List<Path> dateien(Path ordner) throws IOException {
        try (Stream<Path> pfade = Files.walk(ordner)) {
            return pfade.filter(Files::isRegularFile).sorted().toList();
        }
    }

    /** The cases in examples/, without the tables that they name. */
    public static List<Path> beispiele() throws IOException {
        return dateien(Path.of("examples")).stream()
                .filter(datei -> datei.toString().endsWith(".yaml"))
                .toList();
    }

    public static void kopiereRegeln(Path ziel) throws IOException {
        Path regeln = Path.of("rules");
        for (Path datei : dateien(regeln)) {
            Path kopie = ziel.resolve(regeln.relativize(datei));
            Files.createDirectories(kopie.getParent());
            Files.copy(datei, kopie);
        }
    }

    public static void entpacke(Path archiv, Path ziel) throws IOException {
        try (ZipFile zip = new ZipFile(archiv.toFile())) {
            for (ZipEntry eintrag :
                    zip.stream().filter(einer -> !einer.isDirectory()).toList()) {
                Path datei = ziel.resolve(eintrag.getName());
                Files.createDirectories(datei.getParent());
                Files.copy(zip.getInputStream(eintrag), datei);
            }
        }
    }

    public static void ersetze(Path datei, String alt, String neu) throws IOException {
        String text = Files.readString(datei);
        assertThat(text).contains(alt);
        Files.writeString(datei, text.replace(alt, neu));
    }
}
