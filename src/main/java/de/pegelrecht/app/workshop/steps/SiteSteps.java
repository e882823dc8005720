package de.pegelrecht.app.workshop.steps;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.Oktave;
import io.cucumber.java.de.Angenommen;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Steps that describe the site for a detailed prognosis. "Es" is the obstacle named last, "sie" the source. */
public record SiteSteps(ScenarioCase scenario) {
    private static final String PROGNOSE = "prognose";
    private static final String GELAENDE = "gelaende";
    private static final String HINDERNISSE = "hindernisse";

    @Angenommen("gerechnet wird nach {string}")
    public void verfahren(String verfahren) {
        scenario.block(PROGNOSE).put("verfahren", verfahren);
    }

    @Angenommen("die Luft hat {zahl} °C und {zahl} % Feuchte")
    public void climate(double temperature, double humidity) {
        scenario.block(PROGNOSE).put("temperatur", temperature).put("luftfeuchte", humidity);
    }

    @Angenommen("der Bodenfaktor ist {word}")
    public void boden(String factor) {
        scenario.block(PROGNOSE).put("boden", factor);
    }

    @Angenommen("die Fläche {punkte} hat den Bodenfaktor {zahl}")
    public void bodenflaeche(ArrayNode outline, double g) {
        scenario.block(PROGNOSE)
                .withArrayProperty("bodenflaechen")
                .addObject()
                .put("g", g)
                .set("umriss", outline);
    }

    @Angenommen("eine {zahl} m hohe Wand entlang {punkte}")
    public void wall(double height, ArrayNode line) {
        hindernis(height).set("linie", line);
    }

    @Angenommen("ein {zahl} m hohes Gebäude auf {punkte}")
    public void building(double height, ArrayNode outline) {
        hindernis(height).set("umriss", outline);
    }

    @Angenommen("das Hindernis gehört zum Gebäude des Immissionsorts")
    public void judgedBuilding() {
        scenario.ort()
                .withArrayProperty("gebaeude")
                .add(scenario.last(HINDERNISSE).get("id"));
    }

    @Angenommen("das Gebäude hat Fenster in {zahl} m Höhe")
    public void windows(double height) {
        scenario.ort().withArrayProperty("fensterhoehen").add(height);
    }

    @Angenommen("das Hindernis hat den Absorptionsgrad {zahl}")
    public void absorption(double degree) {
        scenario.last(HINDERNISSE).put("absorption", degree);
    }

    @Angenommen("das Hindernis hat von 63 Hz aufwärts die Absorptionsgrade {zahlen}")
    public void absorptionByOktave(List<Double> degrees) {
        putByOktave(scenario.last(HINDERNISSE).putObject("absorption"), degrees);
    }

    @Angenommen("das Hindernis hat stattdessen die Oberkante {zahlen} m")
    public void oberkante(List<Double> tops) {
        scenario.last(HINDERNISSE).remove("hoehe");
        tops.forEach(scenario.last(HINDERNISSE).putArray("oberkante")::add);
    }

    @Angenommen("das Hindernis reflektiert nur {word}")
    public void reflexionsseite(String side) {
        scenario.last(HINDERNISSE).put("reflexionsseite", side);
    }

    @Angenommen("das Hindernis besteht nur {word}")
    public void besteht(String when) {
        scenario.last(HINDERNISSE).put("besteht", "nur-" + when);
    }

    @Angenommen("eine Höhenlinie auf {zahl} m entlang {punkte}")
    public void contour(double height, ArrayNode line) {
        line.forEach(point -> ((ArrayNode) point).add(height));
        scenario.block(GELAENDE).withArrayProperty("linien").add(line);
    }

    @Angenommen("Höhenpunkte auf {zahl} m bei {punkte}")
    public void spotHeights(double height, ArrayNode points) {
        points.forEach(
                point -> scenario.block(GELAENDE).withArrayProperty("punkte").add(((ArrayNode) point).add(height)));
    }

    @Angenommen("eine Fahrstrecke entlang {punkte} in {zahl} m Höhe mit {pegel} je Meter und {zahl} Fahrten je Stunde")
    public void fahrstrecke(ArrayNode line, double height, double perMetre, double trips) {
        fahrstreckeWithoutTrips(line, height, perMetre);
        scenario.quelle().put("fahrten_je_stunde", trips);
    }

    @Angenommen("eine Fahrstrecke entlang {punkte} in {zahl} m Höhe mit {pegel} je Meter")
    public void fahrstreckeWithoutTrips(ArrayNode line, double height, double perMetre) {
        scenario.add("quellen")
                .put("id", "Fahrstrecke")
                .put("hoehe", height)
                .put("lwa_je_m", perMetre)
                .set("linie", line);
    }

    @Angenommen("eine Flächenquelle auf {punkte} in {zahl} m Höhe mit {pegel} je m²")
    public void area(ArrayNode outline, double height, double perSquareMetre) {
        scenario.add("quellen")
                .put("id", "Fläche")
                .put("hoehe", height)
                .put("lwa_je_m2", perSquareMetre)
                .set("umriss", outline);
    }

    @Angenommen(
            "ein Parkplatz für {string} bei {punkte} mit {zahl} Stellplätzen und {zahl} Bewegungen je Platz und Stunde")
    public void parkplatz(String kind, ArrayNode position, double spaces, double movements) {
        scenario.add("quellen")
                .put("id", "Parkplatz")
                .putObject("parkplatz")
                .put("art", kind)
                .put("stellplaetze", spaces)
                .put("bewegungen", movements);
        scenario.quelle().set("lage", position.get(0));
    }

    @Angenommen("sie hat von 63 Hz aufwärts die Oktavpegel {zahlen} dB")
    public void spektrum(List<Double> pegel) {
        scenario.quelle().remove("lwa");
        putByOktave(scenario.quelle().putObject("lw_oktav"), pegel);
    }

    private static void putByOktave(ObjectNode oktaven, List<Double> numbers) {
        Iterator<Double> values = numbers.iterator();
        Stream.of(Oktave.values())
                .limit(numbers.size())
                .forEach(oktave -> oktaven.put(Integer.toString(oktave.frequenz()), values.next()));
    }

    @Angenommen("{word} dämpft ihren Schall um {pegel}")
    public void flatDaempfung(String kind, double pegel) {
        scenario.putAtOrt(kind, pegel);
    }

    private ObjectNode hindernis(double height) {
        return scenario.add(HINDERNISSE)
                .put("id", "Hindernis " + scenario.fall().get(HINDERNISSE).size())
                .put("hoehe", height);
    }
}
