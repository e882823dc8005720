package de.pegelrecht.bericht.vermerk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Akten;
import de.pegelrecht.Faelle;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.akte.Verlauf;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Zeit;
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

    private static final String BOESE = "<script>a()</script><img src='file:///x'/> {{ 7*7 }} & ]]>";

    @ParameterizedTest
    @MethodSource("de.pegelrecht.Faelle#beispiele")
    void thePageHoldsAllThatTheResultSays(Path beispiel) {
        Akte akte = Akten.von(Pegelrecht.mitgeliefert(), beispiel);
        Ergebnis ergebnis = akte.ergebnis();
        String html = Pruefvermerk.html(akte);
        List<String> saetze = new ArrayList<>(
                List.of("Ergebnis: " + ergebnis.ergebnis().text(), ergebnis.regelstand(), ergebnis.eingabe()));
        ergebnis.pruefungen().forEach(zeile -> saetze.addAll(List.of(zeile.begruendung(), zeile.fundstelle())));
        ergebnis.annahmen().forEach(annahme -> saetze.add(annahme.text()));
        ergebnis.auflagen().forEach(auflage -> saetze.add(auflage.text()));
        ergebnis.fehlendeAngaben().forEach(angabe -> saetze.add(angabe.frage()));
        ergebnis.entwuerfe().forEach(entwurf -> saetze.addAll(entwurf.punkte()));

        assertThat(lies(html).getDocumentElement().getTextContent()).contains(saetze);
        assertThat(html).doesNotContain(" src=", " href=", "url(", "NaN", "Infinity");
        assertThat(ergebnis).isEqualTo(Pegelrecht.mitgeliefert().pruefe(beispiel));
    }

    @Test
    void aTableThatGoesOnWithANewGroupRepeatsItsHeading() throws IOException {
        StringBuilder fall = new StringBuilder(Faelle.KOPF + "immissionsorte:\n");
        for (int i = 0; i < 12; i++) {
            fall.append("  - {id: Ort ").append(i).append(", gebiet: WA, vorbelastung: keine}\n");
        }
        fall.append("quellen: [{id: Q, laeq: 30, lafmax: 40}]\n");
        List<String> anfaenge = new ArrayList<>();

        try (PDDocument pdf = Loader.loadPDF(Pruefvermerk.pdf(akte(fall.toString())))) {
            PDFTextStripper leser = new PDFTextStripper();
            leser.setSortByPosition(true);
            for (int seite = 2; seite <= pdf.getNumberOfPages(); seite++) {
                leser.setStartPage(seite);
                leser.setEndPage(seite);
                anfaenge.add(leser.getText(pdf).lines().skip(1).findFirst().orElseThrow());
            }
        }

        assertThat(anfaenge).contains("Nr. Schritt Vorschrift").noneMatch(zeile -> zeile.startsWith("Ort "));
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
    void aPictureShows(String beispiel, String titel, String texte) {
        Akte akte = Akten.von(Pegelrecht.mitgeliefert(), Path.of("examples", beispiel + ".yaml"));
        NodeList bilder = lies(Pruefvermerk.html(akte)).getElementsByTagName("svg");

        assertThat(IntStream.range(0, bilder.getLength())
                        .mapToObj(i -> bilder.item(i)
                                .getTextContent()
                                .lines()
                                .map(String::strip)
                                .toList()))
                .anySatisfy(zeilen -> assertThat(zeilen).contains(titel).contains(texte.split(";")));
    }

    @Test
    void theDayOfTheLoudestNightHourShowsTheSourcesOfTheDayToo() {
        Verlauf verlauf = akte(Faelle.KOPF + """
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
        assertThat(zeilen(Faelle.KOPF + """
                        immissionsorte: [{id: A, gebiet: MI}]
                        quellen: [{id: Q, lwa: 90, kt: 3, abstand: {A: 100}, betrieb: [{tage: werktag, von: "08:00", bis: "16:00"}]}]
                        """)).contains("Q|90,0|48,0|42,0|0,0|3,0|8 h|42,0|100,0 %");
    }

    /** Four times the distance takes 12 dB off, and up to eight hours another 5. */
    @Test
    void aMachinesShareCanBeRetracedFromItsLevel() {
        assertThat(zeilen("""
                        format: 1
                        regelwerk: avv-baulaerm
                        immissionsorte: [{id: A, gebiet: MI}]
                        quellen: [{id: M, emissionspegel: 80, abstand: {A: 40}, betriebsdauer: {tag: 4h, nacht: 0h}}]
                        """)).contains("M|80,0|0,0|12,0|4 h|5,0|63,0|100,0 %");
    }

    @Test
    void usersTextStaysText() throws IOException {
        Akte akte = akte(Faelle.nachts("45").replace("IO 1", '"' + BOESE + '"')
                + "titel: \"%1$s \\0 \\u202e 漢\"\naktenzeichen: \"%1$s\"\nbericht: {aufgabe: \"%1$s\"}"
                        .formatted(BOESE));
        Document seite = lies(Pruefvermerk.html(akte));

        assertThat(seite.getElementsByTagName("script").getLength()).isZero();
        assertThat(seite.getElementsByTagName("img").getLength()).isZero();
        assertThat(seite.getDocumentElement().getTextContent()).contains(BOESE).doesNotContain("\u202e");
        try (PDDocument pdf = Loader.loadPDF(Pruefvermerk.pdf(akte))) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("<script>a()</script>", "{{ 7*7 }}");
        }
    }

    @Test
    void thePdfHasNoLigaturesSoThatChecksumsCompare() throws IOException {
        Akte akte = akte(Faelle.nachts("42") + "\ntitel: Schifffahrt, Auflage, Defizit, offiziell\n");
        StringBuilder zeichen = new StringBuilder();
        try (PDDocument pdf = Loader.loadPDF(Pruefvermerk.pdf(akte))) {
            // The stripper's own text has its ligatures taken apart.
            new PDFTextStripper() {
                @Override
                protected void processTextPosition(TextPosition stelle) {
                    zeichen.append(stelle.getUnicode());
                }
            }.getText(pdf);
        }
        assertThat(zeichen)
                .contains(
                        "Schifffahrt",
                        "offiziell",
                        akte.ergebnis().eingabe(),
                        akte.ergebnis().regelstand())
                .doesNotContainPattern("[\ufb00-\ufb06]");
    }

    @Test
    void thePdfIsA4WithPageNumbersAndItsOwnFontAndRepeats() throws IOException {
        Akte akte = Akten.von(Pegelrecht.mitgeliefert(), Path.of("examples/sportplatz.yaml"));
        byte[] inhalt = Pruefvermerk.pdf(akte);

        try (PDDocument pdf = Loader.loadPDF(inhalt)) {
            assertThat(new PDFTextStripper().getText(pdf))
                    .contains("Ergebnis: bedingt erfüllt", "≤", "Δ", "§", "Seite 2 von " + pdf.getNumberOfPages())
                    .doesNotContain("\ufffd")
                    .doesNotContainPattern("dB\\R\\(A\\)");
            for (PDPage seite : pdf.getPages()) {
                assertThat(Math.round(seite.getMediaBox().getWidth())).isEqualTo(595);
                assertThat(Math.round(seite.getMediaBox().getHeight())).isEqualTo(842);
                for (COSName schrift : seite.getResources().getFontNames()) {
                    assertThat(seite.getResources().getFont(schrift).isEmbedded())
                            .isTrue();
                }
            }
        }
        assertThat(Pruefvermerk.pdf(akte)).isEqualTo(inhalt);
    }

    @Test
    void aLargeCaseKeepsItsFailingRowAndSaysWhatIsLeftOut() {
        String orte = IntStream.rangeClosed(1, 300)
                .mapToObj(i ->
                        "  - {id: IO %d, gebiet: WA, vorbelastung: keine, beurteilungspegel: {tag: keine, nacht: %d}}\n"
                                .formatted(i, i == 300 ? 45 : 30))
                .collect(Collectors.joining());

        assertThat(Pruefvermerk.html(akte(Faelle.KOPF + "immissionsorte:\n" + orte)))
                .contains("Betrifft: IO 300, Nacht", "von 300 Prüfungen, die ungünstigsten", "45 &gt; 40");
    }

    @Test
    void countedEventsShowTheirNumberAndAPermitDoesNotRepeatTheShares() {
        List<String> zeilen = zeilen(Faelle.KOPF + """
                immissionsorte: [{id: A, gebiet: MI, vorbelastung: keine, bescheid: {tag: 55}}]
                quellen:
                  - id: Lkw
                    lwa_1h: 80
                    abstand: 10
                    betrieb: [{tage: werktag, von: "07:00", bis: "20:00", anzahl: 30}]
                """);

        // 80 − 20 lg 10 − 8 = 52, and 10 lg (30 / 16) = 2.7 more.
        assertThat(zeilen)
                .filteredOn(zeile -> zeile.startsWith("Lkw|") && zeile.endsWith("%"))
                .singleElement()
                .asString()
                .startsWith("Lkw|80,0|28,0|52,0|0,0|0,0|30|54,7|");
    }

    private static Akte akte(String fall) {
        return Akten.von(Pegelrecht.mitgeliefert(), "fall.yaml", fall.getBytes(UTF_8), Map.of());
    }

    private static List<String> zeilen(String fall) {
        NodeList zeilen = lies(Pruefvermerk.html(akte(fall))).getElementsByTagName("tr");
        return IntStream.range(0, zeilen.getLength())
                .mapToObj(i -> zeilen.item(i).getChildNodes())
                .map(zellen -> IntStream.range(0, zellen.getLength())
                        .mapToObj(i -> zellen.item(i).getTextContent().strip().replace('\u00a0', ' '))
                        .filter(text -> !text.isEmpty())
                        .collect(Collectors.joining("|")))
                .toList();
    }

    private static Document lies(String html) {
        try {
            return DocumentBuilderFactory.newDefaultInstance()
                    .newDocumentBuilder()
                    .parse(new InputSource(new StringReader(html)));
        } catch (IOException | SAXException | ParserConfigurationException e) {
            throw new AssertionError(e);
        }
    }
}
