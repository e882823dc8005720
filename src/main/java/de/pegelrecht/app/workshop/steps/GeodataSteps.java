package de.pegelrecht.app.workshop.steps;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps that put buildings into a CityGML file of the case. They are called "Haus 1", "Haus 2" and so on. */
public final class GeodataSteps {
    private static final String FILE = "stadt.gml";

    private final ScenarioCase scenario;
    private final List<String> buildings = new ArrayList<>();
    private @Nullable ObjectNode reference;

    public GeodataSteps(ScenarioCase scenario) {
        this.scenario = scenario;
    }

    @Angenommen("in den Geodaten ein {zahl} m hohes Bauwerk der Funktion {string} auf {punkte}")
    public void body(double height, String function, ArrayNode outline) {
        add("<function>" + function + "</function><lod1Solid>" + face(outline, 0) + face(outline, height)
                + "</lod1Solid>");
    }

    @Angenommen("in den Geodaten ein Grundriss mit {zahl} Geschossen auf {punkte}")
    public void outline(double storeys, ArrayNode outline) {
        add("<storeysAboveGround>" + storeys + "</storeysAboveGround><lod0FootPrint>" + face(outline, 0)
                + "</lod0FootPrint>");
    }

    @Angenommen("für die Geodaten gilt {string} mit {string}")
    public void setting(String key, String value) {
        scenario.fall();
        reference().put(key, value);
    }

    private void add(String content) {
        buildings.add("<Building id='Haus " + (buildings.size() + 1) + "'>" + content + "</Building>");
        reference();
        scenario.attach(FILE, "<CityModel>" + String.join("", buildings) + "</CityModel>");
    }

    private ObjectNode reference() {
        if (reference == null) {
            reference = scenario.add("hindernisse").put("datei", FILE);
        }
        return reference;
    }

    private static String face(ArrayNode outline, double height) {
        StringBuilder points = new StringBuilder();
        for (JsonNode corner : outline) {
            points.append(corner.get(0))
                    .append(' ')
                    .append(corner.get(1))
                    .append(' ')
                    .append(height)
                    .append(' ');
        }
        return "<Polygon><exterior><posList>" + points + "</posList></exterior></Polygon>";
    }
}
