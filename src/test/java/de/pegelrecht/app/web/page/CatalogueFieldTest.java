package de.pegelrecht.app.web.page;

import static de.pegelrecht.app.web.page.BrowserPage.at;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.pegelrecht.SampleCases;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(BrowserExtension.class)
class CatalogueFieldTest {
    private static final String KEY = "quellen[0].katalog.";

    @Test
    void onlyTheQuantitiesOfTheChosenEntryAreShown(BrowserPage page, @TempDir Path folder) throws IOException {
        page.open(Files.writeString(folder.resolve("fall.yaml"), SampleCases.HEAD + """
                immissionsorte: [{id: IO, gebiet: GE, vorbelastung: keine}]
                quellen: [{id: Q, abstand: 100, katalog: {art: tennis, plaetze: 1}}]
                """));
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.all(at(KEY + "stellplaetze"))).isEmpty();

        page.select(KEY + "art", "parkplatz");
        page.select(KEY + "nutzung", "hotel");
        page.type(KEY + "betten", "20");

        assertThat(page.all(at(KEY + "plaetze") + ", " + at(KEY + "verkaufsflaeche")))
                .isEmpty();
        assertThat(page.status()).isEqualTo("erfuellt");
        assertThat(page.text("#bericht")).contains("Werte aus dem Katalog", "Parkplatz, Hotel");
        assertThat(page.accessibilityFaults()).isEmpty();
    }

    @Test
    void theValuesOfAnotherSourceDoNotOverrideTheCatalogue(BrowserPage page, @TempDir Path folder) throws IOException {
        page.open(Files.writeString(folder.resolve("fall.yaml"), SampleCases.HEAD + """
                immissionsorte: [{id: IO, gebiet: WA, vorbelastung: keine}]
                quellen:
                - {id: Pumpe, abstand: 18, lwa: 58, lwa_max: keine, ki: 0, kt: 0}
                - {id: Lkw, abstand: 900, katalog: {art: lkw-leerlauf}, lwa_max: keine}
                """));
        page.status();
        page.expand("quellen[0]");
        page.select("quellen[0]:art", "katalog");
        assertThat(page.text("dialog")).contains("(LWA)", "(LWA,max)", "(KI)", "(KT)");
        page.press("Wechseln und entfernen");
        page.waitFor(at(KEY + "art"));
        page.select(KEY + "art", "parkplatz");
        page.select(KEY + "nutzung", "wohnanlage");
        page.type(KEY + "stellplaetze", "6");
        page.status();
        assertThat(page.text("#bericht table.pruefungen")).contains("Spitze");

        page.expand("quellen[1]");
        page.select("quellen[1].katalog.art", "tennis");
        page.press("Abbrechen");
        BrowserPage.await(
                "the old entry", () -> page.value("quellen[1].katalog.art").equals("lkw-leerlauf"));
        page.select("quellen[1].katalog.art", "tennis");
        page.press("Wechseln und entfernen");
        page.waitFor(at("quellen[1].katalog.plaetze"));
        page.type("quellen[1].katalog.plaetze", "1");
        assertThat(page.download("#speichern", folder.resolve("neu/fall.yaml")))
                .content(UTF_8)
                .contains("tennis")
                .doesNotContain("lwa", "ki:", "kt:");
    }
}
