package de.pegelrecht.tabelle;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.text.InputFile;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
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

class TabelleTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false",
        "UTF-8, true",
        "UTF-16LE, true",
        "UTF-16BE, true",
        "UTF-16LE, false",
        "windows-1252, false"
    })
    void everyEncodingAndLineEndGivesTheSameRows(String kodierung, boolean marke) {
        for (String ende : List.of("\n", "\r\n", "\r")) {
            String text = (marke ? "\uFEFF" : "") + "Ort;Höhe\n\n;\n Süd € ;1,5".replace("\n", ende);
            assertThat(zeilen(text.getBytes(Charset.forName(kodierung)), null))
                    .containsExactly("1:Ort|Höhe", "4:Süd €|1,5");
        }
    }

    @Test
    void aWindowsUmlautLongAfterTheStartIsRead() {
        assertThat(zeilen(("a;b\n".repeat(50_000) + "Süd;Straße\n").getBytes(Charset.forName("windows-1252")), null))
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
    void theSeparatorIsFound(String text, String letzte) {
        assertThat(zeilen(text.replace('~', '\n').getBytes(UTF_8), null)).last().isEqualTo(letzte);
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
    void aBarSeparatesUnlessItOnlyStandsInNames(String text, String letzte) {
        List<String> zeilen = new ArrayList<>();
        Tabelle.lies(
                InputFile.of("t", text.replace('~', '\n').getBytes(UTF_8)),
                null,
                zeile -> zeilen.add(String.join("/", zeile.zellen())));
        assertThat(zeilen).last().isEqualTo(letzte);
    }

    @ParameterizedTest
    @CsvSource({"Süd", "Łukasz", "Δ"})
    void aStrayByteLeavesUtf8Alone(String name) {
        byte[] inhalt = (name + ";20 ?C\n").getBytes(UTF_8);
        inhalt[inhalt.length - 3] = (byte) 0xB0;
        assertThat(zeilen(inhalt, null)).containsExactly("1:" + name + "|20 °C");
    }

    @ParameterizedTest
    @CsvSource({"„Fuß“;für", "„Ä“;x", "Süd;é"})
    void windowsTextStaysWindowsText(String text) {
        assertThat(zeilen(text.getBytes(Charset.forName("windows-1252")), null))
                .containsExactly("1:" + text.replace(';', '|'));
    }

    @Test
    void quotingCanBeSwitchedOff() {
        try (Tabelle tabelle = Tabelle.oeffne(InputFile.of("t", "\"a;b\n".getBytes(UTF_8)), false);
                Zeilen zeilen = tabelle.zeilen(null)) {
            assertThat(zeilen.naechste()).isEqualTo(new Tabellenzeile(1, List.of("\"a", "b")));
        }
    }

    @Test
    void aWorkbookGivesIsoTimesAndCleanNumbers() throws IOException {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (Workbook mappe = new Workbook(inhalt, "Test", "1.0")) {
            mappe.newWorksheet("Leer");
            Worksheet blatt = mappe.newWorksheet("Werte");
            double[] werte = {45_658, 0.25, 45_658.5000029, 45_658, 0.1 + 0.2, 45.5, 1};
            String[] formate = {
                "dd.mm.yyyy", "hh:mm", "dd.mm.yyyy hh:mm", "yyyy-mm-dd hh:mm:ss", "0.00", "0.0 \"dB(A) day\"", "[h]:mm"
            };
            for (int i = 0; i < werte.length; i++) {
                blatt.value(2, i, werte[i]);
                blatt.style(2, i).format(formate[i]).set();
            }
            blatt.formula(2, 8, "1+1");
        }
        assertThat(zeilen(inhalt.toByteArray(), null))
                .containsExactly(
                        "3:2025-01-01|06:00:00|2025-01-01T12:00:00.251|2025-01-01T00:00:00|0.3|45.5|24:00:00||#FORMEL-OHNE-WERT");
    }

    @Test
    void ofSeveralSheetsOneMustBeNamed() throws IOException {
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (Workbook mappe = new Workbook(inhalt, "Test", "1.0")) {
            mappe.newWorksheet("Nord").value(0, 0, "n");
            mappe.newWorksheet("Süd").value(0, 0, "s");
        }
        assertThat(zeilen(inhalt.toByteArray(), "sued")).containsExactly("1:s");
        assertThatThrownBy(() -> zeilen(inhalt.toByteArray(), null)).hasMessageContaining("„Nord“, „Süd“");
        assertThatThrownBy(() -> zeilen(inhalt.toByteArray(), "Ost")).hasMessageContaining("„Ost“ gibt es nicht");
    }

    @Test
    void whatIsNoTableIsRefusedWithItsCause() throws IOException {
        verweigert(new byte[0], "leer");
        verweigert(HexFormat.of().parseHex("d0cf11e0a1b11ae1"), "beschädigt");
        verweigert(HexFormat.of().parseHex("504b0304ffff"), "beschädigt");
        verweigert(HexFormat.of().parseHex("7f454c46020101000000"), "weder Text");
        verweigert("a;b\n1;\"2\n3;4\n".getBytes(UTF_8), "Zeile 2: Ein Anführungszeichen");
        verweigert(("a;b\n" + "x".repeat(5_000_000)).getBytes(UTF_8), "Zeile 2: Die Zeile hat mehr");
        verweigert(";".repeat(20_000).getBytes(UTF_8), "Zeile 1: Die Zeile hat mehr");
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (ZipOutputStream archiv = new ZipOutputStream(inhalt)) {
            archiv.putNextEntry(new ZipEntry("xl/worksheets/sheet1.xml"));
            archiv.write(new byte[20_000_000]);
        }
        verweigert(inhalt.toByteArray(), "zu groß");
    }

    static void verweigert(byte[] inhalt, String ursache) {
        assertThatThrownBy(() -> zeilen(inhalt, null))
                .isInstanceOf(FallUnlesbar.class)
                .hasMessageContaining(ursache);
    }

    static List<String> zeilen(byte[] inhalt, @Nullable String blatt) {
        List<String> zeilen = new ArrayList<>();
        Tabelle.lies(
                InputFile.of("t", inhalt),
                blatt,
                zeile -> zeilen.add(zeile.nummer() + ":" + String.join("|", zeile.zellen())));
        return zeilen;
    }
}
