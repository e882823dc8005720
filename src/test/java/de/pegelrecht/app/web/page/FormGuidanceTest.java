package de.pegelrecht.app.web.page;

import static de.pegelrecht.app.web.page.BrowserPage.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.SampleCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** How the form leads the user. A general residential area allows 40 dB(A) at night. */
@ExtendWith(BrowserExtension.class)
class FormGuidanceTest {
    private static final String SOURCE = "quellen[0]";
    private static final String PLANT = SampleCases.HEAD + "anlage: {genehmigungsbeduerftig: nein}\n";
    private static final String PLACE =
            "immissionsorte: [{id: A, gebiet: WA, vorbelastung: keine, lage: [10, 0, 2]}]\n";

    @TempDir
    private Path folder;

    @Test
    void aDeviceHasItsPlacementInViewAndNoFieldOfAnotherKind(BrowserPage page) throws IOException {
        open(page, PLANT + PLACE);
        page.press("Schallquelle hinzufügen: Schallquellen");
        page.type(SOURCE + ".id", "Pumpe");
        assertThat(page.status()).isEqualTo("offen");
        assertThat(page.all(at(SOURCE) + " .angabe")).as("name and kind").hasSize(2);

        assertThat(page.text("#meldungen"))
                .contains("wie laut diese Quelle ist")
                .doesNotContain("LAeq");
        page.select(SOURCE + ":art", "geraet");
        assertThat(page.field(SOURCE + ".aufstellung").isDisplayed()).isTrue();
        assertThat(page.description(SOURCE + ".aufstellung")).contains("Ohne Angabe: frei, notfalls mit Vorbehalt.");
        assertThat(page.all(at(SOURCE + ".k0"))).isEmpty();
        // 67 − 20 lg 10 − 8 = 39 dB(A) in the open, and 42 at a wall.
        page.type(SOURCE + ".lwa", "67");
        page.type(SOURCE + ".abstand", "10");
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.text(at(SOURCE + ".aufstellung"))).contains("Vorbehalt:");
        page.select(SOURCE + ".aufstellung", "wand");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");

