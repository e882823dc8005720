package de.pegelrecht.app.workshop.steps;

import static de.pegelrecht.app.workshop.steps.Expectations.expectPegel;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.text.Spelling;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.math.BigDecimal;
import java.util.List;

/** Steps for public car parks, and for what they and roads radiate. */
public record ParkplatzSteps(ScenarioCase scenario, VerkehrswegSteps routes) {

    @Angenommen("ein öffentlicher Parkplatz mit {int} Plätzen für {string} auf {punkte}")
    public void parkplatz(int spaces, String kind, ArrayNode outline) {
        add("parkplaetze", spaces, kind, outline);
    }

    @Angenommen("bisher ein öffentlicher Parkplatz mit {int} Plätzen für {string} auf {punkte}")
    public void formerParkplatz(int spaces, String kind, ArrayNode outline) {
        add("parkplaetze_vorher", spaces, kind, outline);
    }

    @Angenommen("{zeit} gibt es dort {zahl} Bewegungen je Platz und Stunde")
    public void movements(String zeit, double count) {
        routes.route().withObjectProperty("bewegungen").put(zeit, count);
    }

    @Angenommen("der Parkplatz ist vom Typ {string}")
    public void type(String name) {
        routes.route().put("typ", name);
    }

    @Dann("strahlt der Parkplatz {zeit} {pegel} ab")
    public void whole(String zeit, double expected) {
        expectEmission(false, 1, zeit, expected);
    }

    @Dann("strahlt der {int}. Fahrstreifen {zeit} {pegel} je Meter ab")
    public void lane(int number, String zeit, double expected) {
        expectEmission(true, number, zeit, expected);
    }

    private void expectEmission(boolean perMetre, int number, String zeit, double expected) {
        expectPegel(
                expected,
                requireNonNullElse(scenario.ergebnis().emissionen(), List.<Emission>of()).stream()
                        .filter(one -> !one.bisher()
                                && one.jeMeter() == perMetre
                                && Spelling.ofConstant(one.zeit()).equals(zeit))
                        .skip(Math.max(0, number - 1L))
                        .findFirst()
                        .map(one -> BigDecimal.valueOf(one.pegel()))
                        .orElse(null));
    }

    private void add(String list, int spaces, String kind, ArrayNode outline) {
        ObjectNode entry = routes.addRoute(list);
        entry.put("id", entry.get("id").asText().replace("Weg", "Parkplatz"))
                .put("stellplaetze", spaces)
                .put("art", kind)
                .set("umriss", outline);
    }
}
