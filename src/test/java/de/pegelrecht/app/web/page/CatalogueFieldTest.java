package de.pegelrecht.app.web.page;

import static de.pegelrecht.app.web.page.BrowserPage.at;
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
}
