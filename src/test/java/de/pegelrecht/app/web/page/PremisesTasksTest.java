package de.pegelrecht.app.web.page;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** Levels under the TA Lärm follow from its equation G4, L = L_WA + K0 − 20 lg d − 11, and the catalogue's tables. */
@ExtendWith(BrowserExtension.class)
class PremisesTasksTest {
    private static void assertLevel(GuidedTask task, String zeit, double expected) {
        assertThat(task.row(zeit, "beurteilungspegel").get("pegel").asDouble()).isCloseTo(expected, within(0.05));
    }

    private static String verdict(GuidedTask task, String zeit) {
        return task.row(zeit, "beurteilungspegel").get("ergebnis").asText();
    }

    @Test
    void aSupermarketTakesAtMostTwentyInputs(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "betrieb")
                .choose("kind", "verbrauchermarkt")
                .type("span", "7-21")
                .choose("area", "MI")
                .choose("otherPlants", "none")
                .type("spaces", "80")
                .choose("surface", "asphalt")
                .type("lotDistance", "30")
                .type("customers", "700")
                .type("deliveries[0].span", "5-6")
                .type("deliveries[0].lorries", "2")
                .type("deliveries[0].pallets", "8")
                .type("deliveries[0].cooling", "15")
                .type("route", "120")
                .type("yardDistance", "60")
                .choose("yardPlacement", "wand")
                .type("devices[0].power", "72")
                .type("devices[0].deviceDistance", "40")
                .choose("devices[0].devicePlacement", "wand")
                .choose("devices[0].deviceSound", "even");

        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(task.inputs()).isLessThanOrEqualTo(20);
        // Over the hour: driving 86.80, manoeuvring 87.24, brakes 82.44, doors 77.45, starts 74.44, cooling 93.99,
        // 32 crossings of the ramp 103.05 and of the floor 90.05. These give 63.41 dB, and the condenser 34.96.
        assertLevel(task, "nacht", 63.42);
        // Car park 63 + 3 + 4 + 2.5 lg 71 + 10 lg(80 / 0.07 · 0.1) = 95.21; trolleys 72 + 10 lg(1400 / 16) = 91.42.
        assertLevel(task, "tag", 59.20);

