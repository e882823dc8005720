package de.pegelrecht.input.casetable;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Ziel;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

public class TableExpansionTest {
    private static final String ANLAGE = SampleCases.HEAD + "anlage: {genehmigungsbeduerftig: ja}\n";
    private static final String ORTE = """
Immissionsort;Nutzung;x;y;Höhe [m];Vorbelastung
Mühlweg 1;Allgemeines Wohngebiet;48,5;22;5;keine
IO 2;MI;-55;-30;2;keine
""";
    private static final String QUELLEN = """
Quelle;LWA [dB(A)];LWA max;x;y;Höhe;KI;KT;di Mühlweg 1
Lüfter;72,5;keine;0;8;4;0;3;-2
Hof;88;100;12;-6;1;3;0;
""";
    private static final String TIMES = """
Quelle;Tage;von;bis;Dauer
Hof;Mo-Fr;05:00;06:00;15 min
Hof;Sa;09:00;11:00;0,5 Std.
""";
    private static final String TYPED = ANLAGE + """
immissionsorte:
  - {id: Mühlweg 1, gebiet: WA, lage: [48.5, 22, 5], vorbelastung: keine}
  - {id: IO 2, gebiet: MI, lage: [-55, -30, 2], vorbelastung: keine}
quellen:
  - {id: Lüfter, lwa: 72.5, lwa_max: keine, lage: [0, 8, 4], ki: 0, kt: 3, di: {Mühlweg 1: -2}}
  - id: Hof
    lwa: 88
    lwa_max: 100
    lage: [12, -6, 1]
    ki: 3
    kt: 0
    betrieb: [{tage: mo-fr, von: 5:00, bis: 6:00, dauer: 15min}, {tage: sa, von: 9:00, bis: 11:00, dauer: 30min}]
""";
    private static final String WITH_TABLES = ANLAGE + "immissionsorte: o.csv\nquellen: q.csv\nbetrieb: z.csv\n";
    private static final String CASE_SHEET =
            "Angabe;Wert\nFormat;1\nRegelwerk;TA Lärm\nStichtag;2026-03-02\nAnlage genehmigungsbedürftig;ja";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource({"UTF-8, ;", "UTF-16, '\t'", "windows-1252, ','"})
    void tablesReadLikeTheTypedCase(String charset, char separator) throws IOException {
        for (Map.Entry<String, String> table :
                Map.of("o.csv", ORTE, "q.csv", QUELLEN, "z.csv", TIMES).entrySet()) {
            String text = "Tabelle 3: Übersicht\n\n"
                    + (separator == ',' ? table.getValue().replace(',', '.') : table.getValue());
            Files.writeString(
                    folder.resolve(table.getKey()),
                    text.replace(';', separator).replace("\n", "\r\n"),
                    Charset.forName(charset));
        }
        assertSameResult(check(WITH_TABLES), TYPED);
    }

    @Test
    void sheetsWithTimeCellsReadLikeTheTypedCase() throws IOException {
        Files.write(
                folder.resolve("x.xlsx"),
                CaseWorkbooks.with("Orte", ORTE, "Quellen", QUELLEN, "Zeiten", TIMES.replace("15 min", "00:15")));
        assertSameResult(check(ANLAGE + """
immissionsorte: {datei: x.xlsx, blatt: Orte}
quellen: {datei: x.xlsx, blatt: Quellen}
betrieb: {datei: x.xlsx, blatt: Zeiten}
"""), TYPED);
    }

    @Test
    void aWorkbookIsAWholeCaseEvenWithAHiddenSheet() {
        byte[] workbook = CaseWorkbooks.with(
                "Fall", CASE_SHEET, "Immissionsorte", ORTE, "Quellen", QUELLEN, "Betrieb(versteckt)", TIMES);
        assertSameResult(Pegelrecht.mitgeliefert().pruefe("fall.xlsx", workbook), TYPED);
    }

