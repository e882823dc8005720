package de.pegelrecht.input.table;

import static de.pegelrecht.input.table.TableTest.assertRefused;
import static de.pegelrecht.input.table.TableTest.rows;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.HexFormat;
import org.apache.poi.hssf.record.DateWindow1904Record;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFCellStyle;
import org.apache.poi.hssf.usermodel.HSSFRow;
import org.apache.poi.hssf.usermodel.HSSFSheet;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsTest {
    private static final String ROW = "2:2025-01-01T12:00:00|45.3|WAHR|#DIV/0!|ab||Süd Δ";

    @Test
    void cellsGiveTheSameTextsAsInXlsx() throws IOException {
        assertThat(rows(workbook(false), null)).containsExactly(ROW);
        assertThat(rows(workbook(true), null)).containsExactly(ROW.replace("2025-01-01", "2029-01-02"));
        assertThat(rows(workbook(false), "Versteckt")).hasSize(2000).last().isEqualTo("2000:Ärger Δ 1999");
    }

    @Test
    void onlyAPasswordForOpeningStopsTheReader() throws IOException {
        try {
            Biff8EncryptionKey.setCurrentUserPassword("geheim");
            assertRefused(workbook(false), "Kennwort");
            Biff8EncryptionKey.setCurrentUserPassword("VelvetSweatshop");
            assertThat(rows(workbook(false), null)).containsExactly(ROW);
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
    }

    @ParameterizedTest
    @CsvSource({"EncryptedPackage, Kennwort", "WordDocument, Word", "Anderes, anderen Programms", "Workbook, beschädigt"
    })
    void anotherContainerIsNamed(String part, String cause) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (POIFSFileSystem fileSystem = new POIFSFileSystem()) {
            fileSystem.createDocument(new ByteArrayInputStream(new byte[100]), part);
            fileSystem.writeFilesystem(content);
        }
        assertRefused(content.toByteArray(), cause);
    }

    @Test
    void excel2IsReadWithItsCellsInAnyOrder() {
        String head = "0900040002001000" + "1e00020001" + "30" + "1e00050004" + "683a6d6d";
        String timeOfDay = "03000f00" + "01000000000100" + "000000000000d03f";
        String word = "04000b00" + "00000000000000" + "0353fc64";
        assertThat(rows(HexFormat.of().parseHex(head + timeOfDay + word + "0a000000"), null))
                .containsExactly("1:Süd", "2:06:00:00");
        assertRefused(HexFormat.of().parseHex(head + timeOfDay), "unvollständig");
    }

    @Test
    void anHtmlTableIsRead() {
        String html = """
                <html><style>td { x: y }</style><TABLE><tr><th rowspan=2>IO<th colspan="2">Lr<th>x
                <tr><td>Tag</td><td>Nacht</td></tr><!-- <tr><td>alt -->
                <tr><td><b>S&uuml;d</b><br>1</td><td>&nbsp;</td><td>< 4&#53;,3</td></tr></TABLE>""";
        assertThat(rows(html.getBytes(UTF_8), null)).containsExactly("1:IO|Lr||x", "2:|Tag|Nacht", "3:Süd 1||< 45,3");
        assertRefused(html.replace("</TABLE>", "").getBytes(UTF_8), "unvollständig");
    }

    @Test
    void excel2003XmlIsRead() {
        String xml = """
                <?xml version="1.0" encoding="windows-1252"?>
                <Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet" xmlns:ss="urn:schemas-microsoft-com:office:spreadsheet">
                <Styles><Style ss:ID="d"><NumberFormat ss:Format="Short Date"/></Style>
                <Style ss:ID="h"><NumberFormat ss:Format="[h]:mm"/></Style></Styles>
                <Worksheet ss:Name="A"><Table><Row ss:Index="2">
                <Cell ss:MergeAcross="1"><Data ss:Type="String">Süd</Data><Comment><Data>x</Data></Comment></Cell>
                <Cell ss:StyleID="d"><Data ss:Type="DateTime">2025-01-01T00:00:00.000</Data></Cell>
                <Cell ss:StyleID="h"><Data ss:Type="DateTime">1900-01-01T06:00:00.000</Data></Cell>
                <Cell ss:Index="6" ss:Formula="=1"/></Row></Table></Worksheet></Workbook>""";
        assertThat(rows(xml.getBytes(ISO_8859_1), null))
                .containsExactly("2:Süd||2025-01-01|30:00:00||#FORMEL-OHNE-WERT");
    }

    private static byte[] workbook(boolean dates1904) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (HSSFWorkbook workbook = new HSSFWorkbook()) {
            ((DateWindow1904Record) workbook.getInternalWorkbook().findFirstRecordBySid((short) 0x22))
                    .setWindowing((short) (dates1904 ? 1 : 0));
            HSSFSheet hidden = workbook.createSheet("Versteckt");
            for (int i = 0; i < 2000; i++) {
                hidden.createRow(i).createCell(0).setCellValue("Ärger Δ " + i);
            }
            HSSFRow row = workbook.createSheet("Werte").createRow(1);
            workbook.setSheetHidden(0, true);
            HSSFCellStyle time = workbook.createCellStyle();
            time.setDataFormat(workbook.createDataFormat().getFormat("dd.mm.yyyy hh:mm"));
            row.createCell(0).setCellValue(45_658.5);
            row.getCell(0).setCellStyle(time);
            row.createCell(1).setCellValue(45.3);
            row.createCell(2).setCellValue(true);
            row.createCell(3).setCellFormula("1/0");
            row.createCell(4).setCellFormula("\"a\"&\"b\"");
            row.createCell(5).setCellFormula("\"\"");
            row.createCell(6).setCellValue(" Süd Δ ");
            workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
            workbook.write(content);
        }
        return content.toByteArray();
    }
}
