package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The expected quotas are sums over 600 by 600 cells of each rectangle, made apart from the product. */
@ExtendWith(BrowserExtension.class)
class ZoningPlanTaskTest {
    @Test
    void aPlansAreasLieAsLoudAsTheyCan(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "bebauungsplan").example();

        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(task.row("tag", "planwert").get("pegel").asDouble()).isCloseTo(48.40, within(0.02));
        assertThat(task.notes()).contains("sicheren Seite");

        assertThat(task.back().unknown("extra").submit().fault("extra")).contains("zu leise");
        // The area is turned out of the other's way, with its sides given in either order.
        task.choose("extra", "some")
                .type("extraDay", "2")
                .type("extraNight", "2")
                .type("plots[1].length", "120")
                .type("plots[1].width", "160")
                .type("plots[1].distance", "140");
        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        // 10 lg(10^4.5 + 10^5) + 2, less the ΔL of 160 by 120 m
        assertThat(task.row("nacht", "planwert").get("pegel").asDouble()).isCloseTo(39.16, within(0.02));
    }

    @Test
    void aBusinessGetsTheSmallestQuotaThatFitsItsPlot(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "bebauungsplan").choose("purpose", "search");
        assertThat(page.text(GuidedTask.at("toTheForm"))).contains("pegelrecht kontingentieren");
        task.choose("purpose", "project")
                .choose("area", "WA")
                .choose("limited", "nacht")
                .unknown("extra")
                .type("length", "100")
                .type("width", "40")
                .type("distance", "80")
                .type("quotaNight", "50")
                .choose("excluded", "summation")
                .choose("basis", "report")
                .type("levelNight", "33,1");

        // ΔL is 17.03 dB at most, over all directions.
        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(task.row("nacht", "kontingent").get("richtwert").asDouble()).isCloseTo(32.97, within(0.05));

        task.back()
                .choose("basis", "devices")
                .type("devices[0].name", "Kühler")
                .type("devices[0].power", "77")
                .type("devices[0].distance", "100")
                .choose("devices[0].placement", "wand")
                .choose("devices[0].tones", "0")
                .choose("devices[0].impulses", "0")
                .choose("devices[0].running", "always");
        assertThat(task.finish()).isEqualTo("erfuellt");
        // TA Lärm (G4): 77 + 6 − 20 lg 100 − 11
        assertThat(task.row("nacht", "kontingent").get("pegel").asDouble()).isCloseTo(32, within(0.02));
    }
}
