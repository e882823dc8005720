package de.pegelrecht.web.seite;

import static de.pegelrecht.web.seite.Seite.bei;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.Pegelrecht;
import de.pegelrecht.Vorlagen;
import de.pegelrecht.report.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Files into the page and out of it. */
@ExtendWith(ImBrowser.class)
class FalldateienTest {
    private static final Path BEISPIELE = Path.of("examples");
    private static final List<String> REGELWERKE =
            List.of("ta-laerm", "18-bimschv", "16-bimschv", "avv-baulaerm", "baumaschine", "din-45691");

    @TempDir
    private Path ordner;

    @Test
    void eachRegulationShowsTheVerdictOfTheLibraryAndIsAccessible(Seite seite) throws IOException {
        for (String name :
                List.of("baeckerei", "sportplatz", "abbiegespur", "baustelle", "radlader", "bebauungsplan")) {
            JsonNode soll = new ObjectMapper()
                    .readTree(Json.oneLine(Pegelrecht.mitgeliefert().pruefe(BEISPIELE.resolve(name + ".yaml"))));
            assertThat(seite.beispiel(name + ".yaml"))
                    .as(name)
                    .isEqualTo(soll.get("ergebnis").asText());
            assertThat(seite.text("#bericht"))
                    .contains(soll.at("/pruefungen/0/fundstelle").asText());
            seite.klicke("details.eintrag:not([open]) > summary");
            seite.warteAuf("details.eintrag[open] > .rumpf > *");
            assertThat(seite.barrieren()).as(name).isEmpty();
            seite.schliesse();
        }
    }

    @Test
    void everyExampleIsSavedAsItWasOpenedWithAllEntriesDrawn(Seite seite) throws IOException {
        List<Path> faelle;
        try (Stream<Path> dateien = Files.list(BEISPIELE)) {
            faelle = dateien.filter(datei -> datei.toString().endsWith(".yaml")).toList();
        }
        assertThat(faelle).hasSizeGreaterThan(10);
        seite.ohnePruefung();
        for (Path fall : faelle) {
            oeffneUndWarte(seite, fall);
            klappeAllesAuf(seite, "details.eintrag");
            assertThat(seite.alle("textarea[readonly]"))
                    .as("values of %s without a field", fall)
                    .isEmpty();
            assertThat(seite.lade("#speichern", ordner.resolve(fall.getFileName())))
                    .hasSameBinaryContentAs(fall);
        }
    }

    @Test
    void eachRegulationStartsBlankWithoutAnErrorAndNamesWhatIsNeeded(Seite seite) {
        for (String regelwerk : REGELWERKE) {
            seite.neuerFall(regelwerk);
            assertThat(seite.stand()).as(regelwerk).isEqualTo("unvollstaendig");
            assertThat(seite.alle("[aria-invalid], .fehler")).as(regelwerk).isEmpty();
            assertThat(seite.alle(".angabe .hinweis.fehlt"))
                    .as(regelwerk)
                    .hasSameSizeAs(seite.alle(".uebersicht a"))
                    .isNotEmpty();
            seite.schliesse();
        }
    }

    @Test
    void everyKeyOfTheSchemaHasAField(Seite seite) throws IOException {
        JsonNode schemata = new ObjectMapper().readTree(Vorlagen.schema()).get("definitions");
        seite.ohnePruefung();
        for (String regelwerk : REGELWERKE) {
            ObjectNode fall = ((ObjectNode) geruest(schemata.get(regelwerk)))
                    .put("format", 1)
                    .put("regelwerk", regelwerk);
            oeffneUndWarte(seite, Files.writeString(ordner.resolve(regelwerk + ".json"), fall.toString()));
            klappeAllesAuf(seite, "details");
            String pfade = (String) seite.treiber().executeScript("""
                    return [...document.querySelectorAll('[data-pfad]')].map((e) => e.dataset.pfad.replaceAll('[0]', '')).join(' ')""");
            assertThat(pfade.split(" ")).as(regelwerk).containsAll(schluessel(schemata.get(regelwerk), ""));
        }
    }

    /** No values, but a blank entry in each list of blocks. */
    private static JsonNode geruest(JsonNode schema) {
        if (schema.has("anyOf") && !schema.has("x-art")) {
            return geruest(schema.at("/anyOf/0"));
        } else if (schema.has("items")) {
            JsonNode eintrag = geruest(schema.get("items"));
            return eintrag.isObject() ? JsonNodeFactory.instance.arrayNode().add(eintrag) : MissingNode.getInstance();
        }
        ObjectNode block = JsonNodeFactory.instance.objectNode();
        schema.path("properties").properties().forEach(angabe -> {
            JsonNode kind = geruest(angabe.getValue());
            if (!kind.isEmpty()) {
                block.set(angabe.getKey(), kind);
            }
        });
        return schema.has("properties") ? block : MissingNode.getInstance();
    }

    private static void oeffneUndWarte(Seite seite, Path fall) {
        seite.oeffne(fall);
        Seite.warte(
                fall.toString(),
                () -> seite.text("#dateistand").equals(fall.getFileName().toString()));
    }

