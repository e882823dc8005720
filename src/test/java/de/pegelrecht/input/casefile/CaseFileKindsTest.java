package de.pegelrecht.input.casefile;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.input.casetable.CaseWorkbooks;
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

class CaseFileKindsTest {
    private static final String HEAD = "format: 1\nregelwerk: ta-laerm\n";
    private static final String CASE = "format;1\nregelwerk;ta-laerm";
    private static final String ORTE = "IO;Gebiet;Lr Tag\nA;WA;50";

    @Test
    void aFormulaWithoutAValueIsAnErrorWhereItIsRead() {
        assertThatThrownBy(() -> check(
                        "f.xlsx", CaseWorkbooks.with("Fall", CASE + "\ntitel;=A1", "Immissionsorte", ORTE), Map.of()))
                .hasMessageContaining("Formel in Zelle B3 des Blatts „Fall“");
        byte[] table = CaseWorkbooks.with("Orte", ORTE + "\n=A2;=B2;=C2");
        assertThatThrownBy(() -> check("immissionsorte: o.xlsx", Map.of("o.xlsx", table)))
                .hasMessageContainingAll("Formel in Zelle A3 des Blatts „Orte“", "Zelle C3", "speichern Sie");
        byte[] withNotes = CaseWorkbooks.with(
                "Fall", CASE + ";=A1\nignorieren;Notiz", "Immissionsorte", "IO;Gebiet;Lr Tag;Notiz\nA;WA;50;=A1");
        assertThat(check("f.xlsx", withNotes, Map.of()).pruefungen())
                .isEqualTo(expected().pruefungen());
    }

    @Test
    void anXlsWorkbookIsACaseOrATable() throws IOException {
        byte[] content = xls(Map.of("Fall", CASE, "Immissionsorte", ORTE));
        assertThat(check("f.xls", content, Map.of()).pruefungen())
                .isNotEmpty()
                .isEqualTo(expected().pruefungen());
        assertThat(check("immissionsorte: o.xls", Map.of("o.xls", xls(Map.of("Orte", ORTE))))
                        .pruefungen())
                .isEqualTo(expected().pruefungen());
    }

    @ParameterizedTest
    @CsvSource({
        "%PDF-1.7, ein PDF",
        "\u00FF\u00D8\u00FF\u00E0, ein Bild",
        "RIFF1234WAVE, Ton-",
        "<html>Text, Webseite",
        "x\1\2\3\4x, weder Text"
    })
    void whatIsNoTextIsNamed(String start, String cause) {
        byte[] content = start.getBytes(ISO_8859_1);
        assertThatThrownBy(() -> check("f.yaml", content, Map.of())).hasMessageContainingAll(cause, "kein Fall");
        for (String name : List.of("o.csv", "o.pdf", "o.geojson")) {
            assertThatThrownBy(() -> check("immissionsorte: " + name, Map.of(name, content)))
                    .hasMessageContaining(cause);
        }
    }

    @Test
    void aStrayByteLeavesOtherLettersOfACaseAlone() {
        byte[] content = (HEAD + "titel: Łukasz M?ller\n").getBytes(UTF_8);
        content[content.length - "?ller\n".length()] = (byte) 0xFC;
        assertThat(CaseFile.read("f.yaml", content).title()).isEqualTo("Łukasz Müller");
    }

    /** What follows the list is broken, so only counting while reading can give this message. */
    @Test
    void aListIsCountedWhileItIsRead() {
        assertThatThrownBy(() -> check("quellen:\n" + "- a\n".repeat(200_001) + "b: [", Map.of()))
                .hasMessageContaining("Zeile 3, quellen: Die Liste hat mehr als 200000");
        assertThatThrownBy(
                        () -> check("f.json", ("{\"a\": {\"b\": [" + "{},".repeat(200_001)).getBytes(UTF_8), Map.of()))
                .hasMessageContaining("a.b: Die Liste hat mehr als 200000");
        assertThat(CaseFile.read("f.yaml", ("a:\n" + "- a\n".repeat(200_000) + "b:\n- c").getBytes(UTF_8))
                        .texts()
                        .count())
                .isEqualTo(200_001);
    }

    @Test
    void allTablesAreCountedBeforeALargeOneIsRead() {
        byte[] table = ("x;".repeat(99) + "x\n").repeat(26_000).getBytes(UTF_8);
        assertThatThrownBy(() -> check("immissionsorte: [a.csv, b.csv]", Map.of("a.csv", table, "b.csv", table)))
                .hasMessage(
                        "f.yaml: Die Tabellen des Falls haben zusammen mehr als 5000000 Zellen. Teilen Sie den Fall auf.");
    }

    private static Ergebnis expected() {
        return check("immissionsorte: {id: A, gebiet: WA, beurteilungspegel: {tag: 50}}", Map.of());
    }

    private static Ergebnis check(String yaml, Map<String, byte[]> attachments) {
        return check("f.yaml", (HEAD + yaml).getBytes(UTF_8), attachments);
    }

    private static Ergebnis check(String name, byte[] content, Map<String, byte[]> attachments) {
        return Pegelrecht.mitgeliefert().pruefe(name, content, attachments);
    }

    private static byte[] xls(Map<String, String> sheets) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            sheets.forEach((name, text) -> {
                HSSFSheet sheet = workbook.createSheet(name);
                for (String line : text.lines().toList()) {
                    HSSFRow row = sheet.createRow(sheet.getPhysicalNumberOfRows());
                    for (String cell : line.split(";", -1)) {
                        row.createCell(row.getPhysicalNumberOfCells()).setCellValue(cell);
                    }
                }
            });
            workbook.write(content);
        }
        return content.toByteArray();
    }
}
