package de.pegelrecht.input.casefile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.input.casetable.CaseWorkbooks;
import de.pegelrecht.input.casetable.TableExpansionTest;
import de.pegelrecht.input.tree.CaseLimits;
import de.pegelrecht.regelwerk.talaerm.TaLaerm;
import de.pegelrecht.text.Decoding;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Broken and oversized input. Any exception but {@link FallUnlesbar} fails these tests. */
class DamagedCaseTest {
    private static final byte[] CHARACTERS = "{}[]():;,-\"\\\n\t 019.e<>/\0ä".getBytes(UTF_8);
    private static final Map<String, String> FILES = Map.of(
            "fall.json", """
{"format": 1, "regelwerk": "ta-laerm", "immissionsorte": {"datei": "o.csv", "spalten": {"OG": "id"}},
"quellen": ["q.csv"], "betrieb": "z.csv", "hindernisse": "h.geojson", "prognose": {"verfahren": "iso-9613-2"}}
""",
            "o.csv", "Titel\nIO;OG;Gebiet;x;y;Höhe;Lr;\n;;;m;m;m;Tag;Nacht\nA;1;WA;90;5;4;50,1;40\n",
            "q.csv", "id;lwa [dB(A)];lage;di A 1\nQ;90;[0, 0, 2];-3\n",
            "z.csv", "Quelle,Tage,von,bis,Dauer\nQ,Mo-Fr,06:00,22:00,\"0,5 h\"\n",
            "h.geojson",
                    TableExpansionTest.geojson(
                            "EPSG:25832", "\"id\": \"H\", \"hoehe\": 6", "Polygon", "[[[20,0],[30,0],[30,9],[20,0]]]"));

    @Test
    void theUndamagedFilesAreRead() {
        assertThat(read("fall.json", files())).isEmpty();
    }

    @Property(seed = "4", tries = 3000)
    void damagedJsonTablesAndGeometryGiveACaseOrACleanError(@ForAll long seed) {
        Random random = new Random(seed);
        Map<String, byte[]> files = files();
        files.compute(
                List.copyOf(files.keySet()).get(random.nextInt(files.size())),
                (name, content) -> damaged(content, random));
        assertThat(read("fall.json", files))
                .noneMatch(errors -> errors.meldung().contains("Exception"));
    }

    @Property(seed = "5", tries = 200)
    void aDamagedWorkbookGivesACaseOrACleanError(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        byte[] workbook = CaseWorkbooks.with(
                "Fall",
                "format;1\nregelwerk;ta-laerm\nstichtag;2026-03-02",
                "Immissionsorte",
                "IO;Gebiet;Lr Tag\nA;WA;50,5");
        ByteArrayOutputStream copy = new ByteArrayOutputStream();
        Path file = Files.write(Files.createTempFile("fall", ".xlsx"), workbook);
        try (ZipFile old = new ZipFile(file.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
                ZipOutputStream changed = new ZipOutputStream(copy)) {
            for (ZipEntry part : Collections.list(old.entries())) {
                byte[] content = old.getInputStream(part).readAllBytes();
                changed.putNextEntry(new ZipEntry(part.getName()));
                changed.write(random.nextInt(6) == 0 ? damaged(content, random) : content);
            }
        }
        assertThat(read(
                        "fall.xlsx",
                        Map.of("fall.xlsx", random.nextInt(4) == 0 ? damaged(workbook, random) : copy.toByteArray())))
                .noneMatch(errors -> errors.meldung().contains("Exception"));
    }

    @Test
    void aStrayByteInUtf8IsAnErrorWithItsLine() {
        byte[] content = (SampleCases.HEAD + "titel: Bäckerei\naktenzeichen: M?ller\n").getBytes(UTF_8);
        content[content.length - "?ller\n".length()] = (byte) 0xFC;
        assertThat(read("fall.yaml", Map.of("fall.yaml", content)))
                .singleElement()
                .satisfies(errors -> {
                    assertThat(errors.zeile()).isEqualTo(5);
                    assertThat(errors.meldung()).contains("UTF-8");
                });
    }

    @Test
    void windowsTextThatHappensToHoldValidUtf8IsStillWindowsText() {
        assertThat(Decoding.decode("„Fuß“ für".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("„Fuß“ für");
    }

    @ParameterizedTest
    @MethodSource
    void pastALimitTheCaseIsRefused(String message, Supplier<String> content) {
        List<Fehler> errors =
                read("fall.yaml", Map.of("fall.yaml", (SampleCases.HEAD + content.get()).getBytes(UTF_8)));
        assertThat(errors)
                .hasSizeLessThanOrEqualTo(CaseLimits.ERRORS + 1)
                .anyMatch(error -> error.meldung().contains(message));
    }

    static Stream<Object[]> pastALimitTheCaseIsRefused() {
        String many =
                IntStream.range(0, 5000).mapToObj(i -> "{id: " + i + "}").collect(Collectors.joining(", ", "[", "]\n"));
        String aliases = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining());
        return Map.<String, Supplier<String>>of(
                        "Paare", () -> "immissionsorte: " + many + "quellen: " + many,
                        "Fehler. Beheben", () -> "immissionsorte: " + many,
                        "Einträge", () -> "feiertage: [" + "1, ".repeat(CaseLimits.ENTRIES + 1) + "]",
                        "Punkte", () -> "hindernisse: {linie: [" + "[1, 2], ".repeat(CaseLimits.POINTS + 1) + "]}",
                        "Kürzen", () -> "titel: " + "x".repeat(CaseLimits.TEXT + 1),
                        "Die Zeile ist länger", () -> "#".repeat(CaseLimits.LINE + 1),
                        "verschachtelt", () -> "a: " + "[".repeat(100),
                        "zu viele", () -> "a0: &a0 x\n" + aliases)
                .entrySet()
                .stream()
                .map(one -> new Object[] {one.getKey(), one.getValue()});
    }

    private static Map<String, byte[]> files() {
        Map<String, byte[]> files = new TreeMap<>();
        FILES.forEach((name, text) -> files.put(name, text.getBytes(UTF_8)));
        return files;
    }

    private static byte[] damaged(byte[] content, Random random) {
        byte[] copy = content.clone();
        for (int i = random.nextInt(3); i >= 0; i--) {
            copy[random.nextInt(copy.length)] = CHARACTERS[random.nextInt(CHARACTERS.length)];
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(copy, random.nextInt(copy.length)) : copy;
    }

    private static List<Fehler> read(String name, Map<String, byte[]> files) {
        try {
            CaseFile file = CaseFile.read(name, files.get(name), files);
            file.regelwerk(List.of(TaLaerm.REGELWERK));
            file.bind(TaLaerm.REGELWERK.modell(), TaLaerm.REGELWERK.zeiten());
            return List.of();
        } catch (FallUnlesbar e) {
            assertThat(e.fehler()).isNotEmpty();
            return e.fehler();
        }
    }
}
