package de.pegelrecht.app.web.page;

import static de.pegelrecht.app.web.page.BrowserPage.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.CaseTemplates;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.SampleCases;
import de.pegelrecht.input.geo.GeoSamples;
import de.pegelrecht.report.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Files into the page and out of it. */
@ExtendWith(BrowserExtension.class)
class OpenAndSaveTest {
    private static final Path EXAMPLES = Path.of("examples");
    private static final List<String> REGELWERKE =
            List.of("ta-laerm", "18-bimschv", "16-bimschv", "avv-baulaerm", "baumaschine", "din-45691");

    @TempDir
    private Path folder;

    @Test
    void eachRegulationShowsTheVerdictOfTheLibraryAndIsAccessible(BrowserPage page) throws IOException {
        for (String name :
                List.of("baeckerei", "sportplatz", "abbiegespur", "baustelle", "radlader", "bebauungsplan")) {
            JsonNode expected = new ObjectMapper()
                    .readTree(Json.oneLine(Pegelrecht.mitgeliefert().pruefe(EXAMPLES.resolve(name + ".yaml"))));
            assertThat(page.openExample(name + ".yaml"))
                    .as(name)
                    .isEqualTo(expected.get("ergebnis").asText());
            assertThat(page.text("#bericht"))
                    .contains(expected.at("/pruefungen/0/fundstelle").asText());
            page.click("details.eintrag:not([open]) > summary");
            page.waitFor("details.eintrag[open] > .rumpf > *");
            assertThat(page.accessibilityFaults()).as(name).isEmpty();
            page.closeCase();
        }
    }

    @Test
    void geodataAreAttachedInTheFormAndAMissingHeightIsAnsweredThere(BrowserPage page) throws IOException {
        Path grid = Files.writeString(
                folder.resolve("dgm.asc"), "ncols 1\nnrows 1\nxllcenter 0\nyllcenter 0\ncellsize 900\n70");
        Path houses = Files.write(
                folder.resolve("hu.zip"),
                GeoSamples.zip(Map.of(
                        "hu.shp", GeoSamples.shp(5, List.of(List.of(GeoSamples.square(0, 20, 9)))),
                        "hu.dbf", GeoSamples.dbf(UTF_8, "OI", "A"))));
        page.open(Files.writeString(folder.resolve("fall.yaml"), SampleCases.HEAD + """
                anlage: {genehmigungsbeduerftig: ja}
                prognose: {verfahren: iso-9613-2}
                gelaende: {datei: fehlt.asc}
                hindernisse: hu.zip
                immissionsorte: [{id: IO, gebiet: GE, lage: [80, 0, 4], vorbelastung: keine}]
                quellen: [{id: Q, lwa: 80, lage: [0, 0, 2]}]
                """), houses);
        page.waitFor(BrowserPage.at("gelaende.datei[0]"));
        page.press("Eintrag entfernen: Geländemodell, Nr. 1");
        page.waitFor(BrowserPage.at("gelaende.datei") + " .listenbefehle input").sendKeys(grid.toString());
        page.waitFor(BrowserPage.at("gelaende.datei[0]"));
        page.type("hindernisse[0].hoehe", "7");
        BrowserPage.await(
                "the result",
                () -> page.find("#bericht").getDomProperty("textContent").contains("der Fall setzt 7 m an"));
        assertThat(page.download("#speichern", folder.resolve("neu").resolve("fall.yaml")))
                .content()
                .contains("dgm.asc", "hoehe: 7");
    }

    @Test
    void everyExampleIsSavedAsItWasOpenedWithAllEntriesDrawn(BrowserPage page) throws IOException {
        List<Path> cases;
        try (Stream<Path> files = Files.list(EXAMPLES)) {
            cases = files.filter(file -> file.toString().endsWith(".yaml")).toList();
        }
        assertThat(cases).hasSizeGreaterThan(10);
        page.withoutCheck();
        for (Path caseFile : cases) {
            openAndWait(page, caseFile);
            expandAll(page, "details.eintrag");
            assertThat(page.all("textarea[readonly]"))
                    .as("values of %s without a field", caseFile)
                    .isEmpty();
            assertThat(page.download("#speichern", folder.resolve(caseFile.getFileName())))
                    .hasSameBinaryContentAs(caseFile);
        }
    }

