package de.pegelrecht.app.workshop.steps.regulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import io.cucumber.java.de.Angenommen;

/** Steps that describe measurements at a substitute place, and of a sound power. */
public record ErsatzmessungSteps(ScenarioCase scenario) {
    private static final String LIST = "ersatzmessungen";
    private static final String RUNNING = "in_betrieb";

    @Angenommen("ein Ersatzort {string}")
    public void place(String id) {
        scenario.add(LIST).put("id", id);
    }

    @Angenommen("der Ersatzort liegt bei {zahl} m Ost und {zahl} m Nord in {zahl} m Höhe")
    public void position(double east, double north, double height) {
        scenario.last(LIST).putArray("lage").add(east).add(north).add(height);
    }

    @Angenommen("bei der Ersatzmessung läuft {string}")
    public void running(String source) {
        scenario.last(LIST).withArrayProperty(RUNNING).addObject().put("quelle", source);
    }

    @Angenommen("bei der Ersatzmessung läuft {string} in {zahl} m Abstand")
    public void runningAt(String source, double distance) {
        scenario.last(LIST)
                .withArrayProperty(RUNNING)
                .addObject()
                .put("quelle", source)
                .put("abstand", distance);
    }

    @Angenommen("auf ihrem Weg zum Ersatzort gilt {string} mit {pegel}")
    public void onTheWay(String key, double value) {
        ArrayNode all = scenario.last(LIST).withArrayProperty(RUNNING);
        ((ObjectNode) all.get(all.size() - 1)).put(key, value);
    }

    @Angenommen("die Ersatzmessung ergibt {pegel}")
    public void level(double level) {
        scenario.last(LIST).put("laeq", level);
    }

    @Angenommen("die Ersatzmessung ergibt für {string} {pegel}")
    public void otherLevel(String key, double level) {
        scenario.last(LIST).put(key, level);
    }

    @Angenommen("das Geräusch am Ersatzort ist {nicht}impulshaltig")
    public void impulses(boolean yes) {
        scenario.last(LIST).put("impulshaltig", yes);
    }
}
