package de.pegelrecht.app.workshop.steps;

import static de.pegelrecht.app.workshop.steps.Expectations.expect;
import static de.pegelrecht.app.workshop.steps.Expectations.expectPegel;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.text.Spelling;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps for tracks and yards under today's Schall 03. "Dort" is the track, section or source that was introduced last. */
public final class SchienenSteps {
    /** Lines are split until their level stands to this many dB. */
    private static final double SPLITTING = 0.05;

    private final ScenarioCase scenario;
    private final VerkehrswegSteps routes;
    private @Nullable ObjectNode section;
    private @Nullable ObjectNode routeOfSection;

    public SchienenSteps(ScenarioCase scenario, VerkehrswegSteps routes) {
        this.scenario = scenario;
        this.routes = routes;
    }

    @Angenommen("ein Gleis auf {string} entlang {punkte}")
    public void gleis(String fahrbahn, ArrayNode line) {
        routes.addRoute("gleise").put("fahrbahn", fahrbahn).set("linie", line);
    }

    @Angenommen("bisher ein Gleis auf {string} entlang {punkte}")
    public void formerGleis(String fahrbahn, ArrayNode line) {
        routes.addRoute("gleise_vorher").put("fahrbahn", fahrbahn).set("linie", line);
    }

    @Angenommen("die Schienen liegen {zahl} m über dem Boden")
    public void height(double metres) {
        routes.route().put("hoehe", metres);
    }

    @Angenommen("darauf fahren tags {zahl} und nachts {zahl} Züge mit {zahl} km\\/h aus {string}")
    public void zuege(double tags, double nachts, double speed, String vehicles) {
        ObjectNode zug = routes.route().withArrayProperty("zuege").addObject().put("geschwindigkeit", speed);
        zug.putObject("anzahl").put("tag", tags).put("nacht", nachts);
        for (String part : vehicles.split(", ", -1)) {
            String[] countAndCode = part.split(" [×x] ", 2);
            expect(countAndCode.length == 2, "Fahrzeuge wie 1 × 7-Z5, 20 × 10-Z5", part);
            zug.withObjectProperty("fahrzeuge").put(countAndCode[1], countAndCode[0]);
        }
    }

    @Angenommen("seine Züge stehen in dieser Tabelle:")
    public void trainTable(String table) {
        routes.route().put("zuege", table + "\n");
    }

    @Angenommen("auf ihm fahren {zahl} % dieser Züge")
    public void share(double percent) {
        routes.route().put("anteil", percent);
    }

    @Angenommen("es ist freie Strecke")
    public void openLine() {
        routes.route().put("freie_strecke", true);
    }

    @Angenommen("ein Abschnitt von {zahl} m bis {zahl} m")
    public void section(double from, double to) {
        routeOfSection = routes.route();
        section = routeOfSection
                .withArrayProperty("abschnitte")
                .addObject()
                .put("von", from)
                .put("bis", to);
    }

    @Angenommen("dort sind {zahl} km\\/h erlaubt")
    public void speed(double speed) {
        there().put("streckengeschwindigkeit", speed);
    }

    @Angenommen("dort liegt der Bereich {string}")
    public void bereich(String name) {
        there().put("bereich", name);
    }

    @Angenommen("dort gilt die Maßnahme {string}")
    public void massnahme(String name) {
        there().withArrayProperty("massnahmen").add(name);
    }

    @Angenommen("dort liegt eine Brücke der Bauart {string}")
    public void bridge(String name) {
        there().put("bruecke", name);
    }

    @Angenommen("die Brücke ist schallgemindert")
    public void quietBridge() {
        there().put("bruecke_gemindert", true);
    }

    @Angenommen("dort liegt ein Bahnübergang der Art {string}")
    public void crossing(String name) {
        there().put("bahnuebergang", name);
    }

    @Angenommen("dort liegt eine Kurve mit {zahl} m Radius")
    public void curve(double radius) {
        there().put("radius", radius);
    }

    @Angenommen("dort ist dauerhaft gegen Quietschen vorgesorgt")
    public void noSqueal() {
        there().put("gegen_quietschen", true);
    }

    @Angenommen("dort fällt das Gleis um {zahl} ‰")
    public void descent(double perMille) {
        there().put("gefaelle", perMille);
    }

