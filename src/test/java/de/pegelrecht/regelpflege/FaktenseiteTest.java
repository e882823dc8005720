package de.pegelrecht.regelpflege;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FaktenseiteTest {
    private static final Path SEITE = Path.of("docs/handbuch/fakten.md");

    @Test
    void theHandbookListsTheFactsOfTheCode() throws IOException, ClassNotFoundException {
        String neu = Faktenseite.erneuere(Files.readString(SEITE));
        if (Boolean.getBoolean("fakten.erneuern")) {
            Files.writeString(SEITE, neu);
        }

        assertThat(neu).contains("`stichtag` Datum", "`KURGEBIET`", "`zeile(gebiete…)`", "`tags(Zahl)`");
        assertThat(SEITE)
                .as("%s is out of date. Run: mvn test -Dtest=FaktenseiteTest -Dfakten.erneuern", SEITE)
                .usingCharset(UTF_8)
                .hasContent(neu);
    }
}
