package de.pegelrecht.web.seite;

import static de.pegelrecht.web.seite.Seite.bei;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import de.pegelrecht.Vorlagen;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files into the page and out of it. */
@ExtendWith(ImBrowser.class)
class FalldateienTest {
    private static final Path BEISPIELE = Path.of("examples");

    @TempDir
    private Path ordner;

    @ParameterizedTest
    @ValueSource(strings = {"baeckerei", "sportplatz", "abbiegespur", "baustelle", "radlader", "bebauungsplan"})
    void eachRegulationShowsTheVerdictOfTheApiAndIsAccessible(String name, Seite seite) throws Exception {
        HttpRequest anfrage = HttpRequest.newBuilder(
                        URI.create(seite.treiber().getCurrentUrl()).resolve("/api/pruefen"))
                .POST(HttpRequest.BodyPublishers.ofFile(BEISPIELE.resolve(name + ".yaml")))
                .build();
        JsonNode api = new ObjectMapper()
                .readTree(HttpClient.newHttpClient()
                        .send(anfrage, HttpResponse.BodyHandlers.ofString())
                        .body());

        assertThat(seite.beispiel(name + ".yaml")).isEqualTo(api.get("ergebnis").asText());
        assertThat(seite.text("#bericht"))
                .contains(api.at("/pruefungen/0/fundstelle").asText());
        seite.klicke("details.eintrag:not([open]) > summary");
        assertThat(seite.barrieren()).isEmpty();
    }

    @Test
    void everyExampleIsSavedAsItWasOpenedWithAllEntriesDrawn(Seite seite) throws IOException {
        List<Path> faelle;
        try (Stream<Path> dateien = Files.list(BEISPIELE)) {
            faelle = dateien.filter(datei -> datei.toString().endsWith(".yaml")).toList();
        }
        assertThat(faelle).hasSizeGreaterThan(10);
        for (Path fall : faelle) {
            seite.oeffne(fall);
            Seite.warte(
                    fall.toString(),
                    () -> seite.text("#dateistand").equals(fall.getFileName().toString()));
            klappeAllesAuf(seite, "details.eintrag");
            assertThat(seite.alle("textarea[readonly]"))
                    .as("values of %s without a field", fall)
                    .isEmpty();
            assertThat(seite.lade("#speichern", ordner.resolve(fall.getFileName())))
                    .hasSameBinaryContentAs(fall);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"ta-laerm", "18-bimschv", "16-bimschv", "avv-baulaerm", "baumaschine", "din-45691"})
    void everyKeyOfTheSchemaHasAField(String regelwerk, Seite seite) throws IOException {
        seite.neuerFall(regelwerk);
        String ergaenze = """
                const liste = [...document.querySelectorAll('#formular .eintraege:empty')][0];
                liste?.nextElementSibling.firstChild.click();
                return Boolean(liste);""";
        do {
            klappeAllesAuf(seite, "details");
        } while ((Boolean) seite.treiber().executeScript(ergaenze));

        String pfade = (String)
                seite.treiber()
                        .executeScript(
                                "return [...document.querySelectorAll('[data-pfad]')].map((e) => e.dataset.pfad.replaceAll('[0]', '')).join(' ')");
        assertThat(pfade.split(" "))
                .containsAll(schluessel(
                        new ObjectMapper().readTree(Vorlagen.schema()).at("/definitions/" + regelwerk), ""));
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
        seite.oeffne(Files.writeString(ordner.resolve("kaputt.yaml"), "format: 1\ntitel: [offen\n"));
        assertThat(seite.warteAuf("#stoerung div").getText()).contains("Der Fall lässt sich nicht öffnen.", "Zeile");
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