    @Test
    void eachRegulationStartsBlankWithoutAnErrorAndNamesWhatIsNeeded(BrowserPage page) {
        for (String regelwerk : REGELWERKE) {
            page.newCase(regelwerk);
            assertThat(page.status()).as(regelwerk).isEqualTo("unvollstaendig");
            assertThat(page.all("[aria-invalid], .fehler")).as(regelwerk).isEmpty();
            assertThat(page.all(".angabe .hinweis.fehlt"))
                    .as(regelwerk)
                    .hasSameSizeAs(page.all(".uebersicht a"))
                    .isNotEmpty();
            page.closeCase();
        }
    }

    @Test
    void everyKeyOfTheSchemaHasAField(BrowserPage page) throws IOException {
        JsonNode schemas = new ObjectMapper().readTree(CaseTemplates.schema()).get("definitions");
        page.withoutCheck();
        for (String regelwerk : REGELWERKE) {
            ObjectNode caseFile = ((ObjectNode) skeleton(schemas.get(regelwerk)))
                    .put("format", 1)
                    .put("regelwerk", regelwerk);
            openAndWait(page, Files.writeString(folder.resolve(regelwerk + ".json"), caseFile.toString()));
            expandAll(page, "details");
            // Fields that do not apply are drawn once a message points at them.
            page.driver().executeScript("""
                    const { deckeAuf } = await import('/seite/ansicht.js');
                    const { fundort } = await import('/seite/fundort.js');
                    for (const path of arguments[0]) {
                      const steps = path.split('.').reduce((above, key) => [`${above}.${key}`, `${above}[0].${key}`, key]
                        .find((one) => fundort(one).kette.at(-1) === one && (above === '' ? one === key : one !== key)) ?? above, '');
                      deckeAuf(fundort(steps).kette);
                    }""", keys(schemas.get(regelwerk), ""));
            String paths = (String) page.driver().executeScript("""
                    return [...document.querySelectorAll('[data-pfad]')].map((e) => e.dataset.pfad.replaceAll('[0]', '')).join(' ')""");
            assertThat(paths.split(" "))
                    .as(regelwerk)
                    .containsAll(
                            // An entry of the catalogue shows only its own quantities; CatalogueFieldTest has those.
                            keys(schemas.get(regelwerk), "").stream()
                                    .filter(key -> !key.matches(".*katalog\\.(?!art$).*"))
                                    .toList());
        }
    }

    /** No values, but a blank entry in each list of blocks. */
    private static JsonNode skeleton(JsonNode schema) {
        if (schema.has("anyOf") && !schema.has("x-art")) {
            return skeleton(schema.at("/anyOf/0"));
        } else if (schema.has("items")) {
            JsonNode entry = skeleton(schema.get("items"));
            return entry.isObject() ? JsonNodeFactory.instance.arrayNode().add(entry) : MissingNode.getInstance();
        }
        ObjectNode block = JsonNodeFactory.instance.objectNode();
        schema.path("properties").properties().forEach(property -> {
            JsonNode child = skeleton(property.getValue());
            if (!child.isEmpty()) {
                block.set(property.getKey(), child);
            }
        });
        return schema.has("properties") ? block : MissingNode.getInstance();
    }

    private static void openAndWait(BrowserPage page, Path caseFile) {
        page.open(caseFile);
        BrowserPage.await(
                caseFile.toString(),
                () -> page.text("#dateistand").equals(caseFile.getFileName().toString()));
    }

    /** Without the regulation itself, and without what lies under names that the case chooses. */
    private static List<String> keys(JsonNode schema, String prefix) {
        List<String> paths = new ArrayList<>();
        schema.path("properties").properties().forEach(property -> {
            paths.add(prefix + property.getKey());
            if (!property.getValue().path("x-art").asText().equals("je-ort")) {
                paths.addAll(keys(property.getValue(), prefix + property.getKey() + "."));
            }
        });
        if (schema.has("anyOf") || schema.has("items")) {
            paths.addAll(keys(schema.has("items") ? schema.get("items") : schema.at("/anyOf/0"), prefix));
        }
        paths.remove("regelwerk");
        return paths;
    }

    private static void expandAll(BrowserPage page, String selector) {
        page.driver().executeScript("""
                for (let zu; (zu = [...document.querySelectorAll(`#formular ${arguments[0]}:not([open])`)]).length > 0;) {
                  await Promise.all(zu.map((d) => new Promise((offen) => { d.addEventListener('toggle', offen); d.open = true; })));
                }""", selector);
    }

