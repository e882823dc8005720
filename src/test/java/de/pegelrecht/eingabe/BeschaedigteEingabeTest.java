package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Faelle;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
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
class BeschaedigteEingabeTest {
    private static final byte[] ZEICHEN = "{}[]():;,-\"\\\n\t 019.e<>/\0ä".getBytes(UTF_8);
    private static final Map<String, String> DATEIEN = Map.of(
            "fall.json", """
{"format": 1, "regelwerk": "ta-laerm", "immissionsorte": {"datei": "o.csv", "spalten": {"OG": "id"}},
"quellen": ["q.csv"], "betrieb": "z.csv", "hindernisse": "h.geojson", "prognose": {"verfahren": "iso-9613-2"}}
""",
            "o.csv", "Titel\nIO;OG;Gebiet;x;y;Höhe;Lr;\n;;;m;m;m;Tag;Nacht\nA;1;WA;90;5;4;50,1;40\n",
            "q.csv", "id;lwa [dB(A)];lage;di A 1\nQ;90;[0, 0, 2];-3\n",
            "z.csv", "Quelle,Tage,von,bis,Dauer\nQ,Mo-Fr,06:00,22:00,\"0,5 h\"\n",
            "h.geojson",
                    TabellenTest.geojson(
                            "EPSG:25832", "\"id\": \"H\", \"hoehe\": 6", "Polygon", "[[[20,0],[30,0],[30,9],[20,0]]]"));

    @Test
    void theUndamagedFilesAreRead() {
        assertThat(lies("fall.json", dateien())).isEmpty();
    }

    @Property(seed = "4", tries = 3000)
    void damagedJsonTablesAndGeometryGiveACaseOrACleanError(@ForAll long saat) {
        Random zufall = new Random(saat);
        Map<String, byte[]> dateien = dateien();
        dateien.compute(
                List.copyOf(dateien.keySet()).get(zufall.nextInt(dateien.size())),
                (name, inhalt) -> beschaedigt(inhalt, zufall));
        assertThat(lies("fall.json", dateien))
                .noneMatch(fehler -> fehler.meldung().contains("Exception"));
    }

    @Property(seed = "5", tries = 200)
    void aDamagedWorkbookGivesACaseOrACleanError(@ForAll long saat) throws IOException {
        Random zufall = new Random(saat);
        byte[] mappe = Mappen.mit(
                "Fall",
                "format;1\nregelwerk;ta-laerm\nstichtag;2026-03-02",
                "Immissionsorte",
                "IO;Gebiet;Lr Tag\nA;WA;50,5");
        ByteArrayOutputStream kopie = new ByteArrayOutputStream();
        Path datei = Files.write(Files.createTempFile("fall", ".xlsx"), mappe);
        try (ZipFile alt = new ZipFile(datei.toFile(), ZipFile.OPEN_READ | ZipFile.OPEN_DELETE);
                ZipOutputStream neu = new ZipOutputStream(kopie)) {
            for (ZipEntry teil : Collections.list(alt.entries())) {
                byte[] inhalt = alt.getInputStream(teil).readAllBytes();
                neu.putNextEntry(new ZipEntry(teil.getName()));
                neu.write(zufall.nextInt(6) == 0 ? beschaedigt(inhalt, zufall) : inhalt);
            }
        }
        assertThat(lies(
                        "fall.xlsx",
                        Map.of("fall.xlsx", zufall.nextInt(4) == 0 ? beschaedigt(mappe, zufall) : kopie.toByteArray())))
                .noneMatch(fehler -> fehler.meldung().contains("Exception"));
    }

    @Test
    void aStrayByteInUtf8IsAnErrorWithItsLine() {
        byte[] inhalt = (Faelle.KOPF + "titel: Bäckerei\naktenzeichen: M?ller\n").getBytes(UTF_8);
        inhalt[inhalt.length - "?ller\n".length()] = (byte) 0xFC;
        assertThat(lies("fall.yaml", Map.of("fall.yaml", inhalt)))
                .singleElement()
                .satisfies(fehler -> {
                    assertThat(fehler.zeile()).isEqualTo(5);
                    assertThat(fehler.meldung()).contains("UTF-8");
                });
    }

    @Test
    void windowsTextThatHappensToHoldValidUtf8IsStillWindowsText() {
        assertThat(Decoding.decode("„Fuß“ für".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("„Fuß“ für");
    }

    @ParameterizedTest
    @MethodSource
    void pastALimitTheCaseIsRefused(String meldung, Supplier<String> inhalt) {
        List<Fehler> fehler = lies("fall.yaml", Map.of("fall.yaml", (Faelle.KOPF + inhalt.get()).getBytes(UTF_8)));
        assertThat(fehler)
                .hasSizeLessThanOrEqualTo(Grenzen.FEHLER + 1)
                .anyMatch(einer -> einer.meldung().contains(meldung));
    }

    static Stream<Object[]> pastALimitTheCaseIsRefused() {
        String viele =
                IntStream.range(0, 5000).mapToObj(i -> "{id: " + i + "}").collect(Collectors.joining(", ", "[", "]\n"));
        String verweise = IntStream.range(1, 12)
                .mapToObj(i -> "a" + i + ": &a" + i + " [" + ("*a" + (i - 1) + ", ").repeat(9) + "]\n")
                .collect(Collectors.joining());
        return Map.<String, Supplier<String>>of(
                        "Paare", () -> "immissionsorte: " + viele + "quellen: " + viele,
                        "Fehler. Beheben", () -> "immissionsorte: " + viele,
                        "Einträge", () -> "feiertage: [" + "1, ".repeat(Grenzen.EINTRAEGE + 1) + "]",
                        "Punkte", () -> "hindernisse: {linie: [" + "[1, 2], ".repeat(Grenzen.PUNKTE + 1) + "]}",
                        "Kürzen", () -> "titel: " + "x".repeat(Grenzen.TEXT + 1),
                        "Die Zeile ist länger", () -> "#".repeat(Grenzen.ZEILE + 1),
                        "verschachtelt", () -> "a: " + "[".repeat(100),
                        "zu viele", () -> "a0: &a0 x\n" + verweise)
                .entrySet()
                .stream()
                .map(eine -> new Object[] {eine.getKey(), eine.getValue()});
    }

    private static Map<String, byte[]> dateien() {
        Map<String, byte[]> dateien = new TreeMap<>();
        DATEIEN.forEach((name, text) -> dateien.put(name, text.getBytes(UTF_8)));
        return dateien;
    }

    private static byte[] beschaedigt(byte[] inhalt, Random zufall) {
        byte[] kopie = inhalt.clone();
        for (int i = zufall.nextInt(3); i >= 0; i--) {
            kopie[zufall.nextInt(kopie.length)] = ZEICHEN[zufall.nextInt(ZEICHEN.length)];
        }
        return zufall.nextInt(10) == 0 ? Arrays.copyOf(kopie, zufall.nextInt(kopie.length)) : kopie;
    }

    private static List<Fehler> lies(String name, Map<String, byte[]> dateien) {
        try {
            Falldatei datei = Falldatei.lies(name, dateien.get(name), dateien);
            datei.regelwerk(List.of(TaLaerm.REGELWERK));
            datei.binde(TaLaerm.REGELWERK.modell(), TaLaerm.REGELWERK.zeiten());
            return List.of();
        } catch (FallUnlesbar e) {
            assertThat(e.fehler()).isNotEmpty();
            return e.fehler();
        }
    }
}