    @Test
    void aWorkbookDropsNoSheetAndGuessesNoPercentage() {
        assertThatThrownBy(() -> Pegelrecht.mitgeliefert()
                        .pruefe(
                                "fall.xlsx",
                                CaseWorkbooks.with("Fall", CASE_SHEET, "Immissionsorte", ORTE, "Quelen", QUELLEN)))
                .hasMessageStartingWith("fall.xlsx, Blatt „Quelen“: Das Blatt gehört zu keiner Liste");
        assertThatThrownBy(() -> Pegelrecht.mitgeliefert()
                        .pruefe(
                                "fall.xlsx",
                                CaseWorkbooks.with(
                                        "Fall",
                                        CASE_SHEET,
                                        "Immissionsorte",
                                        ORTE,
                                        "Verkehr Straßen",
                                        "id;p Tag\nB 3;0,1")))
                .hasMessageContaining("Zeile 2, Spalte B „p Tag“: „0.1“ kann in Excel ein Bruchteil");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id;gebiet;beurteilungspegel.tag;beurteilungspegel.nacht",
                "IO;Nutzung;Lr,T;Lr,N",
                "IO;Nutzung;Lr,T;Lr,N\n-;-;dB;[dB(A)]",
                "Name;GEBIET;LrT dB(A);LrN in dB(A)",
                "Immissionsort;Gebiet;Lr (Tag);Beurteilungspegel nachts [dB(A)]",
                "IO;Gebiet;Beurteilungspegel;\n;;Tag;Nacht\n;;dB(A);dB(A)"
            })
    void reportHeadingsFindTheirKeysAndAnEmptyLevelIsUnknown(String headings) throws IOException {
        write("o.csv", headings + "\nA;WA;54,4;39\nB;MI;50;\n");
        assertSameResult(check(ANLAGE + "immissionsorte: o.csv"), ANLAGE + """
immissionsorte:
  - {id: A, gebiet: WA, beurteilungspegel: {tag: 54.4, nacht: 39}}
  - {id: B, gebiet: MI, beurteilungspegel: {tag: 50}}
""");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
IO;Gebiet;IRW Tag~A;WA;55           | Zeile 1, Spalte C „IRW Tag“: „IRW Tag“ ist hier keine bekannte
IO;Gebiet;Lr Tag;LrT~A;WA;50;60     | Spalte D „LrT“: Die Spalte bedeutet dasselbe wie Spalte C
IO;Gebiet;Lr Tag~A;WA;50~~B;WA;-99  | Zeile 4, Spalte C „Lr Tag“, immissionsorte[1].beurteilungspegel.tag: „-99“ ist hier nicht möglich und wohl ein Platzhalter
IO;Gebiet;Lr Tag~A;WA;-             | sondern ein Platzhalter
IO;Gebiet;Lr Tag [dB(C)]~A;WA;50    | ist keine Zahl in dB
IO,Gebiet,Lr Tag~A,WA,54,4          | Zeile 2, Spalte D: „4“ steht in einer Spalte ohne Überschrift
B;WA;70~IO;Gebiet;Lr Tag~A;WA;50    | Zeile 1, Spalte A „B“
B;WA~IO;Gebiet;Lr Tag~A;WA;50       | Zeile 1, Spalte A „B“
            IO;Gebiet;x;y~A;WA;1.200;30,5       | Spalte C „x“: „1.200“ kann zweierlei
            IO;Gebiet;x [km];y [km]~A;WA;1;2    | ist keine Zahl in m
IO;Gebiet;x;y;Höhe~A;WA;1;;5        | Hier fehlt eine Zahl
IO;Gebiet;x;y;Z~A;WA;1;2;205        | Spalte E „Z“
IO;Gebiet~A;WA~A;MI                 | doppelt vergeben
IO;Gebiet~A;                        | Zeile 2, immissionsorte[0].gebiet
IO;Gebiet                           | enthält keine Einträge
""")
    void anErrorNamesTableRowAndColumn(String table, String message) throws IOException {
        write("o.csv", table.replace('~', '\n'));
        assertThatThrownBy(() -> check(ANLAGE + "immissionsorte: o.csv")).hasMessageContainingAll("o.csv", message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
Quelle;von;bis~Hoff;5;6              | „Hoff“ gibt es unter „quellen“ nicht. Meinten Sie „Hof“?
Quelle;von;bis~Hof;5;6~;22;23        | Zeile 3: Die Zeile nennt nicht
Quelle;von;bis;Dauer [h]~Hof;5;6;2   | Zeile 2, Spalte D „Dauer [h]“, quellen[1].betrieb[0].dauer: Die Dauer von 2 h passt nicht
""")
    void noOperatingTimeIsLost(String zeiten, String message) throws IOException {
        write("o.csv", ORTE);
        write("q.csv", QUELLEN);
        write("z.csv", zeiten.replace('~', '\n'));
        assertThatThrownBy(() -> check(WITH_TABLES)).hasMessageContainingAll("z.csv", message);
    }

    @Test
    void aSourceHasItsTimesInOnePlaceOnly() throws IOException {
        write("z.csv", "Tage;von;bis;Dauer [min]\nMo bis Fr;5 Uhr;06.00 Uhr;15\nSamstag;9:00;11:00;30\n");
        assertSameResult(check(TYPED.replaceFirst("betrieb: .*", "betrieb: z.csv")), TYPED);
        write("z.csv", TIMES);
        assertThatThrownBy(() -> check(TYPED + "betrieb: z.csv")).hasMessageContaining("nur an einer Stelle");
    }

    @Test
    void namesMatchHoweverUmlautsAndSpacesAreComposed() throws IOException {
        write("o.csv", Normalizer.normalize(ORTE, Normalizer.Form.NFD));
        write("q.csv", QUELLEN);
        write("z.csv", TIMES);
        assertSameResult(check(WITH_TABLES.replace(' ', '\u00A0')), TYPED);
    }

    @Test
    void anAWeightedSpectrumIsNotTakenForAnUnweightedOne() throws IOException {
        write("o.csv", ORTE);
        write("q.csv", "Quelle;Lw Oktav 63 [dB(A)]\nLüfter;60");
        assertThatThrownBy(() -> check(ANLAGE + "immissionsorte: o.csv\nquellen: q.csv"))
                .hasMessageContaining("ist A-bewertet");
    }

    @Test
    void theResultsHashCoversTheTable() throws IOException {
        write("o.csv", ORTE);
        String before = check(ANLAGE + "immissionsorte: o.csv").eingabe();
        write("o.csv", ORTE.replace("48,5", "49"));
        assertThat(check(ANLAGE + "immissionsorte: o.csv").eingabe()).isNotEqualTo(before);
    }

    @Test
    void aPolygonKeepsItsHoleAndTheProposalNeedsNoOtherFile() throws IOException {
        String rings = "[[[0,0],[100,0],[100,100],[0,100],[0,0]],[[10,10],[30,10],[30,30],[10,30],[10,10]]]";
        write("f.geojson", geojson("", "\"Name\": \"TF 1\", \"fid\": 7", "Polygon", rings));
        write("o.csv", "IO;Gebiet;x;y;Vorbelastung Tag;Vorbelastung Nacht\nA;WA;300,5;50;40,5;30\n");
        Path fall = write(
                "plan.yaml",
                "format: 1\nregelwerk: din-45691\nimmissionsorte: o.csv\nteilflaechen: {datei: f.geojson, ignorieren: fid}");
        Kontingentierung vorschlag = Pegelrecht.mitgeliefert().kontingentiere(fall, Ziel.GLEICHMAESSIG);
        assertThat(vorschlag.teilflaechen().get(0).flaeche()).isEqualTo(9600);
        assertThat(SampleCases.check(requireNonNull(vorschlag.falldatei())).pruefungen())
                .isNotEmpty()
                .isEqualTo(vorschlag.pruefung().pruefungen());
    }

    @Test
    void aLineStringIsAWall() throws IOException {
        write("h.geojson", geojson("", "\"id\": \"Wand\", \"Höhe\": 6", "LineString", "[[25,-40,0],[25,60,0]]"));
        String fall = TYPED + "prognose: {verfahren: iso-9613-2}\nhindernisse: ";
        assertSameResult(check(fall + "h.geojson"), fall + "[{id: Wand, hoehe: 6, linie: [[25, -40], [25, 60]]}]");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
''        | LineString      | [[8.6,50.1],[8.9,50.6]]         | Breitengraden
EPSG:4326 | LineString      | [[0,0],[100,0]]                 | Breitengraden
EPSG:3857 | LineString      | [[0,0],[100,0]]                 | Mercator
''        | LineString      | [[0,0,112],[100,0,113]]         | Z-Werte
''        | MultiLineString | [[[0,0],[9,0]],[[0,5],[9,5]]]   | 2 Teilen
''        | Point           | [100,0]                         | passt als Geometrie nicht
""")
    void geometryThatWouldBeMisreadIsRefused(String crs, String model, String coordinates, String message)
            throws IOException {
        write("h.geojson", geojson(crs, "\"id\": \"Wand\", \"hoehe\": 6", model, coordinates));
        assertThatThrownBy(() -> check(TYPED + "hindernisse: h.geojson"))
                .hasMessageContainingAll("h.geojson, Zeile", message);
    }

    public static String geojson(String crs, String properties, String model, String coordinates) {
        return """
{"type": "FeatureCollection", "crs": {"properties": {"name": "%s"}}, "features": [
{"type": "Feature", "properties": {%s}, "geometry": {"type": "%s", "coordinates": %s}}]}
""".formatted(crs, properties, model, coordinates);
    }

    private static void assertSameResult(Ergebnis ergebnis, String typed) {
        assertThat(ergebnis.pruefungen()).isNotEmpty();
        assertThat(ergebnis)
                .usingRecursiveComparison()
                .ignoringFields("datei", "eingabe", "beilagen")
                .isEqualTo(SampleCases.check(typed));
    }

    private Ergebnis check(String fall) throws IOException {
        return Pegelrecht.mitgeliefert().pruefe(write("fall.yaml", fall));
    }

    private Path write(String name, String content) throws IOException {
        return Files.writeString(folder.resolve(name), content);
    }
}