        page.click(at(SOURCE) + " > .rumpf > .weitere > summary");
        page.waitFor(at(SOURCE + ".k0"));
        assertThat(page.text(at(SOURCE)))
                .doesNotContain("Schallleistung je Meter", "Abstrahlendes Bauteil", "(LAeq)", "Dämpfung durch Bewuchs");
        assertThat(page.accessibilityFaults()).isEmpty();
    }

    @Test
    void theKindFollowsTheValuesAndChangingItNamesWhatGoes(BrowserPage page) throws IOException {
        open(
                page,
                PLANT + PLACE + "quellen: [{id: Lkw, lwa: 60, linie: [[0, -5], [0, 5]], hoehe: 1, kt: 3, bewuchs: 2}]");
        assertThat(page.value(SOURCE + ":art")).isEqualTo("fahrweg");
        assertThat(page.value(SOURCE + ".bewuchs"))
                .as("stated, though the method has no use for it")
                .isEqualTo("2");

        page.select(SOURCE + ":art", "pegel");
        assertThat(page.text("dialog")).contains("„Linie“", "„Schallleistungspegel (LWA)“", "„Höhe über Grund“");
        page.press("Abbrechen");
        BrowserPage.await("the old kind", () -> page.value(SOURCE + ":art").equals("fahrweg"));

        page.select(SOURCE + ":art", "pegel");
        page.press("Wechseln und entfernen");
        page.waitFor(at(SOURCE + ".laeq"));
        assertThat(page.text("#notiz")).contains("entfernt", "„Linie“");
        assertThat(page.all(at(SOURCE + ".linie"))).isEmpty();
        assertThat(page.value(SOURCE + ".kt")).isEqualTo("3");

        page.click("#zurueck");
        assertThat(page.value(SOURCE + ":art")).isEqualTo("fahrweg");
        assertThat(page.download("#speichern", folder.resolve("neu/fall.yaml")))
                .hasSameBinaryContentAs(folder.resolve("fall.yaml"));
    }

    @Test
    void messagesUseLabelsAndKeepTheUsersWords(BrowserPage page) throws IOException {
        open(page, PLANT + PLACE + "quellen: [{id: abstand, lwa: 67, lwa_max: 60, abstand: 10}]");
        assertThat(page.text("#meldungen"))
                .contains("Schallquellen › abstand ›", "kann nicht unter „Schallleistungspegel (LWA)“ liegen");
        page.type(SOURCE + ".lwa_max", "70");
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.text("#meldungen")).contains("für „abstand“");
        assertThat(page.text("#bericht"))
                .contains("für „abstand“", "„Angaben für den Prüfvermerk“")
                .doesNotContain("„bericht“");
    }

    @Test
    void aMessageRevealsAFieldThatTheKindHides(BrowserPage page) throws IOException {
        open(page, PLANT + PLACE + """
                prognose: {verfahren: iso-9613-2}
                quellen: [{id: Hof, laeq: 30, lafteq: 31, linie: [[0, 0], [0, 9]], lwa_max: 80}]""");
        assertThat(page.value(SOURCE + ":art")).isEqualTo("pegel");
        assertThat(page.text(at(SOURCE + ".hoehe"))).contains("Offene Frage");
    }

    @Test
    void aChoiceShowsTheFieldsThatDependOnIt(BrowserPage page) {
        page.withoutCheck();
        page.click("[data-regelwerk='baumaschine']");
        page.waitFor(at("maschine.leistung_kw"));
        assertThat(page.text(at("maschine"))).doesNotContain("Liefermenge");
        page.select("maschine.art", "kompressor");
        assertThat(page.text(at("maschine"))).contains("Liefermenge").doesNotContain("Motorleistung");
    }

    @Test
    void aMeterFileMakesTheCaseAMeasurementAndAsksForTheOccasion(BrowserPage page) throws IOException {
        // The fan's 42 dB(A) pass only with the Messabschlag of 3 dB, which the other source's level must not get.
        open(page, PLANT + PLACE + "quellen: [{id: Lüfter}, {id: Neu, laeq: 10}]");
        page.select(SOURCE + ":art", "pegel");
        page.press("Eintrag hinzufügen: Kurze Messungen");
        Path log = Files.writeString(
                folder.resolve("messung.csv"),
                IntStream.range(10, 50)
                        .mapToObj(second -> "02.03.2026 23:00:" + second + ";42,0;43,0\n")
                        .collect(Collectors.joining("", "Zeit;LAeq;LAFmax\n", "")));
        page.field(SOURCE + ".messung[0].datei").sendKeys(log.toString());
        assertThat(page.waitFor("dialog").getText())
                .contains("„Ermittlung der Pegel“ steht jetzt auf „Messung“", "Messabschlag", "„Neu“");
        assertThat(page.accessibilityFaults()).isEmpty();
        assertThat(page.status()).isEqualTo("nicht-erfuellt");

        page.press("Überwachung oder Beschwerde");
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.download("#speichern", folder.resolve("neu/fall.yaml")))
                .content(UTF_8)
                .contains("ermittlung: messung", "anlass: ueberwachung", "gemessen: nein");
        page.click("#zurueck");
        page.click("#zurueck");
        assertThat(page.value("ermittlung")).isEmpty();
    }

    @Test
    void aWallOffersTheMethodThatScreensAndK0KeepsItsMeaning(BrowserPage page) throws IOException {
        open(
                page,
                PLANT + PLACE
                        + "quellen: [{id: P, lwa: 67, k0: 6, lage: [0, 0, 1]}, {id: R, lwa: 40, k0: 7, lage: [0, 1, 1]}]");
        page.click("#formular > div > .weitere > summary");
        page.waitFor(at("hindernisse"));
        page.expand("hindernisse");
        assertThat(page.all(at("hindernisse") + " .angebot")).isEmpty();
        page.press("Eintrag hinzufügen: Wände und Gebäude");
        page.type("hindernisse[0].id", "Mauer");
        page.select("hindernisse[0]:art", "wand");
        page.status();
        assertThat(page.text(at("hindernisse[0].linie"))).contains("Fehlt noch");
        assertThat(page.text("#meldungen")).doesNotContain("Umriss");
        assertThat(page.all(at("format"))).isEmpty();
        page.type("hindernisse[0].linie", "2; -9\n2; 9");
        page.type("hindernisse[0].hoehe", "3");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.text(at("hindernisse") + " .angebot")).contains("keine Abschirmung");

        page.press("Mit DIN ISO 9613-2 rechnen: Wände und Gebäude");
        assertThat(page.text("#notiz"))
                .contains("schirmen jetzt ab", "Aufstellung „an einer Wand“", "von 7 dB zu 4 dB");
        assertThat(page.all(".angebot")).isEmpty();
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.download("#speichern", folder.resolve("neu/fall.yaml")))
                .content(UTF_8)
                .contains("verfahren: iso-9613-2", "aufstellung: wand", "k0: 4")
                .doesNotContain("k0: 6");

        page.expand("prognose");
        page.select("prognose.verfahren", "ueberschlaegig");
        assertThat(page.text("#notiz")).contains("schirmen nicht ab", "von 4 dB zu 7 dB");
    }

    private void open(BrowserPage page, String fall) throws IOException {
        page.open(Files.writeString(folder.resolve("fall.yaml"), fall));
        page.status();
    }
}
