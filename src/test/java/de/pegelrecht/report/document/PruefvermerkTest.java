package de.pegelrecht.report.document;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Verlauf;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.cos.COSName;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.text.PDFTextStripper;
import org.apache.pdfbox.text.TextPosition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.w3c.dom.Document;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

class PruefvermerkTest {

    private static final String HOSTILE = "<script>a()</script><img src='file:///x'/> {{ 7*7 }} & ]]>";

    @ParameterizedTest
    @MethodSource("de.pegelrecht.SampleCases#examples")
    void thePageHoldsAllThatTheResultSays(Path example) {
        PruefvermerkData data = PruefvermerkRun.run(Pegelrecht.mitgeliefert(), example);
        Ergebnis ergebnis = data.ergebnis();
        String html = html(data);
        List<String> sentences = new ArrayList<>(
                List.of("Ergebnis: " + ergebnis.ergebnis().text(), ergebnis.regelstand(), ergebnis.eingabe()));
        ergebnis.pruefungen().forEach(row -> sentences.addAll(List.of(row.begruendung(), row.fundstelle())));
        ergebnis.annahmen().forEach(annahme -> sentences.add(annahme.text()));
        ergebnis.auflagen().forEach(auflage -> sentences.add(auflage.text()));
        ergebnis.fehlendeAngaben().forEach(angabe -> sentences.add(angabe.frage()));
        ergebnis.entwuerfe().forEach(draft -> sentences.addAll(draft.punkte()));

        assertThat(parse(html).getDocumentElement().getTextContent()).contains(sentences);
        assertThat(html).doesNotContain(" src=", " href=", "url(", "NaN", "Infinity");
        assertThat(ergebnis).isEqualTo(Pegelrecht.mitgeliefert().pruefe(example));
    }

    @Test
    void aTableThatGoesOnWithANewGroupRepeatsItsHeading() throws IOException {
        StringBuilder yaml = new StringBuilder(SampleCases.HEAD + "immissionsorte:\n");
        for (int i = 0; i < 12; i++) {
            yaml.append("  - {id: Ort ").append(i).append(", gebiet: WA, vorbelastung: keine}\n");
        }
        yaml.append("quellen: [{id: Q, laeq: 30, lafmax: 40}]\n");
        List<String> firstLines = new ArrayList<>();

        try (PDDocument pdf = Loader.loadPDF(Pruefvermerk.pdf(data(yaml.toString())))) {
            PDFTextStripper stripper = new PDFTextStripper();
            stripper.setSortByPosition(true);
            for (int page = 2; page <= pdf.getNumberOfPages(); page++) {
                stripper.setStartPage(page);
                stripper.setEndPage(page);
                firstLines.add(stripper.getText(pdf).lines().skip(1).findFirst().orElseThrow());
            }
        }

        assertThat(firstLines).contains("Nr. Schritt Vorschrift").noneMatch(row -> row.startsWith("Ort "));
    }

    @ParameterizedTest
    @CsvSource({
        "baeckerei, Lageplan, 20 m;N;Lindenweg 4;Ort: nicht erfüllt;Punktquelle",
        "baeckerei, Pegelverlauf, Ruhezeit mit Zuschlag;lauteste Nachtstunde",
        "baeckerei, Pegel und Richtwerte, 44 > 40;39 ≤ 55",
        "bebauungsplan, Lageplan, GE 1;Sektor A;Teilfläche",
        "logistikhalle, Lageplan, Wand;Gebäude;Flächenquelle;Linienquelle",
        "nachtmessung, Pegelverlauf, gemessen;lauteste Nachtstunde"
    })
    void aChartShows(String example, String title, String texts) {
        PruefvermerkData data = PruefvermerkRun.run(Pegelrecht.mitgeliefert(), Path.of("examples", example + ".yaml"));
        NodeList charts = parse(html(data)).getElementsByTagName("svg");

        assertThat(IntStream.range(0, charts.getLength())
                        .mapToObj(i -> charts.item(i)
                                .getTextContent()
                                .lines()
                                .map(String::strip)
                                .toList()))
                .anySatisfy(rows -> assertThat(rows).contains(title).contains(texts.split(";")));
    }

