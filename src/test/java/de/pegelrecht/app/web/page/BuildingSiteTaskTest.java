package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(BrowserExtension.class)
class BuildingSiteTaskTest {
    private static double level(GuidedTask task, String zeit, String groesse) {
        return task.row(zeit, groesse).get("pegel").asDouble();
    }

    @Test
    void machinesCountByTheirLabelsAndAWallChangesTheMethod(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "baustelle").example();

        assertThat(task.finish()).isEqualTo("erfuellt");
        // 28 dB to 10 m and 12 dB more to 40 m. Excavator: 101 + 3 − 40, less 5 dB for 7 h. Pump: 80 + 3 − 40.
        assertThat(level(task, "tag", "beurteilungspegel")).isCloseTo(59, within(0.2));
        assertThat(level(task, "nacht", "beurteilungspegel")).isCloseTo(43, within(0.01));
        assertThat(task.result().path("vorbehalte")).isEmpty();

        task.back().unknown("machines[0].placement").unknown("machines[1].peaks");
        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(task.result().get("vorbehalte").findValuesAsText("pfad")).contains("quellen[0].aufstellung");

        task.back()
                .choose("screen", "yes")
                .choose("machines[0].placement", "frei")
                .choose("machines[0].behind", "yes")
                .type("machines[0].farthest", "40")
                .type("machines[0].height", "2")
                .choose("machines[1].behind", "no")
                .type("machines[1].height", "1")
                .type("screenHeight", "4")
                .type("screenDistance", "5")
                .type("screenReach", "100")
                .type("windowHeight", "2 m")
                .finish();
        // ISO 9613-2 with z = 0.442 m: 104 − 43.04 − 0.08 − 11.86 over the top and 104 − 43.04 − 0.08 + 3 − 20 round
        // each end give 51 dB, less 5 dB. The pump beside the wall keeps its 43 dB.
        assertThat(level(task, "tag", "beurteilungspegel")).isCloseTo(47.8, within(0.3));
        assertThat(task.notes()).contains("wegen der Wand DIN ISO 9613-2");
    }

    @Test
    void aComplaintIsJudgedFromReadingsOrAFile(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "baustelle")
                .choose("occasion", "ueberwachung")
                .choose("basis", "readings")
                .choose("area", "MU")
                .choose("protectedLike", "MI")
                .type("readings", "68, 67,5; 68 68")
                .type("dayHours", "2,5")
                .type("nightHours", "0")
                .choose("tones", "6");

        // 68 dB, at most 5 dB for tones, and 10 dB less for 2.5 h: 3 dB too much, which a planned site would fail.
        assertThat(task.finish()).isEqualTo("ermessen");
        assertThat(level(task, "tag", "beurteilungspegel")).isCloseTo(63, within(0.01));

        task.back()
                .choose("basis", "file")
                .attach("log", Path.of("examples/nachtmessung.csv"))
                .choose("running", "always")
                .finish();
        // The highest LAFmax in the file.
        assertThat(level(task, "nacht", "spitzenpegel")).isCloseTo(73.4, within(0.5));
    }
}
