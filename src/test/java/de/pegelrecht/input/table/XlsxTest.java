package de.pegelrecht.input.table;

import static de.pegelrecht.input.table.TableTest.assertRefused;
import static de.pegelrecht.input.table.TableTest.rows;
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
    void aStrictWorkbookGivesTheseTexts(String cells, String text) throws IOException {
        assertThat(rows(workbook(cells, ""), "Süd")).containsExactly("1:" + text);
    }

    @Test
    void theZeroOfAProgramThatCannotCalculateIsNoValue() throws IOException {
        assertThat(rows(workbook("<c><f>B1+1</f><v>0</v></c><c><v>0</v></c>", "<calcPr fullCalcOnLoad='1'/>"), null))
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
    void anotherZipIsNamed(String part, String cause) throws IOException {
        assertRefused(zip(Map.of(part, "x")), cause);
    }

    private static byte[] workbook(String cells, String extra) throws IOException {
        String namespaces =
                " xmlns='" + STRICT + "spreadsheetml/main' xmlns:r='" + STRICT + "officeDocument/relationships'>";
        return zip(Map.of(
                "xl/workbook.xml",
                        "<workbook" + namespaces + "<sheets><sheet name='S_x00FC_d' r:id='a'/></sheets>" + extra
                                + "</workbook>",
                "xl/_rels/workbook.xml.rels",
                        "<Relationships><Relationship Id='a' Target='/xl/worksheets/s.xml'/></Relationships>",
                "xl/sharedStrings.xml",
                        "<sst" + namespaces
                                + "<si><r><t>Süd</t></r><r><t> 1_x000D_</t></r><rPh><t>x</t></rPh></si></sst>",
                "xl/styles.xml",
                        "<styleSheet" + namespaces
                                + "<cellXfs><xf numFmtId='0'/><xf numFmtId='14'/></cellXfs></styleSheet>",
                "xl/worksheets/s.xml",
                        "<worksheet" + namespaces + "<sheetData><row>" + cells + "</row></sheetData></worksheet>"));
    }

    private static byte[] zip(Map<String, String> parts) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(content)) {
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(UTF_8));
            }
        }
        return content.toByteArray();
    }
}
