package de.pegelrecht.tabelle;

import static de.pegelrecht.tabelle.TabelleTest.verweigert;
import static de.pegelrecht.tabelle.TabelleTest.zeilen;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class XlsxTest {
    private static final String STRICT = "http://purl.oclc.org/ooxml/";

    @ParameterizedTest
    @CsvSource(
            delimiterString = "=>",
            quoteCharacter = '`',
            value = {
                "<c><f>1+1</f><v/></c> => #FORMEL-OHNE-WERT",
                "<c t='str'><f>A9</f></c> => #FORMEL-OHNE-WERT",
                "<c t='b'><f t='shared' si='0'/><v></v></c> => #FORMEL-OHNE-WERT",
                "<c t='s'><f t='array' ref='A1:A2'>B1:B2</f><v/></c> => #FORMEL-OHNE-WERT",
                "<c t='str'><f>A9</f><v/></c><c><f>1-1</f><v>0</v></c> => |0",
                "<c t='d'><v>2026-03-01</v></c> => 2026-03-01",
                "<c t='d' s='1'><v>2026-03-01T00:00:00Z</v></c> => 2026-03-01",
                "<c t='d'><v>2026-03-01T23:59:59.99999999</v></c> => 2026-03-02T00:00:00",
                "<c t='d'><v>06:30:00.250</v></c> => 06:30:00.250",
                "<c t='d'><v>1899-12-31T06:00:00</v></c> => 06:00:00",
                "<c t='d'><v>P1DT6H15M</v></c> => 30:15:00",
                "<c t='s'><v>0</v></c> => Süd 1",
                "<c t='inlineStr'><is><t>a_x005F_x000D_b_x000D_</t></is></c> => a_x000D_b",
                "<c r='C1' t='e'><v>#N/A</v></c><c t='b'><v>1</v></c> => ||#N/A|WAHR"
            })
    void aStrictWorkbookGivesTheseTexts(String zellen, String text) throws IOException {
        assertThat(zeilen(mappe(zellen, ""), "Süd")).containsExactly("1:" + text);
    }

    @Test
    void theZeroOfAProgramThatCannotCalculateIsNoValue() throws IOException {
        assertThat(zeilen(mappe("<c><f>B1+1</f><v>0</v></c><c><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>"), null))
                .containsExactly("1:#FORMEL-OHNE-WERT|0");
    }

    @ParameterizedTest
    @CsvSource({
        "content.xml, ODS",
        "word/document.xml, Word",
        "xl/workbook.bin, XLSB",
        "messung.csv, Entpacken",
        "xl/styles.xml, beschädigt"
    })
    void anotherZipIsNamed(String teil, String ursache) throws IOException {
        verweigert(archiv(Map.of(teil, "x")), ursache);
    }

    private static byte[] mappe(String zellen, String zusatz) throws IOException {
        String raum = " xmlns='" + STRICT + "spreadsheetml/main' xmlns:r='" + STRICT + "officeDocument/relationships'>";
        return archiv(Map.of(
                "xl/workbook.xml",
                        "<workbook" + raum + "<sheets><sheet name='S_x00FC_d' r:id='a'/></sheets>" + zusatz
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='/xl/worksheets/s.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                        "<sst" + raum + "<si><r><t>Süd</t></r><r><t> 1_x000D_</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/styles.xml",
                        "<styleSheet" + raum + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/worksheets/s.xml",
                        "<worksheet" + raum + "<sheetData><row>" + zellen + "</row></sheetData></worksheet>"));
    }

    private static byte[] archiv(Map<String, String> teile) throws IOException {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (ZipOutputStream archiv = new ZipOutputStream(inhalt)) {
            for (Map.Entry<String, String> teil : teile.entrySet()) {
                archiv.putNextEntry(new ZipEntry(teil.getKey()));
                archiv.write(teil.getValue().getBytes(UTF_8));
            }
        }
        return inhalt.toByteArray();
    }
}
