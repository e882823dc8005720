package de.pegelrecht.app.workshop.steps;

import com.fasterxml.jackson.databind.node.ArrayNode;
import io.cucumber.java.de.Angenommen;
import java.util.Arrays;

/** Steps that describe rare events. */
public record SeltenesEreignisSteps(ScenarioCase scenario) {
    private static final String BLOCK = "seltene_ereignisse";

    @Angenommen("ein seltenes Ereignis mit einem Beurteilungspegel von {pegel} {zeit}")
    public void beurteilungspegel(double pegel, String zeit) {
        scenario.silentTable(scenario.ort().withObjectProperty("selten"), "beurteilungspegel")
                .put(zeit, pegel);
    }

    @Angenommen("das Ereignis hat einen Spitzenpegel von {pegel} {zeit}")
    public void spitzenpegel(double pegel, String zeit) {
        scenario.ort()
                .withObjectProperty("selten")
                .withObjectProperty("spitzenpegel")
                .put(zeit, pegel);
    }

    @Angenommen("sie gehört zu einem seltenen Ereignis")
    public void selteneQuelle() {
        scenario.quelle().put("selten", true);
    }

    @Angenommen("sie läuft nur am {string}")
    public void datesOfQuelle(String dates) {
        dates(scenario.quelle().putArray("termine"), dates);
    }

    @Angenommen("das Ereignis findet an {int} Tagen im Jahr statt")
    public void days(int days) {
        scenario.block(BLOCK).put("termine", days);
    }

    @Angenommen("das Ereignis findet statt am {string}")
    public void dates(String dates) {
        dates(scenario.block(BLOCK).putArray("termine"), dates);
    }

    @Angenommen("andere Anlagen haben seltene Ereignisse an {int} Tagen im Jahr")
    public void daysOfOthers(int days) {
        scenario.block(BLOCK).put("andere_anlagen", days);
    }

    @Angenommen("andere Anlagen haben seltene Ereignisse am {string}")
    public void datesOfOthers(String dates) {
        dates(scenario.block(BLOCK).putArray("andere_anlagen"), dates);
    }

    @Angenommen("die Behörde hat das Ereignis {nicht}zugelassen")
    public void zugelassen(boolean yes) {
        scenario.block(BLOCK).put("zugelassen", yes);
    }

    private static void dates(ArrayNode list, String dates) {
        Arrays.stream(dates.split(",", -1)).map(String::strip).forEach(list::add);
    }
}
