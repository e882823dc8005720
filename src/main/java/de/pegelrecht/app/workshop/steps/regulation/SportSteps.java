package de.pegelrecht.app.workshop.steps.regulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for what only the 18. BImSchV knows. */
public record SportSteps(ScenarioCase scenario) {
    @Angenommen("die Anlage ist eine Altanlage")
    public void altanlage() {
        scenario.block("anlage").put("altanlage", true);
    }

    @Angenommen("die Anlage ist ein Freibad")
    public void freibad() {
        scenario.block("anlage").put("freibad", true);
    }

    @Angenommen("die Anlage wird nicht zum Sport genutzt")
    public void noSport() {
        scenario.block("anlage").put("sportausuebung", false);
    }

    @Angenommen("die Behörde hat ihren Verkehr {nicht}zugelassen")
    public void trafficAllowed(boolean yes) {
        scenario.block("anlage").put("verkehr_zugelassen", yes);
    }

    @Angenommen("die Veranstaltung hat herausragende Bedeutung")
    public void herausragend() {
        scenario.block("anlage").put("herausragende_bedeutung", true);
    }

    @Angenommen("die Anlage wurde geändert: {string} mit {zahl} m²")
    public void aenderung(String kind, double area) {
        scenario.block("anlage")
                .withArrayProperty("aenderungen")
                .addObject()
                .put("art", kind)
                .put("flaeche", area);
    }

    @Angenommen("die Behörde hält die Änderung für {nicht}wesentlich")
    public void wesentlich(boolean yes) {
        scenario.block("anlage").put("wesentlich_geaendert", yes);
    }

    @Angenommen("eine andere Sportanlage wird {tage} von {uhrzeit} bis {uhrzeit} Uhr genutzt")
    public void otherNutzung(String days, String from, String to) {
        ScenarioCase.addTime(scenario.block("anlage"), "andere_nutzung", days, from, to);
    }

    @Angenommen("zu anderen Sportanlagen {zeit} sagt der Fall nichts")
    public void othersUnknown(String zeit) {
        scenario.silentTable(scenario.ort(), "vorbelastung").remove(zeit);
    }

    @Angenommen("ihre Laufzeit zählt {nicht}als Nutzung der Anlage")
    public void isNutzung(boolean yes) {
        scenario.quelle().put("ist_nutzung", yes);
    }

    @Angenommen("sie ist Schulsport")
    public void schulsport() {
        scenario.quelle().put("schulsport", true);
    }

    @Angenommen("sie besteht aus unverstärkten Stimmen")
    public void stimme() {
        scenario.quelle().put("stimme", true);
    }

    @Angenommen("sie hat einen Informationszuschlag von {pegel}")
    public void informationszuschlag(double pegel) {
        scenario.quelle().put("kinf", pegel);
    }

    @Angenommen("sie hat je Minute {zahl} Impulse von {pegel}")
    public void impulse(double perMinute, double pegel) {
        scenario.quelle().put("impulse_je_minute", perMinute);
        scenario.putAtOrt("impulspegel", pegel);
    }

    @Angenommen("der Weg zum Immissionsort dämpft sie um {pegel}")
    public void daempfung(double pegel) {
        scenario.putAtOrt("daempfung", pegel);
    }

    @Angenommen("ihre Messungen ergaben {zahlen} dB\\(A)")
    public void messungen(List<Double> pegel) {
        pegel.forEach(scenario.quelle().putArray("laeq_messungen")::add);
    }

    @Angenommen("ihr Pegel schwankt bekanntermaßen kaum")
    public void littleVariation() {
        scenario.quelle().put("schwankung_gering", true);
    }

    @Angenommen("im Raum dahinter wirken {pegel} Schallleistung bei {zahl} m² Absorptionsfläche")
    public void roomWithAbsorption(double pegel, double area) {
        room(pegel).put("absorptionsflaeche", area);
    }

    @Angenommen("im Raum dahinter wirken {pegel} Schallleistung bei {zahl} s Nachhall in {zahl} m³")
    public void roomWithNachhall(double pegel, double seconds, double volume) {
        room(pegel).put("nachhallzeit", seconds).put("volumen", volume);
    }

    private ObjectNode room(double schallleistung) {
        return scenario.quelle()
                .withObjectProperty("bauteil")
                .putNull("innenpegel")
                .putObject("raum")
                .put("lwa", schallleistung);
    }
}