        // An unknown load must not vanish, however far away the lorries are.
        task.back().unknown("deliveries[0].pallets").type("yardDistance", "900");
        assertThat(task.finish()).isEqualTo("offen");
        assertThat(verdict(task, "nacht")).isEqualTo("offen");
    }

    @Test
    void timesThatContradictTheHoursAreRefused(BrowserPage page) {
        GuidedTask shop = GuidedTask.start(page, "betrieb")
                .example()
                .type("openingHours", "6-21")
                .submit();
        assertThat(shop.fault("openingHours")).contains("Betrieb ist nur von 06:30 bis 21:30 Uhr");
        shop.type("span", "6:30-22").type("openingHours", "7-22").submit();
        assertThat(shop.fault("openingHours")).contains("nach Ladenschluss");
        shop.type("nightMovements", "20").type("nightSpan", "10-11").submit();
        assertThat(shop.fault("nightSpan")).contains("am Tag");
        assertThat(shop.type("nightSpan", "22-23").finish()).isEqualTo("nicht-erfuellt");

        shop.back();
        page.click("#task-close");
        page.press("Änderungen verwerfen");
        BrowserPage.await("the start page", () -> page.find("#start").isDisplayed());
        GuidedTask inn = GuidedTask.start(page, "gaststaette")
                .example()
                .type("guests[0].span", "22-17")
                .submit();
        assertThat(inn.fault("guests[0].span")).contains("Betrieb ist nur von 11:00 bis 23:30 Uhr");
        inn.choose("days", "so")
                .type("span", "18-2")
                .type("guests[0].span", "0-2")
                .finish();
        assertThat(inn.notes())
                .contains(
                        "Mo bis Sa von 18:00 bis 02:00 Uhr des Folgetags",
                        "Di, Mi, Do, Fr, Sa, So von 00:00 bis 02:00 Uhr");
        page.click("#to-levels");
        assertThat(page.focus().getText()).contains("Richtwert");
    }

    @Test
    void behindAWallACarParkKeepsItsExtent(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "betrieb")
                .example()
                .choose("parts", "trolleys", "deliveries", "devices")
                .choose("screen", "yes")
                .type("screenHeight", "3")
                .type("screenDistance", "45")
                .type("screenReach", "60")
                .type("windowHeight", "2 m")
                .choose("lotBehind", "yes")
                .type("lotDepth", "40")
                .type("lotSide", "25")
                .submit();
        assertThat(task.fault("lotBehind")).contains("muss weiter weg sein");

        task.type("screenDistance", "44");
        assertThat(task.finish()).isEqualTo("erfuellt");
        assertThat(task.fall().at("/quellen/0/umriss").toString().replace("\"", ""))
                .isEqualTo("[[-45,-25],[-45,25],[-85,25],[-85,-25]]");
        assertThat(task.fall().at("/prognose/verfahren").asText()).isEqualTo("iso-9613-2");
        assertThat(task.notes())
                .contains("wegen der Wand DIN ISO 9613-2", "nicht angekreuzt: Einkaufswagen; Anlieferung; Geräte");
    }

    @Test
    void aWorkshopRadiatesThroughItsGate(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "betrieb")
                .choose("kind", "workshop")
                .choose("permit", "no")
                .type("span", "7-16")
                .choose("workshopParts", "carPark", "deliveries", "devices")
                .choose("area", "MI")
                .choose("otherPlants", "none")
                .choose("indoors", "level")
                .type("roomLevel", "85")
                .type("shell[0].size", "12")
                .type("shell[0].insulation", "0")
                .choose("rumble", "nein")
                .choose("roomPeaks", "none")
                .type("buildingDistance", "30")
                .choose("buildingPlacement", "wand")
                .choose("roomTones", "0")
                .choose("roomImpulses", "3");

        assertThat(task.finish()).isEqualTo("erfuellt");
        // 85 − 4 + 10 lg 12 from the gate, K_I 3, for 9 of 16 hours.
        assertLevel(task, "tag", 57.75);
        assertThat(task.result().path("vorbehalte")).isEmpty();

        task.back().unknown("indoors");
        assertThat(task.finish()).isEqualTo("offen");
    }

    @Test
    void guestsWhoStayPastTenCountInTheNight(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "gaststaette").example();

        assertThat(task.finish()).isEqualTo("erfuellt");
        // Car park 63 + 3 + 4 + 2.5 lg 6 + 10 lg 8 = 80.98 at 40 m, and the fan.
        assertLevel(task, "nacht", 41.51);
        assertThat(task.notes()).contains("keine Freiluftgaststätte", "nicht angekreuzt: Anlieferung");

        task.back().type("guests[0].span", "11 bis 22.30");
        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        // For half an hour, 20 speakers: 70 + 10 lg 20 + (9.5 − 4.5 lg 20) + 3 = 89.66 at 25 m.
        assertLevel(task, "nacht", 53.94);

        // Three cars after closing time, 76.72 at 40 m, count although the hours end before them.
        task.back()
                .type("span", "11-22")
                .type("guests[0].span", "")
                .type("nightMovements", "3")
                .type("nightSpan", "22-23")
                .finish();
        assertLevel(task, "nacht", 38.07);

        task.back().choose("kind", "openAir");
        assertThat(task.finish()).isEqualTo("nicht-anwendbar");
        assertThat(task.result().get("begruendung").asText()).contains("Freiluftgaststätten");
    }

    @Test
    void aSundayMatchTakesAtMostSevenInputs(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "sportplatz")
                .choose("parts", "sunday")
                .choose("area", "WA")
                .choose("others", "none")
                .type("sunday[0].span", "14-17:30")
                .type("sunday[0].quantity", "80")
                .type("sundayDistance", "100");

        assertThat(task.finish()).isEqualTo("nicht-erfuellt");
        assertThat(task.inputs()).isLessThanOrEqualTo(7);
        // Players 94, whistles 98.5 + 3 lg 81, spectators 80 + 10 lg 80: 105.68. At 100 m: + 3 − 51 − 0.2 = 57.48.
        // A short use with an hour in the Mittagsruhe is averaged over four hours.
        assertLevel(task, "tag", 56.90);
        assertThat(task.notes()).contains("nicht angekreuzt", "Parkplatz; Lautsprecher");

        assertThat(task.back().type("sunday[0].minutes", "2").submit().fault("sunday[0].minutes"))
                .contains("120 Minuten");
        assertThat(task.type("sunday[0].minutes", "2 Minuten").finish()).isEqualTo("erfuellt");
        assertThat(task.notes()).contains("„Wie lange wird davon gespielt?“ 2 Minuten");

        task.back().type("sunday[0].minutes", "").choose("old", "yes").unknown("changed");
        assertThat(task.finish()).isEqualTo("ermessen");

        task.back().type("sunday[0].span", "13-17");
        assertThat(task.finish()).isEqualTo("ermessen");
        assertLevel(task, "mittag", 57.48);
    }

    @Test
    void anotherSportsGroundWithoutALevelLeavesItsTimesOpen(BrowserPage page) {
        GuidedTask task = GuidedTask.start(page, "sportplatz").example();
        assertThat(task.finish()).isEqualTo("erfuellt");

        // 60 cars on 30 spaces in three and a half hours
        assertThat(task.fall().at("/quellen/3/parkplatz/bewegungen").asDouble()).isCloseTo(0.5714, within(0.0001));

        task.back().choose("others", "some").choose("otherTimes[0].days", "mo").type("otherTimes[0].span", "20-21");
        assertThat(task.finish()).isEqualTo("offen");
        assertThat(verdict(task, "abend")).isEqualTo("offen");
        assertThat(verdict(task, "tag")).isEqualTo("erfuellt");
    }
}
