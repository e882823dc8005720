package de.pegelrecht.app.workshop.steps;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps that describe roads, tracks and an installation's traffic on them. */
public final class VerkehrswegSteps {
    private static final String VERKEHR = "verkehr";
    private final ScenarioCase scenario;
    private @Nullable ObjectNode route;

    public VerkehrswegSteps(ScenarioCase scenario) {
        this.scenario = scenario;
    }

    @Angenommen("^(bisher |)eine Straße$")
    public void strasse(@Nullable String former) {
        addRoute("bisher ".equals(former) ? "strassen_vorher" : "strassen");
    }

    @Angenommen("ein Gleis auf {string}")
    public void gleis(String fahrbahn) {
        addRoute("gleise").put("fahrbahn", fahrbahn);
    }

    @Angenommen("bisher ein Gleis auf {string}")
    public void formerGleis(String fahrbahn) {
        addRoute("gleise_vorher").put("fahrbahn", fahrbahn);
    }

    @Angenommen("der Immissionsort liegt {zahlen} m daneben in {zahl} m Höhe")
    public void querschnitt(List<Double> distances, double height) {
        distances.forEach(route().put("ortshoehe", height).putArray("abstand")::add);
    }

    @Angenommen("sie ist eine {string} mit {zahl} Kfz am Tag")
    public void gattung(String gattung, double dtv) {
        route().put("gattung", gattung).put("dtv", dtv);
    }

    @Angenommen("{zeit} fahren dort {zahl} Kfz je Stunde mit {zahl} % Lkw")
    public void stundenwerte(String zeit, double kfz, double lkw) {
        route().withObjectProperty("m").put(zeit, kfz);
        route().withObjectProperty("p").put(zeit, lkw);
    }

    @Angenommen("{zeit} fahren dort {zahl} Kfz je Stunde, davon {zahl} % Lkw ohne und {zahl} % mit Anhänger")
    public void stundenwerte2019(String zeit, double kfz, double p1, double p2) {
        route().withObjectProperty("m").put(zeit, kfz);
        route().withObjectProperty("p1").put(zeit, p1);
        route().withObjectProperty("p2").put(zeit, p2);
    }

    @Angenommen("ein Fahrstreifen verläuft entlang {punkte}")
    public void fahrstreifen(ArrayNode line) {
        route().withArrayProperty("fahrstreifen").add(line);
    }

    @Angenommen("jeder Fahrstreifen strahlt {zeit} {pegel} je Meter ab")
    public void lwStrich(String zeit, double pegel) {
        route().withObjectProperty("lw_strich").put(zeit, pegel);
    }

    @Angenommen("sie ist eine Einbahnstraße")
    public void einbahn() {
        route().put("einbahn", true);
    }

    @Angenommen("sie hat {word} bei {punkte}")
    public void knoten(String kind, ArrayNode points) {
        route().set(kind, points);
    }

    @Angenommen("sie verläuft zwischen {zahl} m hohen Fronten mit {zahl} m Abstand")
    public void schlucht(double height, double distance) {
        route().putObject("mehrfachreflexion").put("hoehe", height).put("abstand", distance);
    }

    @Angenommen("erlaubt sind {zahl} km\\/h auf {string}")
    public void speedAndBelag(double speed, String belag) {
        route().put("geschwindigkeit", speed).put("belag", belag);
    }

    @Angenommen("erlaubt sind {zahl} km\\/h auf einem Belag mit nachgewiesenen {pegel}")
    public void ownBelag(double speed, double correction) {
        route().put("geschwindigkeit", speed).put("belagskorrektur", correction);
    }

    @Angenommen("Lkw dürfen {zahl} km\\/h fahren")
    public void lkwSpeed(double speed) {
        route().put("geschwindigkeit_lkw", speed);
    }

    @Angenommen("nachts sind {zahl} km\\/h erlaubt")
    public void speedAtNight(double speed) {
        route().put("geschwindigkeit_nacht", speed);
    }

    @Angenommen("Lkw dürfen nachts {zahl} km\\/h fahren")
    public void lkwSpeedAtNight(double speed) {
        route().put("geschwindigkeit_lkw_nacht", speed);
    }

