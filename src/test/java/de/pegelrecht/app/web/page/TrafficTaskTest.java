package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The expected levels are sums over pieces of 0.25 m by the equations of the RLS-19 and the Schall 03, made apart from the product. */
@ExtendWith(BrowserExtension.class)
class TrafficTaskTest {
    private static double level(GuidedTask task, String zeit) {
        return task.row(zeit, "beurteilungspegel").get("pegel").asDouble();
    }

    @Test
    void aWallScreensANewRoadAndAMovedRoadIsComparedWithTheOldOne(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "verkehrsweg").example();

        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(level(task, "tag")).isCloseTo(51.49, within(0.2));
        assertThat(task.result().path("vorbehalte")).isEmpty();
        assertThat(task.notes()).contains("Wegen der Wand");

        assertThat(task.back().type("windowHeight", "2").submit().fault("windowHeight"))
                .contains("nicht die Zahl der Geschosse");
        task.choose("project", "eingriff")
                .type("windowHeight", "5")
                .type("near", "12")
                .type("far", "15,5")
                .choose("junction", "lights")
                .type("junctionDistance", "27,5")
                .choose("changes", "position", "junction")
                .type("nearBefore", "20")
                .type("farBefore", "23,5")
                .choose("junctionBefore", "none")
                .type("year", "2040")
                .submit();
        assertThat(task.fault("screenDistance")).contains("zwischen dem Haus und dem Verkehrsweg");
        assertThat(page.accessibilityFaults()).isEmpty();

        assertThat(task.choose("screen", "no").finish()).isEqualTo("nicht-erfuellt");
        assertThat(level(task, "nacht")).isCloseTo(58.57, within(0.1));
        // 61.19 dB before, 65.78 dB after.
        assertThat(task.result().toString()).containsPattern("erhöht den Pegel tags um 4,[56]");
    }

    @Test
    void aWallThatIsReplacedScreensOnlyTheStateBefore(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "verkehrsweg")
                .example()
                .choose("project", "eingriff")
                .choose("changes", "belag")
                .choose("surfaceBefore", "asphaltbeton")
                .choose("protection", "keiner")
                .type("year", "2040")
                .choose("screenAge", "old");
        assertThat(task.finish()).isEqualTo("nicht-anwendbar");

        // The comparison leaves the new wall out, so the limits apply; they are kept behind it.
        task.back().choose("screenAge", "replaced").type("oldReach", "80").type("oldHeight", "3");
        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(level(task, "nacht")).isCloseTo(44.28, within(0.2));
    }

    @Test
    void trainsAreSharedAmongTheTracksAndABridgeLiesWhereItIs(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "verkehrsweg")
                .choose("route", "schiene")
                .choose("project", "erweiterung")
                .choose("course", "plain")
                .choose("area", "WA")
                .type("windowHeight", "5")
                .choose("tracks", "2")
                .type("near", "40")
                .type("far", "44")
                .type("railHeight", "0,6")
                .choose("trainsFrom", "kinds")
                .choose("trains[0].kind", "nahverkehr-vt")
                .type("trains[0].day", "64")
                .type("trains[0].night", "8")
                .unknown("trains[0].speed")
                .type("lineSpeed", "100")
                .choose("bed", "schwellengleis")
                .choose("line", "structures")
                .choose("structures[0].kind", "steelBallast")
                .type("structures[0].length", "20")
                .type("structures[0].offset", "10")
                .choose("opposite", "open");

        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(level(task, "tag")).isCloseTo(55.31, within(0.1));
        assertThat(level(task, "nacht")).isCloseTo(49.28, within(0.1));

        // Railcars take the place of the goods trains in the table, so the level falls.
        task.back()
                .choose("project", "eingriff")
                .choose("structures[0].age", "old")
                .choose("changes", "traffic")
                .choose("trainsFromBefore", "table")
                .attach("trainTableBefore", Path.of("examples/zweites-gleis-zuege.csv"))
                .type("year", "2030");
        assertThat(task.finish()).isEqualTo("nicht-anwendbar");
    }
}