    @Test
    void theDayOfTheLoudestNightHourShowsTheSourcesOfTheDayToo() {
        Verlauf verlauf = data(SampleCases.HEAD + """
                        immissionsorte: [{id: A, gebiet: MI}]
                        quellen:
                          - {id: Nacht, laeq: {A: 40}, betrieb: [{tage: taeglich, von: "23:00", bis: "24:00"}]}
                          - {id: Tag, laeq: {A: 60}, betrieb: [{tage: taeglich, von: "10:00", bis: "11:00", dauer: 6min}]}
                        """).nachweise().stream()
                .filter(nachweis -> nachweis.zeit() == Zeit.NACHT)
                .findFirst()
                .flatMap(nachweis -> nachweis.verlauf().get())
                .orElseThrow();

        assertThat(verlauf.stufen().stream().map(stufe -> stufe.von() / 60 + " Uhr: " + Math.round(stufe.pegel())))
                .containsExactly("10 Uhr: 50", "23 Uhr: 40");
    }

    /** 100 m from a source on the ground, the level is 20 lg 100 + 8 = 48 dB below its sound power. */
    @Test
    void theSharesCanBeRetracedFromTheSoundPower() {
        assertThat(rows(SampleCases.HEAD + """
                        immissionsorte: [{id: A, gebiet: MI}]
                        quellen: [{id: Q, lwa: 90, kt: 3, abstand: {A: 100}, betrieb: [{tage: werktag, von: "08:00", bis: "16:00"}]}]
                        """)).contains("Q|90,0|48,0|42,0|0,0|3,0|8 h|42,0|100,0 %");
    }

    /** Four times the distance takes 12 dB off, and up to eight hours another 5. */
    @Test
    void aMachinesShareCanBeRetracedFromItsLevel() {
        assertThat(rows("""
                        format: 1
                        regelwerk: avv-baulaerm
                        immissionsorte: [{id: A, gebiet: MI}]
                        quellen: [{id: M, emissionspegel: 80, abstand: {A: 40}, betriebsdauer: {tag: 4h, nacht: 0h}}]
                        """)).contains("M|80,0|0,0|12,0|4 h|5,0|63,0|100,0 %");
    }

    @Test
    void usersTextStaysText() throws IOException {
        PruefvermerkData data = data(SampleCases.atNight("45").replace("IO 1", '"' + HOSTILE + '"')
                + "titel: \"%1$s \\0 \\u202e 漢\"\naktenzeichen: \"%1$s\"\nbericht: {aufgabe: \"%1$s\"}"
                        .formatted(HOSTILE));
        Document page = parse(html(data));

        assertThat(page.getElementsByTagName("script").getLength()).isZero();
        assertThat(page.getElementsByTagName("img").getLength()).isZero();
        assertThat(page.getDocumentElement().getTextContent()).contains(HOSTILE).doesNotContain("\u202e");
        try (PDDocument pdf = Loader.loadPDF(Pruefvermerk.pdf(data))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("<script>a()</script>", "{{ 7*7 }}");
        }
    }

