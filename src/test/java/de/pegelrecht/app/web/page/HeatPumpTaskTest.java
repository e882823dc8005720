package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(BrowserExtension.class)
class HeatPumpTaskTest {
    private static GuidedTask atAWall(BrowserPage page, String power, String distance) {
        return GuidedTask.start(page, "waermepumpe")
                .type("power", power)
                .choose("placement", "wand")
                .type("distance", distance)
                .choose("area", "WA");
    }

    private static double night(GuidedTask task) {
        return task.row("nacht", "beurteilungspegel").get("pegel").asDouble();
    }

    @Test
    void sevenInputsGiveAVerdictWithoutAVorbehalt(BrowserPage page) {
        GuidedTask task = atAWall(page, "54", "3,2").choose("sound", "even").choose("otherPlants", "none");

        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(task.inputs()).isLessThanOrEqualTo(7);
        // TA Lärm (G4): 54 + 6 − 20 lg 3.2 − 11
        assertThat(night(task)).isCloseTo(38.90, within(0.02));
        assertThat(task.result().path("vorbehalte")).isEmpty();
        assertThat(task.notes())
                .contains("Zulassung", "überschlägige Prognose", "nachts mit voller Leistung", "tiefe Frequenzen");
    }

    @Test
    void whatIsUnknownStaysOutAndBecomesAVorbehalt(BrowserPage page) {
        GuidedTask task =
                atAWall(page, "57", "3,2").unknown("placement").unknown("sound").unknown("otherPlants");

        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(task.result().get("vorbehalte").findValuesAsText("pfad"))
                .contains(
                        "quellen[0].aufstellung",
                        "quellen[0].kt",
                        "quellen[0].ki",
                        "immissionsorte[0].vorbelastung.nacht",
                        "nicht_bekannt.tieffrequent");
        assertThat(task.result().get("vorbehalte").findValuesAsText("text"))
                .anyMatch(text -> text.contains("Eine Ecke brächte 6 dB"));

        task.back().choose("otherPlants", "some");
        assertThat(task.finish()).isEqualTo("offen");
    }

    @Test
    void aWallScreensAndThePlacementStillCounts(BrowserPage page) {
        GuidedTask task = atAWall(page, "60", "8")
                .choose("sound", "even")
                .choose("otherPlants", "none")
                .choose("screen", "yes")
                .type("screenHeight", "2,5")
                .type("screenDistance", "8")
                .type("screenReach", "50")
                .type("windowHeight", "2 m")
                .type("height", "1")
                .unknown("placement")
                .submit();
        assertThat(task.fault("screenDistance")).contains("näher als 8 m");
        assertThat(task.fault("placement")).contains("braucht die Rechnung diese Antwort");

        task.type("screenDistance", "1").choose("placement", "wand");
        assertThat(task.finish()).isEqualTo("erfuellt");
        // ISO 9613-2 at 500 Hz over the top, with d = 8.06 m and z = 0.758 m: 60 + 3 − 29.13 − 0.02 − 14.02.
        // Round each end, where D_z is at its cap and the hard ground counts: 60 + 3 − 29.13 − 0.02 + 3 − 20.
        assertThat(night(task)).isCloseTo(22.87, within(0.1));
        assertThat(task.notes()).contains("wegen der Wand DIN ISO 9613-2");

        // Over a wall too low to screen, the top window gets 60 + 6 − 20 lg 9.3 − 11 = 35.6 dB, the lowest 43 dB.
        task.back().type("distance", "4").type("windowHeight", "9,4").type("screenHeight", "0,1");
        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(night(task)).isCloseTo(35.6, within(0.1));
    }
}
