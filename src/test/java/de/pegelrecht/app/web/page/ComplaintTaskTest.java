package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(BrowserExtension.class)
class ComplaintTaskTest {
    @Test
    void theExampleJudgesALogAndTakesOffTheMessabschlag(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "beschwerde").example();

        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        // The energy mean of the file's loudest hour is 47.56 dB; tones add 3 dB.
        JsonNode night = task.row("nacht", "beurteilungspegel");
        assertThat(night.get("pegel").asDouble()).isCloseTo(50.56, within(0.02));
        assertThat(night.get("vergleichspegel").asInt()).isEqualTo(48);
    }

    @Test
    void readingsAndAShortFileLoseTheirBackground(BrowserPage page, @TempDir Path folder) throws IOException {
        GuidedTask task = GuidedTask.start(page, "beschwerde")
                .choose("kind", "sonstige")
                .choose("needsPermit", "nein")
                .unknown("permitLimits")
                .choose("area", "WA")
                .choose("otherPlants", "none")
                .choose("microphone", "outside")
                .choose("record", "readings")
                .type("noises[0].name", "Lüftung")
                .type("noises[0].mean", "45")
                .type("noises[0].peak", "52")
                .choose("noises[0].impulses", "measured")
                .type("noises[0].taktMean", "47")
                .choose("noises[0].tones", "0")
                .type("noises[0].background", "39")
                .choose("noises[0].running", "times")
                .choose("noises[0].times[0].days", "Mo–Fr")
                .type("noises[0].times[0].from", "22")
                .type("noises[0].times[0].to", "23 Uhr")
                .type("noises[0].times[0].minutes", "30");

        // Without the Messabschlag it would fail: 10 lg(10^4.7 − 10^3.9) + 10 lg(30/60)
        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(task.row("nacht", "beurteilungspegel").get("pegel").asDouble())
                .isCloseTo(43.24, within(0.02));
        assertThat(task.result().get("vorbehalte").findValuesAsText("pfad")).contains("immissionsorte[0].bescheid");

        Path file = Files.writeString(folder.resolve("kurz.csv"), """
                Zeit;LAeq;LAFmax
                02.03.2026 22:00;48,0;50,0
                02.03.2026 22:01;48,0;51,0
                02.03.2026 22:02;48,0;50,0
                """);
        task.back()
                .choose("record", "sample")
                .attach("noises[0].file", file)
                .unknown("noises[0].stamps")
                .choose("noises[0].impulsive", "nein");
        page.driver().navigate().refresh();
        page.waitFor("#task-submit");

        // The hidden readings no longer count: 10 lg(10^4.8 − 10^3.9) + 10 lg(30/60)
        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(task.row("nacht", "beurteilungspegel").get("pegel").asDouble())
                .isCloseTo(44.41, within(0.02));
    }
}
