package de.pegelrecht.app.web.page;

import static de.pegelrecht.app.web.page.BrowserPage.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** Filling in the form. The limits of a general residential area are 55 dB(A) by day and 40 at night. */
@ExtendWith(BrowserExtension.class)
class FormInputTest {
    private static final String ORT = "immissionsorte[0].";

    @TempDir
    private Path folder;

    @Test
    void aCaseTypedFromNothingGetsQuestionsAndThenItsVerdict(BrowserPage page) {
        page.newCase("ta-laerm");
        assertThat(page.status()).isEqualTo("unvollstaendig");
        assertThat(page.all("[aria-invalid], .fehler")).isEmpty();

        page.select("anlage.genehmigungsbeduerftig", "ja");
        page.type(ORT + "id", "Weg <i>1</i>");
        page.select(ORT + "gebiet", "WA");
        page.type(ORT + "beurteilungspegel.tag", "53,4");
        page.type(ORT + "beurteilungspegel.nacht", "keine");
        page.tick(at(ORT + "spitzenpegel") + " .haken input");
        assertThat(page.status()).isEqualTo("offen");
        assertThat(page.text(at(ORT + "vorbelastung"))).contains("Offene Frage");
        page.click(".uebersicht.frage a");
        assertThat(page.focus()).isEqualTo(page.field(ORT + "vorbelastung.tag"));
        assertThat(page.description(ORT + "vorbelastung.tag")).contains("Offene Frage");

        page.tick(at(ORT + "vorbelastung") + " .haken input");
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.text("#ansage")).contains("Erfüllt");
        assertThat(page.text("#bericht")).contains("Weg <i>1</i>", "53,4");

