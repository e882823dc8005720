package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DateiartenTest {
    private static final String KOPF = "format: 1\nregelwerk: ta-laerm\n";
    private static final String FALL = "format;1\nregelwerk;ta-laerm";
    private static final String ORTE = "IO;Gebiet;Lr Tag\nA;WA;50";

    @Test
    void aFormulaWithoutAValueIsAnErrorWhereItIsRead() {
        assertThatThrownBy(() ->
                        pruefe("f.xlsx", Mappen.mit("Fall", FALL + "\ntitel;=A1", "Immissionsorte", ORTE), Map.of()))
                .hasMessageContaining("Formel in Zelle B3 des Blatts „Fall“");
        byte[] tabelle = Mappen.mit("Orte", ORTE + "\n=A2;=B2;=C2");
        assertThatThrownBy(() -> pruefe("immissionsorte: o.xlsx", Map.of("o.xlsx", tabelle)))
                .hasMessageContainingAll("Formel in Zelle A3 des Blatts „Orte“", "Zelle C3", "speichern Sie");
        byte[] mitNotizen = Mappen.mit(
                "Fall", FALL + ";=A1\nignorieren;Notiz", "Immissionsorte", "IO;Gebiet;Lr Tag;Notiz\nA;WA;50;=A1");
        assertThat(pruefe("f.xlsx", mitNotizen, Map.of()).pruefungen())
                .isEqualTo(erwartet().pruefungen());
    }

    @Test
    void anXlsWorkbookIsACaseOrATable() throws IOException {
        byte[] inhalt = xls(Map.of("Fall", FALL, "Immissionsorte", ORTE));
        assertThat(pruefe("f.xls", inhalt, Map.of()).pruefungen())
                .isNotEmpty()
                .isEqualTo(erwartet().pruefungen());
        assertThat(pruefe("immissionsorte: o.xls", Map.of("o.xls", xls(Map.of("Orte", ORTE))))
                        .pruefungen())
                .isEqualTo(erwartet().pruefungen());
    }

    @ParameterizedTest
    @CsvSource({
        "%PDF-1.7, ein PDF",
        "\u00FF\u00D8\u00FF\u00E0, ein Bild",
        "RIFF1234WAVE, Ton-",
        "<html>Text, Webseite",
        "x\1\2\3\4x, weder Text"
    })
    void whatIsNoTextIsNamed(String anfang, String ursache) {
        byte[] inhalt = anfang.getBytes(ISO_8859_1);
        assertThatThrownBy(() -> pruefe("f.yaml", inhalt, Map.of())).hasMessageContainingAll(ursache, "kein Fall");
        for (String name : List.of("o.csv", "o.pdf", "o.geojson")) {
            assertThatThrownBy(() -> pruefe("immissionsorte: " + name, Map.of(name, inhalt)))
                    .hasMessageContaining(ursache);
        }
    }

    @Test
    void aStrayByteLeavesOtherLettersOfACaseAlone() {
        byte[] inhalt = (KOPF + "titel: Łukasz M?ller\n").getBytes(UTF_8);
        inhalt[inhalt.length - "?ller\n".length()] = (byte) 0xFC;
        assertThat(Falldatei.lies("f.yaml", inhalt).titel()).isEqualTo("Łukasz Müller");
    }

    /** What follows the list is broken, so only counting while reading can give this message. */
    @Test
    void aListIsCountedWhileItIsRead() {
        assertThatThrownBy(() -> pruefe("quellen:\n" + "- a\n".repeat(200_001) + "b: [", Map.of()))
                .hasMessageContaining("Zeile 3, quellen: Die Liste hat mehr als 200000");
        assertThatThrownBy(
                        () -> pruefe("f.json", ("{\"a\": {\"b\": [" + "{},".repeat(200_001)).getBytes(UTF_8), Map.of()))
                .hasMessageContaining("a.b: Die Liste hat mehr als 200000");
        assertThat(Falldatei.lies("f.yaml", ("a:\n" + "- a\n".repeat(200_000) + "b:\n- c").getBytes(UTF_8))
                        .texte()
                        .count())
                .isEqualTo(200_001);
    }

    @Test
    void allTablesAreCountedBeforeALargeOneIsRead() {
        byte[] tabelle = ("x;".repeat(99) + "x\n").repeat(26_000).getBytes(UTF_8);
        assertThatThrownBy(() -> pruefe("immissionsorte: [a.csv, b.csv]", Map.of("a.csv", tabelle, "b.csv", tabelle)))
                .hasMessage(
                        "f.yaml: Die Tabellen des Falls haben zusammen mehr als 5000000 Zellen. Teilen Sie den Fall auf.");
    }

    private static Ergebnis erwartet() {
        return pruefe("immissionsorte: {id: A, gebiet: WA, beurteilungspegel: {tag: 50}}", Map.of());
    }

    private static Ergebnis pruefe(String yaml, Map<String, byte[]> beilagen) {
        return pruefe("f.yaml", (KOPF + yaml).getBytes(UTF_8), beilagen);
    }

    private static Ergebnis pruefe(String name, byte[] inhalt, Map<String, byte[]> beilagen) {
        return Pegelrecht.mitgeliefert().pruefe(name, inhalt, beilagen);
    }

    private static byte[] xls(Map<String, String> blaetter) throws IOException {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (HSSFWorkbook mappe = new HSSFWorkbook()) {
            blaetter.forEach((name, text) -> {
                HSSFSheet blatt = mappe.createSheet(name);
                for (String zeile : text.lines().toList()) {
                    HSSFRow reihe = blatt.createRow(blatt.getPhysicalNumberOfRows());
                    for (String zelle : zeile.split(";", -1)) {
                        reihe.createCell(reihe.getPhysicalNumberOfCells()).setCellValue(zelle);
                    }
                }
            });
            mappe.write(inhalt);
        }
        return inhalt.toByteArray();
    }
}
