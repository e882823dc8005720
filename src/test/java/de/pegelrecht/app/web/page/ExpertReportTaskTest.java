package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(BrowserExtension.class)
class ExpertReportTaskTest {
    @Test
    void theVorbelastungCountsAndTheMessabschlagOnlyOnce(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "gutachten").example();
        assertThat(task.finish()).isEqualTo("bedingt-erfuellt");
        // 10 lg(10^3.86 + 10^3.8)
        assertThat(nightTotal(task)).isCloseTo(41.32, within(0.02));

        task.back()
                .choose("occasion", "ueberwachung")
                .choose("basis", "messung")
                .unknown("deducted")
                .finish();
        assertThat(nightTotal(task)).isCloseTo(41.32, within(0.02));

        task.back().choose("deducted", "no").finish();
        // 10 lg(10^3.56 + 10^3.8)
        assertThat(nightTotal(task)).isCloseTo(39.97, within(0.02));
    }

    @Test
    void aSportsGroundIsSentToItsOwnFormAtOnce(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "gutachten")
                .choose("kind", "sportanlage")
                .choose("needsPermit", "ja");
        assertThat(page.all(".signpost")).isEmpty();

        task.choose("needsPermit", "nein");
        assertThat(page.all(GuidedTask.at("places"))).isEmpty();
        assertThat(page.find("#task-submit").isDisplayed()).isFalse();
        page.press("Zum Formular der 18. BImSchV");
        page.waitFor("#task[hidden]");
        page.status();
        assertThat(task.fall().get("regelwerk").asText()).isEqualTo("18-bimschv");
    }

    private static double nightTotal(GuidedTask task) {
        return task.row("nacht", "beurteilungspegel").get("gesamtpegel").asDouble();
    }

    @Test
    void aSourceKeepsItsDistanceWhenAnotherPlaceIsRemoved(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "gutachten")
                .example()
                .choose("crossCheck", "yes")
                .type("sources[0].name", "Kühler")
                .type("sources[0].power", "90")
                .unknown("sources[0].peakPower")
                .type("sources[0].to Gartenstraße 2", "200")
                .type("sources[0].to Markt 5", "50")
                .choose("sources[0].placement", "frei")
                .choose("sources[0].tones", "0")
                .choose("sources[0].impulses", "0")
                .choose("sources[0].running", "always");
        assertThat(page.accessibilityFaults()).isEmpty();
        page.press("Ort 1 entfernen");
        assertThat(task.unknown("places[0].night").submit().fault("places[0].night"))
                .contains("Zum Nachrechnen");
        task.type("places[0].night", "41");

        // The report states 41 dB, but 90 + 3 − 20 lg 50 − 11 arrive.
        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(task.row("nacht", "beurteilungspegel").get("pegel").asDouble())
                .isCloseTo(48.02, within(0.02));
        assertThat(task.result().get("gegenueberstellungen").findValues("angegeben"))
                .anyMatch(stated -> stated.asDouble() == 41);
    }
}