        page.type("aktenzeichen", "63/26 b");
        page.type(ORT + "beurteilungspegel.tag", "58,4");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.focus()).isEqualTo(page.field(ORT + "beurteilungspegel.tag"));
        assertThat(Pegelrecht.mitgeliefert()
                        .pruefe(page.download("#speichern", folder.resolve("63-26-b.yaml")))
                        .pruefungen())
                .anySatisfy(line -> assertThat(line.pegel()).isEqualByComparingTo("58.4"));
    }

    @Test
    void aVorbehaltStandsBesideTheVerdictAndLeadsToItsField(BrowserPage page) throws IOException {
        page.open(Files.writeString(
                folder.resolve("fall.yaml"), SampleCases.atNight("3.5") + "    spitzenpegel: {nacht: 40}\n"));
        String pegel = ORT + "beurteilungspegel.nacht";
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.text("#standwort")).isEqualTo("Erfüllt, unter einem Vorbehalt");
        assertThat(page.text(".uebersicht.vorbehalt")).contains("ungewöhnlich niedrig", "Betrifft: IO 1");

        page.click(".uebersicht.vorbehalt a");
        assertThat(page.focus()).isEqualTo(page.field(pegel));
        assertThat(page.description(pegel)).contains("Vorbehalt", "Komma");
        assertThat(page.accessibilityFaults()).isEmpty();

        page.type(pegel, "25");
        page.status();
        assertThat(page.text("#standwort")).isEqualTo("Erfüllt");
    }

    @Test
    void anErrorUnfoldsItsEntryAndStandsAtItsField(BrowserPage page) throws IOException {
        page.open(Files.writeString(
                folder.resolve("fall.yaml"),
                Files.readString(Path.of("examples/baeckerei.yaml")).replace("09:00", "29:00")));
        String of = "quellen[2].betrieb[1].von";
        assertThat(page.status()).isEqualTo("fehlerhaft");
        assertThat(page.field(of).isDisplayed()).isTrue();
        assertThat(page.field(of).getDomAttribute("aria-invalid")).isEqualTo("true");
        assertThat(page.description(of)).contains("ist keine Uhrzeit");
        assertThat(page.text(".uebersicht a"))
                .isEqualTo("Schallquellen › Beladen der Lieferwagen › Betriebszeiten › Betriebszeit 2 › Von");
        assertThat(page.accessibilityFaults()).isEmpty();

        page.click(".uebersicht a");
        page.focus().sendKeys(Keys.chord(Keys.CONTROL, "a"), Keys.DELETE);
        assertThat(page.status()).isEqualTo("unvollstaendig");
        assertThat(page.description(of)).contains("Geben Sie „Von“ und „Bis“ an");

        page.focus().sendKeys(Keys.chord(Keys.CONTROL, "a"), "9 Uhr");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.all("[aria-invalid], .hinweis:not(.vorbehalt)")).isEmpty();
    }

    @Test
    void aMissingCoordinateDoesNotLetTheNextMoveUpAndADoubtfulOneIsPointedOut(BrowserPage page) {
        page.openExample("baeckerei.yaml");
        page.expand("immissionsorte[0]");
        page.type(ORT + "lage[0]", "");
        assertThat(page.status()).isEqualTo("fehlerhaft");
        assertThat(page.description(ORT + "lage[0]")).contains("Hier fehlt eine Zahl");

        page.type(ORT + "lage[0]", "1.200");
        page.status();
        assertThat(page.description(ORT + "lage[0]")).contains("„1.200“ gilt als 1,2 m. Meinen Sie 1200 m");
    }

    @Test
    void aSoundPowerSplitsByTimeAndIsSavedInBothShapes(BrowserPage page) throws IOException {
        page.open(Files.writeString(folder.resolve("fall.yaml"), SampleCases.HEAD + """
                anlage: {genehmigungsbeduerftig: nein}
                immissionsorte: [{id: A, gebiet: WA, vorbelastung: keine}]
                quellen: [{id: Kühler, lwa: 84.5, lwa_max: keine, abstand: 40}]
                """));
        String lwa = "quellen[0].lwa";
        // 84.5 − 20 lg 40 − 8 = 44.5 dB(A); 10 dB less keep the night's limit.
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.value(lwa)).isEqualTo("84,5");

        page.press("Nach Zeiten getrennt angeben");
        assertThat(page.value(lwa + ".nacht")).isEqualTo("84,5");
        page.type(lwa + ".nacht", "");
        assertThat(page.status()).isEqualTo("offen");
        assertThat(page.description(lwa + ".nacht")).contains("Offene Frage");
        page.paste(lwa + ".tag", "84,6\t74,5\r\n");
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.accessibilityFaults()).isEmpty();

        page.press("Stattdessen ein Wert für alle Zeiten");
        assertThat(page.value(lwa)).isEmpty();
        page.click("#zurueck");
        page.paste(
                "quellen[0].id",
                "Quelle\tLWA Nacht [dB(A)]\tLWA\tLWA,1h\tAnzahl\tAufstellung\n"
                        + "Lüfter\t60,5\t70,5\t\t\tan einer Wand\nPumpe\t\t65,5\t\t\t\nLkw\t\t\t80,5\t30\t\n");
        page.press("Zeilen übernehmen");
        page.waitFor(at("quellen[3]"));
        assertThat(page.text(at("quellen[1]") + " > summary")).contains("LWA tags 70,5, nachts 60,5");
        assertThat(page.text(at("quellen[2]") + " > summary")).contains("LWA 65,5 dB");
        assertThat(page.download("#speichern", folder.resolve("neu").resolve("fall.yaml")))
                .content(UTF_8)
                .contains("tag: 84.6", "nacht: 74.5", "tag: 70.5", "nacht: 60.5", "lwa: 65.5")
                .contains("lwa_1h: 80.5", "anzahl: 30", "aufstellung: wand");
    }

    @Test
    void terrainTopsAndAbsorptionByOctaveReachTheFile(BrowserPage page) throws IOException {
        page.open(Files.writeString(folder.resolve("hang.yaml"), """
                format: 1
                regelwerk: ta-laerm
                prognose: {verfahren: iso-9613-2}
                immissionsorte: [{id: IO, gebiet: GI, lage: [90, 0, 4], vorbelastung: keine}]
                quellen: [{id: Q, lage: [10, 0, 1], lwa: 80}]
                gelaende: {punkte: [[0, -50, 1200], [0, 50, 1200], [200, 0, 1210]]}
                hindernisse: [{id: W, linie: [[50, -9], [50, 9]], oberkante: [1206, 1207], absorption: 0.2}]
                """));
        assertThat(page.status()).isEqualTo("erfuellt");
        page.waitFor(at("hindernisse[0].absorption"));

        page.press("Je Oktave angeben");
        assertThat(page.value("hindernisse[0].absorption.8000")).isEqualTo("0,2");
        page.type("hindernisse[0].absorption.63", "0,1");
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.accessibilityFaults()).isEmpty();
        assertThat(page.download("#speichern", folder.resolve("neu").resolve("hang.yaml")))
                .content(UTF_8)
                .contains("[200, 0, 1210]", "[1206, 1207]")
                .containsPattern("63\\W*: 0.1");
    }

    @Test
    void weekdaysAndOutlinesReachTheFile(BrowserPage page) {
        page.openExample("baeckerei.yaml");
        page.expand("quellen[1]");
        String days = at("quellen[1].betrieb[0].tage");
        assertThat(page.all(days + " :checked")).hasSize(6);
        page.tick(days + " label:nth-child(2) input");
        page.select("quellen[1]:art", "alle");
        page.click(at("quellen[1]") + " > .rumpf > .weitere > summary");
        page.waitFor(at("quellen[1].umriss"));
        page.type("quellen[1].umriss", "0; 0\n10,5; 0\n10 8\n");
        assertThat(page.download("#speichern", folder.resolve("baeckerei.yaml")))
                .content(UTF_8)
                .contains("[mo, mi, do, fr, sa]", "[0, 0]", "[10.5, 0]", "[10, 8]");
    }

    @Test
    void aRenamedPlaceKeepsItsValuesAlsoPastTheNameOfAnother(BrowserPage page) {
        String before = page.openExample("beschwerde-supermarkt.yaml");
        page.expand("quellen[0]");
        page.press("Verdoppeln: Immissionsorte, Nr. 1");
        page.type("immissionsorte[1].id", "Nr. 1");
        page.type("quellen[0].laeq.Nr. 1", "11");
        page.type(ORT + "id", "Nr. 10");
        assertThat(page.value("quellen[0].laeq.Nr. 10")).isEqualTo("40,2");
        assertThat(page.value("quellen[0].laeq.Nr. 1")).isEqualTo("11");

        page.press("Immissionsort entfernen: Immissionsorte, Nr. 2");
        assertThat(page.status()).isEqualTo(before);
        page.type("quellen[0].laeq.Nr. 10", "41");
        page.click("#zurueck");
        assertThat(page.value("quellen[0].laeq.Nr. 1")).isEqualTo("11");
        assertThat(page.value("quellen[0].laeq.Nr. 10")).isEqualTo("41");
        assertThat(page.find("#zurueck").isDisplayed())
                .as("undoing the duplication would discard what was typed into it")
                .isFalse();
    }

    @Test
    void pastedRowsAreTakenOnlyOnceEveryColumnIsSettled(BrowserPage page) {
        page.newCase("ta-laerm");
        page.select("anlage.genehmigungsbeduerftig", "nein");
        page.paste(
                ORT + "id",
                "Immissionsort\tNutzung\tLr Tag [dB(A)]\tLr Nacht\tBemerkung\r\n"
                        + "\"Haus \"\"Linde\"\"\"\tAllgemeines Wohngebiet\t51,2\t44,6\t\"zwei\nZeilen\"\r\n"
                        + IntStream.range(1, 20)
                                .mapToObj(i -> "Weg " + i + "\tMI\t40\t30\t\r\n")
                                .collect(Collectors.joining()));
        page.press("Zeilen übernehmen");
        assertThat(page.text("dialog [role='status']")).contains("Spalte 5 ist nicht zugeordnet");
        assertThat(page.accessibilityFaults()).isEmpty();

        page.find("dialog th:nth-child(5) option[value='auslassen']").click();
        page.press("Zeilen übernehmen");
        page.waitFor(at("immissionsorte[19]"));
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.text(at("immissionsorte[0]") + " > summary"))
                .contains("Haus \"Linde\"", "Allgemeines Wohngebiet", "tags 51,2, nachts 44,6");
        page.find(".suche").sendKeys("Weg 19");
        assertThat(page.all("details.eintrag:not([hidden])")).hasSize(1);

        page.click("#zurueck");
        assertThat(page.status()).isEqualTo("unvollstaendig");
    }

    @Test
    void numbersWithoutHeadingsAreNotGuessedAndCellsFillNeighbouringFields(BrowserPage page) {
        page.newCase("ta-laerm");
        page.paste(ORT + "id", "IO 1\tWA\t52,3\t44,6\r\n");
        page.press("Zeilen übernehmen");
        assertThat(page.text("dialog [role='status']")).contains("Spalte 3 ist nicht zugeordnet");
        page.focus().sendKeys("Beurteilungspegel");
        page.press("Zeilen übernehmen");
        page.waitFor("#zurueck:not([hidden])");
        assertThat(page.value(ORT + "beurteilungspegel.tag")).isEqualTo("52,3");
        assertThat(page.value(ORT + "beurteilungspegel.nacht")).isEqualTo("44,6");

        page.paste(ORT + "vorbelastung.tag", "48,5\t33\r\n");
        assertThat(page.value(ORT + "vorbelastung.tag")).isEqualTo("48,5");
        assertThat(page.value(ORT + "vorbelastung.nacht")).isEqualTo("33");
    }

    @Test
    void timesWithoutHeadingsFollowTheFormsOrderAndAHeadingGivesItsUnit(BrowserPage page) {
        page.openExample("baeckerei.yaml");
        page.expand("quellen[0]");
        page.paste("quellen[0].betrieb[0].von", "Mo-Fr\t06:00\t08:00\t\nSa\t09:00\t10:00\t5 min\n");
        page.press("Zeilen übernehmen");
        page.waitFor(at("quellen[0].betrieb[2]"));
        assertThat(page.all(at("quellen[0].betrieb[1].tage") + " :checked")).hasSize(5);
        assertThat(page.value("quellen[0].betrieb[2].dauer")).isEqualTo("5 min");

        page.paste("quellen[0].id", "Quelle\tLWA\tx [km]\tDauer [min]\nTor\t80\t2\t15");
        page.press("Zeilen übernehmen");
        page.waitFor(at("quellen[3]"));
        assertThat(page.status()).isNotIn("erfuellt", "nicht-erfuellt");
        assertThat(page.value("quellen[3].lage[0]")).isEqualTo("2 km");
        assertThat(page.value("quellen[3].betrieb[0].dauer")).isEqualTo("15 min");
    }

    @Test
    void aPastedTableOfTrainsGoesIntoTheCaseAsItIs(BrowserPage page, @TempDir Path ordner) throws IOException {
        page.open(Files.writeString(ordner.resolve("bahn.yaml"), """
                format: 1
                regelwerk: 16-bimschv
                vorhaben: {verkehrsweg: schiene, art: neubau}
                immissionsorte: [{id: IO, gebiet: WA, lage: [0, 25, 4]}]
                gleise:
                  - {id: G, linie: [[-99, 0], [99, 0]], fahrbahn: schotter, zuege: [{art: s-bahn, anzahl: {tag: 2, nacht: 0}}]}
                """));
        assertThat(page.status()).isEqualTo("erfuellt");

        page.paste(
                "gleise[0].zuege[0].geschwindigkeit",
                "Zugart\tTag\tNacht\tv_max\tFahrzeugkategorie\tAnzahl\r\nGZ\t9\t9\t100\t10-Z5\t30\r\n");
        assertThat(page.text("dialog [role='status']")).contains("Zugtabelle erkannt");
        page.press("Zeilen übernehmen");

        assertThat(page.value("gleise[0].zuege[1]")).contains("10-Z5\t30");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
    }
}