    /** Without the regulation itself, and without what lies under names that the case chooses. */
    private static List<String> schluessel(JsonNode schema, String davor) {
        List<String> pfade = new ArrayList<>();
        schema.path("properties").properties().forEach(angabe -> {
            pfade.add(davor + angabe.getKey());
            if (!angabe.getValue().path("x-art").asText().equals("je-ort")) {
                pfade.addAll(schluessel(angabe.getValue(), davor + angabe.getKey() + "."));
            }
        });
        if (schema.has("anyOf") || schema.has("items")) {
            pfade.addAll(schluessel(schema.has("items") ? schema.get("items") : schema.at("/anyOf/0"), davor));
        }
        pfade.remove("regelwerk");
        return pfade;
    }

    private static void klappeAllesAuf(Seite seite, String auswahl) {
        seite.treiber().executeScript("""
                for (let zu; (zu = [...document.querySelectorAll(`#formular ${arguments[0]}:not([open])`)]).length > 0;) {
                  await Promise.all(zu.map((d) => new Promise((offen) => { d.addEventListener('toggle', offen); d.open = true; })));
                }""", auswahl);
    }

    @Test
    void anUnknownKeyStaysVisibleAndIsSavedWithTheComments(Seite seite) throws IOException {
        Path fall = Files.writeString(
                Files.createDirectory(ordner.resolve("alt")).resolve("Bäcker.yaml"),
                Files.readString(BEISPIELE.resolve("baeckerei.yaml")) + "bearbeiter: <b>Zimmer 12</b>\n");
        seite.oeffne(fall);
        assertThat(seite.stand()).isEqualTo("fehlerhaft");
        assertThat(seite.wert("bearbeiter")).isEqualTo("<b>Zimmer 12</b>");
        assertThat(seite.beschreibung("bearbeiter")).contains("unbekannt");

        seite.tippe("aktenzeichen", "7/26");
        assertThat(seite.text("#dateistand")).contains("nicht gespeichert");
        assertThat(seite.lade("#speichern", ordner.resolve("Bäcker.yaml")))
                .content(UTF_8)
                .contains("<b>Zimmer 12</b>", "7/26", "# Bauantrag für eine Bäckerei");
        assertThat(seite.text("#dateistand")).isEqualTo("Bäcker.yaml");

        seite.druecke("Entfernen: bearbeiter");
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
    }

    @Test
    void aFileThatIsNoCaseIsRefusedInWords(Seite seite) throws IOException {
        seite.beispiel("radlader.yaml");
        seite.oeffne(Files.writeString(ordner.resolve("kaputt.yaml"), "format: 1\ntitel: [offen\n"));
        assertThat(seite.warteAuf("#stoerung div").getText())
                .contains("Der Fall lässt sich nicht öffnen. Sie sehen weiter „radlader.yaml“.", "Zeile");
    }

    @Test
    void aMeterFileIsAskedForAttachedAndKeptOverAReloadWithTheTyping(Seite seite) {
        seite.oeffne(BEISPIELE.resolve("nachtmessung.yaml"));
        assertThat(seite.stand()).isEqualTo("fehlerhaft");
        assertThat(seite.text(bei("immissionsorte[0].messung.datei"))).contains("liegt noch nicht bei");

        seite.feld("immissionsorte[0].messung.datei")
                .sendKeys(BEISPIELE.resolve("nachtmessung.csv").toAbsolutePath().toString());
        seite.warteAuf("#beilagen li");
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");

        seite.tippe("aktenzeichen", "halb getip");
        seite.treiber().navigate().refresh();
        assertThat(seite.stand()).isEqualTo("nicht-erfuellt");
        assertThat(seite.wert("aktenzeichen")).isEqualTo("halb getip");
        assertThat(seite.text("#beilagen li")).contains("nachtmessung.csv");
    }

    @Test
    void aTableTakesThePlaceOfAListAndItsErrorsNameTheRow(Seite seite) throws IOException {
        seite.neuerFall("ta-laerm");
        Path tabelle = Files.writeString(ordner.resolve("orte.csv"), "Name;Gebiet;Lr Tag\nA;WA;50\nB;WA;laut\n");
        seite.finde(bei("immissionsorte") + " > .rumpf > .listenbefehle input").sendKeys(tabelle.toString());
        seite.warteAuf("#beilagen li");
        assertThat(seite.stand()).isEqualTo("fehlerhaft");
        assertThat(seite.text(bei("immissionsorte") + " > .rumpf > .hinweise")).contains("orte.csv, Zeile 3", "laut");
    }

    @Test
    void unsavedWorkIsOnlyReplacedAfterAsking(Seite seite) {
        seite.beispiel("radlader.yaml");
        seite.tippe("titel", "Meiner");
        seite.klicke("#neu");
        seite.warteAuf("dialog[open]");
        seite.druecke("Abbrechen");
        assertThat(seite.wert("titel")).isEqualTo("Meiner");

        Seite.warte("the dialog to go", () -> seite.alle("dialog").isEmpty());
        seite.klicke("#neu");
        seite.warteAuf("dialog[open]");
        seite.druecke("Änderungen verwerfen");
        seite.warteAuf("#start:not([hidden])");
        assertThat(seite.treiber().executeScript("return sessionStorage.length"))
                .isEqualTo(0L);
    }

    @Test
    void thePdfIsOneClickAndHasTheLatestInput(Seite seite) throws IOException {
        seite.beispiel("baeckerei.yaml");
        seite.tippe("aktenzeichen", "99-neu");
        try (PDDocument pdf = Loader.loadPDF(
                seite.lade("#pdf", ordner.resolve("baeckerei.pdf")).toFile())) {
            assertThat(new PDFTextStripper().getText(pdf)).contains("99-neu", "nicht erfüllt");
        }
    }
}