    @Test
    void anUnknownKeyStaysVisibleAndIsSavedWithTheComments(BrowserPage page) throws IOException {
        Path caseFile = Files.writeString(
                Files.createDirectory(folder.resolve("alt")).resolve("Bäcker.yaml"),
                Files.readString(EXAMPLES.resolve("baeckerei.yaml")) + "bearbeiter: <b>Zimmer 12</b>\n");
        page.open(caseFile);
        assertThat(page.status()).isEqualTo("fehlerhaft");
        assertThat(page.value("bearbeiter")).isEqualTo("<b>Zimmer 12</b>");
        assertThat(page.description("bearbeiter")).contains("unbekannt");

        page.type("aktenzeichen", "7/26");
        assertThat(page.text("#dateistand")).contains("nicht gespeichert");
        assertThat(page.download("#speichern", folder.resolve("Bäcker.yaml")))
                .content(UTF_8)
                .contains("<b>Zimmer 12</b>", "7/26", "# Bauantrag für eine Bäckerei");
        assertThat(page.text("#dateistand")).isEqualTo("Bäcker.yaml");

        page.press("Entfernen: bearbeiter");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
    }

    @Test
    void aFileThatIsNoCaseIsRefusedInWords(BrowserPage page) throws IOException {
        page.openExample("radlader.yaml");
        page.open(Files.writeString(folder.resolve("kaputt.yaml"), "format: 1\ntitel: [offen\n"));
        assertThat(page.waitFor("#stoerung div").getText())
                .contains("Der Fall lässt sich nicht öffnen. Sie sehen weiter „radlader.yaml“.", "Zeile");
    }

    @Test
    void aMeterFileIsAskedForAttachedAndKeptOverAReloadWithTheTyping(BrowserPage page) {
        page.open(EXAMPLES.resolve("nachtmessung.yaml"));
        assertThat(page.status()).isEqualTo("fehlerhaft");
        assertThat(page.text(at("immissionsorte[0].messung.datei"))).contains("liegt noch nicht bei");

        page.field("immissionsorte[0].messung.datei")
                .sendKeys(EXAMPLES.resolve("nachtmessung.csv").toAbsolutePath().toString());
        page.waitFor("#beilagen li");
        assertThat(page.status()).isEqualTo("nicht-erfuellt");

        page.type("aktenzeichen", "halb getip");
        page.driver().navigate().refresh();
        assertThat(page.status()).isEqualTo("nicht-erfuellt");
        assertThat(page.value("aktenzeichen")).isEqualTo("halb getip");
        assertThat(page.text("#beilagen li")).contains("nachtmessung.csv");
    }

    @Test
    void aTableTakesThePlaceOfAListAndItsErrorsNameTheRow(BrowserPage page) throws IOException {
        page.newCase("ta-laerm");
        Path table = Files.writeString(folder.resolve("orte.csv"), "Name;Gebiet;Lr Tag\nA;WA;50\nB;WA;laut\n");
        page.find(at("immissionsorte") + " > .rumpf > .listenbefehle input").sendKeys(table.toString());
        page.waitFor("#beilagen li");
        assertThat(page.status()).isEqualTo("fehlerhaft");
        assertThat(page.text(at("immissionsorte") + " > .rumpf > .hinweise")).contains("orte.csv, Zeile 3", "laut");
    }

    @Test
    void unsavedWorkIsOnlyReplacedAfterAsking(BrowserPage page) {
        page.openExample("radlader.yaml");
        page.type("titel", "Meiner");
        page.click("#neu");
        page.waitFor("dialog[open]");
        page.press("Abbrechen");
        assertThat(page.value("titel")).isEqualTo("Meiner");

        BrowserPage.await("the dialog to go", () -> page.all("dialog").isEmpty());
        page.click("#neu");
        page.waitFor("dialog[open]");
        page.press("Änderungen verwerfen");
        page.waitFor("#start:not([hidden])");
        assertThat(page.driver().executeScript("return sessionStorage.length")).isEqualTo(0L);
    }

    @Test
    void thePdfIsOneClickAndHasTheLatestInput(BrowserPage page) throws IOException {
        page.openExample("baeckerei.yaml");
        page.type("aktenzeichen", "99-neu");
        try (PDDocument pdf = Loader.loadPDF(
                page.download("#pdf", folder.resolve("baeckerei.pdf")).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("99-neu", "nicht erfüllt");
        }
    }
}
