package de.pegelrecht.app.workshop;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FactsPageTest {
    private static final Path PAGE = Path.of("docs/handbuch/regeln/fakten.md");

    @Test
    void theHandbookListsTheFactsOfTheCode() throws IOException, ClassNotFoundException {
        String fresh = FactsPage.renew(Files.readString(PAGE));
        if (Boolean.getBoolean("fakten.erneuern")) {
            Files.writeString(PAGE, fresh);
        }

        assertThat(fresh).contains("`stichtag` Datum", "`KURGEBIET`", "`zeile(gebiete…)`", "`tags(Zahl)`");
        assertThat(PAGE)
                .as("%s is out of date. Run: mvn test -Dtest=FactsPageTest -Dfakten.erneuern", PAGE)
                .usingCharset(UTF_8)
                .hasContent(fresh);
    }
}