    @Angenommen("die Steigung beträgt {zahl} %")
    public void steigung(double percent) {
        route().put("steigung", percent);
    }

    @Angenommen("die nächste Ampelkreuzung ist {zahl} m entfernt")
    public void ampel(double metres) {
        route().put("ampelabstand", metres);
    }

    @Angenommen("Abschirmung und Reflexionen ändern den Pegel um {pegel}")
    public void pegelaenderung(double pegel) {
        route().put("pegelaenderung", pegel);
    }

    @Angenommen("darauf fahren tags {zahl} und nachts {zahl} Züge der Art {string}")
    public void zuege(double tags, double nachts, String kind) {
        route().withArrayProperty("zuege")
                .addObject()
                .put("art", kind)
                .putObject("anzahl")
                .put("tag", tags)
                .put("nacht", nachts);
    }

    @Angenommen(
            "sie sind {zahl} m lang, {zahl} km\\/h schnell, zu {zahl} % scheibengebremst und von der Fahrzeugart {string}")
    public void zugdaten(double length, double speed, double scheiben, String fahrzeugart) {
        ArrayNode zuege = route().withArrayProperty("zuege");
        ((ObjectNode) zuege.get(zuege.size() - 1))
                .put("laenge", length)
                .put("geschwindigkeit", speed)
                .put("scheibenbremsen", scheiben)
                .put("fahrzeugart", fahrzeugart);
    }

    @Angenommen("die Strecke erlaubt {zahl} km\\/h")
    public void lineSpeed(double speed) {
        route().put("streckengeschwindigkeit", speed);
    }

    @Angenommen("der Verkehrslärm beträgt {zeit} mit der Anlage {pegel}")
    public void withAnlage(String zeit, double pegel) {
        if (!ortsverkehr().has("beurteilungspegel")) {
            ortsverkehr().putObject("beurteilungspegel").put("tag", "keine").put("nacht", "keine");
        }
        ortsverkehr().withObjectProperty("beurteilungspegel").put(zeit, pegel);
    }

    @Angenommen("der Verkehrslärm steigt {zeit} durch die Anlage von {pegel} auf {pegel}")
    public void rise(String zeit, double before, double after) {
        withAnlage(zeit, after);
        ortsverkehr().withObjectProperty("beurteilungspegel_vorher").put(zeit, before);
    }

    @Angenommen("die Straße liegt dort {zahl} m vom Betrieb entfernt")
    public void distance(double metres) {
        ortsverkehr().put("entfernung", metres);
    }

    @Angenommen("der Verkehr hat sich dort {nicht}mit dem übrigen vermischt")
    public void vermischt(boolean yes) {
        ortsverkehr().put("vermischt", yes);
    }

    @Angenommen("die Behörde verlangt für den Verkehr {string}")
    public void massnahmen(String text) {
        ortsverkehr().put("massnahmen", text);
    }

    @Angenommen("vor Verkehrslärm schützt ihn die Behörde wie {string}")
    public void grenzwertWie(String gebiet) {
        ortsverkehr().put("grenzwert_wie", gebiet);
    }

    @Angenommen("der Verkehr entsteht nur bei seltenen Ereignissen")
    public void selten() {
        ortsverkehr().put("selten", true);
    }

    @Angenommen("die Zuschauer auf ihrem Weg verursachen {zeit} {pegel}")
    public void zuschauer(String zeit, double pegel) {
        ortsverkehr().withObjectProperty("zuschauer").put(zeit, pegel);
    }

    private ObjectNode ortsverkehr() {
        return scenario.ort().withObjectProperty(VERKEHR);
    }

    /** A project's routes stand in the case itself, those beside an installation in a block of their own. */
    ObjectNode addRoute(String list) {
        ArrayNode routes =
                (scenario.fall().has("vorhaben") ? scenario.fall() : scenario.block(VERKEHR)).withArrayProperty(list);
        route = routes.addObject().put("id", "Weg " + routes.size());
        return route;
    }

    ObjectNode route() {
        scenario.fall();
        if (route == null) {
            throw new AssertionError("Dieser Schritt braucht davor eine Straße oder ein Gleis.");
        }
        return route;
    }
}