    @Angenommen("eine Rangierquelle {string} {word} {punkte} mit tags {zahl} und nachts {zahl} Vorgängen")
    public void yardSource(String kind, String where, ArrayNode points, double tags, double nachts) {
        ObjectNode source = routes.addRoute("rangierquellen").put("art", kind);
        source.put(
                "id", "Rangierquelle " + scenario.fall().path("rangierquellen").size());
        source.putObject("anzahl").put("tag", tags).put("nacht", nachts);
        switch (where) {
            case "bei" -> source.set("lage", points.get(0));
            case "entlang" -> source.set("linie", points);
            case "auf" -> source.set("umriss", points);
            default -> expect(false, "bei, entlang oder auf", where);
        }
    }

    @Angenommen("ein Wagen überfährt dort {zahl} Elemente")
    public void elements(double count) {
        routes.route().put("elemente", count);
    }

    @Angenommen("ein Gewässer auf {punkte}")
    public void water(ArrayNode outline) {
        scenario.add("gewaesser").set("umriss", outline);
    }

    @Angenommen("das Hindernis reflektiert mit {pegel} Verlust")
    public void loss(double decibels) {
        scenario.last("hindernisse").put("reflexionsverlust", decibels);
    }

    @Angenommen("die Wand hat einen absorbierenden Sockel von {zahl} m")
    public void base(double metres) {
        scenario.block("wandsockel").put(scenario.last("hindernisse").get("id").asText(), metres);
    }

    @Dann("beträgt der Pegel {pruefung} etwa {pegel}")
    public void pegel(RowSelector row, double expected) {
        BigDecimal actual = scenario.row(row).pegel();
        if (actual == null || Math.abs(actual.doubleValue() - expected) > SPLITTING) {
            expectPegel(expected, actual);
        }
    }

    @Dann("strahlt das Gleis bei {zahl} m {zeit} aus {zahl} m Höhe {pegel} je Meter ab")
    public void emissionAt(double station, String zeit, double height, double expected) {
        expectPegel(expected, BigDecimal.valueOf(emission(station, zeit, height).pegel()));
    }

    @Dann("strahlt das Gleis {zeit} aus {zahl} m Höhe in der Oktave {zahl} Hz {pegel} je Meter ab")
    public void oktave(String zeit, double height, double hertz, double expected) {
        int column = (int) Math.round(Math.log(hertz / Oktave.HZ_63.frequenz()) / Math.log(2));
        expectPegel(
                expected, BigDecimal.valueOf(emission(0, zeit, height).oktaven().get(column)));
    }

    @Dann("strahlt das Gleis {zeit} aus {zahl} m Höhe von 63 Hz aufwärts {zahlen} dB\\(A) je Meter ab")
    public void oktaven(String zeit, double height, List<Double> expected) {
        List<Double> actual = emission(0, zeit, height).oktaven();
        for (int i = 0; i < expected.size(); i++) {
            expectPegel(expected.get(i), i < actual.size() ? BigDecimal.valueOf(actual.get(i)) : null);
        }
    }

    /** All its heights, written as "0 m: 70,5; 4 m: 51,3". */
    @Dann("strahlt das Gleis {zeit} je Meter ab {string}")
    public void heights(String zeit, String expected) {
        List<String> parts = List.of(expected.replace(',', '.').split("; ", -1));
        expect(
                emissionen(0, zeit).count() == parts.size(),
                parts.size() + " Höhen",
                emissionen(0, zeit).count() + " Höhen");
        for (String part : parts) {
            expect(part.matches("[\\d.]+ m: -?[\\d.]+"), "Höhe und Pegel wie 4 m: 51,3", part);
            String[] heightAndPegel = part.split(" m: ", 2);
            emissionAt(0, zeit, Double.parseDouble(heightAndPegel[0]), Double.parseDouble(heightAndPegel[1]));
        }
    }

    private Emission emission(double station, String zeit, double height) {
        return emissionen(station, zeit)
                .filter(one -> one.hoehe() == height)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Aus dieser Höhe strahlt das Gleis dort nichts ab."));
    }

    private Stream<Emission> emissionen(double station, String zeit) {
        return requireNonNullElse(scenario.ergebnis().emissionen(), List.<Emission>of()).stream()
                .filter(one -> !one.bisher() && Spelling.ofConstant(one.zeit()).equals(zeit))
                .filter(one -> one.von() == null || one.bis() == null || (one.von() <= station && station < one.bis()));
    }

    @SuppressWarnings("ReferenceEquality") // Two routes may be described alike.
    private ObjectNode there() {
        ObjectNode route = routes.route();
        return section != null && route == routeOfSection ? section : route;
    }
}
