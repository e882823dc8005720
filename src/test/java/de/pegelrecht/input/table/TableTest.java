package de.pegelrecht.input.table;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.input.table.row.RowReader;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void everyEncodingAndLineEndGivesTheSameRows(String encoding, boolean bom) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String text = (bom ? "\uFEFF" : "") + "Ort;Höhe\n\n;\n Süd € ;1,5".replace("\n", end);
            assertThat(rows(text.getBytes(Charset.forName(encoding)), null))
                    .containsExactly("1:Ort|Höhe", "4:Süd €|1,5");
        }
    }

    @Test
    void aWindowsUmlautLongAfterTheStartIsRead() {
        assertThat(rows(("a;b\n".repeat(50_000) + "Süd;Straße\n").getBytes(Charset.forName("windows-1252")), null))
                .last()
                .isEqualTo("50001:Süd|Straße");
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Messung, Halle~Ort, Tag~a;b~1,5;2,5 => 4:1,5|2,5",
                "Titel; lang~a,b~1.5,2.5~3,4 => 4:3|4",
                "a,b,c~1,2,Battery;Stop => 2:1|2|Battery;Stop",
                "a\tb~1,5\t2;3 => 2:1,5|2;3",
                "sep=,~a;b,c => 2:a;b|c",
                "a,b~\"1,5\",\"x;\"\"y\" => 2:1,5|x;\"y",
                "Pegel~45,3~46,1 => 3:46,1",
                "a;L5\";c => 1:a|L5\"|c"
            })
    void theSeparatorIsFound(String text, String last) {
        assertThat(rows(text.replace('~', '\n').getBytes(UTF_8), null)).last().isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            value = {
                "Zeit|LAeq~12:00|45,3 => 12:00/45,3",
                "12:00:00,5|45,3~12:00:01,0|46,1 => 12:00:01,0/46,1",
                "Messung, Halle; Nord~IO|Lr,T~A; B|50,5 => A; B/50,5",
                "id|x~\"A|B\"|1 => A|B/1",
                "id;x~A|B;1~C|D;2 => C|D/2",
                "Ort|Etage;x~A|EG;1 => A|EG/1",
                "id,x~A|1,5~B|2,6 => B|2/6",
                "Firma | Ort~Tel. | Fax~a;b~1;2 => 1/2"
            })
    void aBarSeparatesUnlessItOnlyStandsInNames(String text, String last) {
        assertThat(TableRows.of(InputFile.of("t", text.replace('~', '\n').getBytes(UTF_8)), null))
                .map(row -> String.join("/", row.cells()))
                .last()
                .isEqualTo(last);
    }

    @ParameterizedTest
    @CsvSource({"Süd", "Łukasz", "Δ"})
    void aStrayByteLeavesUtf8Alone(String name) {
        byte[] content = (name + ";20 ?C\n").getBytes(UTF_8);
        content[content.length - 3] = (byte) 0xB0;
        assertThat(rows(content, null)).containsExactly("1:" + name + "|20 °C");
    }

    @ParameterizedTest
    @CsvSource({"„Fuß“;für", "„Ä“;x", "Süd;é"})
    void windowsTextStaysWindowsText(String text) {
        assertThat(rows(text.getBytes(Charset.forName("windows-1252")), null))
                .containsExactly("1:" + text.replace(';', '|'));
    }

    @Test
    void quotingCanBeSwitchedOff() {
        try (Table table = Table.open(InputFile.of("t", "\"a;b\n".getBytes(UTF_8)), false);
                RowReader rows = table.rows(null)) {
            assertThat(rows.next()).isEqualTo(new TableRow(1, List.of("\"a", "b")));
        }
    }

    @Test
    void aWorkbookGivesIsoTimesAndCleanNumbers() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Test", "1.0")) {
            workbook.newWorksheet("Leer");
            Worksheet sheet = workbook.newWorksheet("Werte");
            double[] values = {45_658, 0.25, 45_658.5000029, 45_658, 0.1 + 0.2, 45.5, 1};
            String[] formats = {
                "dd.mm.yyyy", "hh:mm", "dd.mm.yyyy hh:mm", "yyyy-mm-dd hh:mm:ss", "0.00", "0.0 \"dB(A) day\"", "[h]:mm"
            };
            for (int i = 0; i < values.length; i++) {
                sheet.value(2, i, values[i]);
                sheet.style(2, i).format(formats[i]).set();
            }
            sheet.formula(2, 8, "1+1");
        }
        assertThat(rows(content.toByteArray(), null))
                .containsExactly(
                        "3:2025-01-01|06:00:00|2025-01-01T12:00:00.251|2025-01-01T00:00:00|0.3|45.5|24:00:00||#FORMEL-OHNE-WERT");
    }

    @Test
    void ofSeveralSheetsOneMustBeNamed() throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (Workbook workbook = new Workbook(content, "Test", "1.0")) {
            workbook.newWorksheet("Nord").value(0, 0, "n");
            workbook.newWorksheet("Süd").value(0, 0, "s");
        }
        assertThat(rows(content.toByteArray(), "sued")).containsExactly("1:s");
        assertThatThrownBy(() -> rows(content.toByteArray(), null)).hasMessageContaining("„Nord“, „Süd“");
        assertThatThrownBy(() -> rows(content.toByteArray(), "Ost")).hasMessageContaining("„Ost“ gibt es nicht");
    }

    @Test
    void whatIsNoTableIsRefusedWithItsCause() throws IOException {
        assertRefused(new byte[0], "leer");
        assertRefused(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "beschädigt");
        assertRefused(HexFormat.of().parseHex("504b0304ffff"), "beschädigt");
        assertRefused(HexFormat.of().parseHex("7f454c46020101000000"), "weder Text");
        assertRefused("a;b\n1;\"2\n3;4\n".getBytes(UTF_8), "Zeile 2: Ein Anführungszeichen");
        assertRefused(("a;b\n" + "x".repeat(5_000_000)).getBytes(UTF_8), "Zeile 2: Die Zeile hat mehr");
        assertRefused(";".repeat(20_000).getBytes(UTF_8), "Zeile 1: Die Zeile hat mehr");
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(content)) {
            zip.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            zip.write(new byte[20_000_000]);
        }
        assertRefused(content.toByteArray(), "zu groß");
    }

    static void assertRefused(byte[] content, String cause) {
        assertThatThrownBy(() -> rows(content, null))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageContaining(cause);
    }

    static List<String> rows(byte[] content, @Nullable String sheet) {
        return TableRows.of(InputFile.of("t", content), sheet).stream()
                .map(row -> row.number() + ":" + String.join("|", row.cells()))
                .toList();
    }
}