    @Test
    void thePdfHasNoLigaturesSoThatChecksumsCompare() throws IOException {
        PruefvermerkData data = data(SampleCases.atNight("42") + "\ntitel: Schifffahrt, Auflage, Defizit, offiziell\n");
        StringBuilder characters = new StringBuilder();
        try (PDDocument pdf = Loader.loadPDF(Pruefvermerk.pdf(data))) {
            // The stripper's own text has its ligatures taken apart.
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition position) {
                    characters.append(position.getUnicode());
                }
            }.getText(pdf);
        }
        assertThat(characters)
                .contains(
                        "Schifffahrt",
                        "offiziell",
                        data.ergebnis().eingabe(),
                        data.ergebnis().regelstand())
                .doesNotContainPattern("[\ufb00-\ufb06]");
    }

    @Test
    void thePdfIsA4WithPageNumbersAndItsOwnFontAndRepeats() throws IOException {
        PruefvermerkData data = PruefvermerkRun.run(Pegelrecht.mitgeliefert(), Path.of("examples/sportplatz.yaml"));
        byte[] content = Pruefvermerk.pdf(data);

        try (PDDocument pdf = Loader.loadPDF(content)) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Ergebnis: bedingt erfüllt", "≤", "Δ", "§", "Seite 2 von " + pdf.getNumberOfPages())
                    .doesNotContain("\ufffd")
                    .doesNotContainPattern("dB\\R\\(A\\)");
            for (PDPage page : pdf.getPages()) {
                assertThat(Math.round(page.getMediaBox().getWidth())).isEqualTo(595);
                assertThat(Math.round(page.getMediaBox().getHeight())).isEqualTo(842);
                for (COSName font : page.getResources().getFontNames()) {
                    assertThat(page.getResources().getFont(font).isEmbedded()).isTrue();
                }
            }
        }
        assertThat(Pruefvermerk.pdf(data)).isEqualTo(content);
    }

    @Test
    void aLargeCaseKeepsItsFailingRowAndSaysWhatIsLeftOut() {
        String orte = IntStream.rangeClosed(1, 300)
                .mapToObj(i ->
                        "  - {id: IO %d, gebiet: WA, vorbelastung: keine, beurteilungspegel: {tag: keine, nacht: %d}}\n"
                                .formatted(i, i == 300 ? 45 : 30))
                .collect(Collectors.joining());

        assertThat(html(data(SampleCases.HEAD + "immissionsorte:\n" + orte)))
                .contains("Betrifft: IO 300, Nacht", "von 300 Prüfungen, die ungünstigsten", "45 &gt; 40");
    }

    @Test
    void countedEventsShowTheirNumberAndAPermitDoesNotRepeatTheShares() {
        List<String> rows = rows(SampleCases.HEAD + """
                immissionsorte: [{id: A, gebiet: MI, vorbelastung: keine, bescheid: {tag: 55}}]
                quellen:
                  - id: Lkw
                    lwa_1h: 80
                    abstand: 10
                    betrieb: [{tage: werktag, von: "07:00", bis: "20:00", anzahl: 30}]
                """);

        // 80 − 20 lg 10 − 8 = 52, and 10 lg (30 / 16) = 2.7 more.
        assertThat(rows)
                .filteredOn(row -> row.startsWith("Lkw|") && row.endsWith("%"))
                .singleElement()
                .asString()
                .startsWith("Lkw|80,0|28,0|52,0|0,0|0,0|30|54,7|");
    }

    private static PruefvermerkData data(String yaml) {
        return PruefvermerkRun.run(Pegelrecht.mitgeliefert(), "fall.yaml", yaml.getBytes(UTF_8), Map.of());
    }

    private static List<String> rows(String yaml) {
        NodeList rows = parse(html(data(yaml))).getElementsByTagName("tr");
        return IntStream.range(0, rows.getLength())
                .mapToObj(i -> rows.item(i).getChildNodes())
                .map(cells -> IntStream.range(0, cells.getLength())
                        .mapToObj(i -> cells.item(i).getTextContent().strip().replace('\u00a0', ' '))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static String html(PruefvermerkData data) {
        ByteArrayOutputStream page = new ByteArrayOutputStream();
        PruefvermerkWriter writer = new PruefvermerkWriter(false, false, page);
        try {
            writer.add(data);
            writer.finish();
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return page.toString(UTF_8);
    }

    private static Document parse(String html) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }
}
