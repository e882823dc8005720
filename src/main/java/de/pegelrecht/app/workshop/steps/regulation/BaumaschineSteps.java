package de.pegelrecht.app.workshop.steps.regulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for the emission limits of one construction machine. */
public record BaumaschineSteps(ScenarioCase scenario) {
    @Angenommen("eine Maschine der Art {string}")
    public void kind(String kind) {
        scenario.block("maschine").put("art", kind);
    }

    @Angenommen("sie leistet {zahl} kW")
    public void leistung(double kilowatt) {
        scenario.block("maschine").put("leistung_kw", kilowatt);
    }

    @Angenommen("sie liefert {zahl} m³\\/min")
    public void liefermenge(double volume) {
        scenario.block("maschine").put("liefermenge", volume);
    }

    @Angenommen("sie ist {zahl} m lang")
    public void length(double metres) {
        scenario.block("maschine").put("laenge", metres);
    }

    @Angenommen("sie ist seit dem {datum} in Betrieb")
    public void inbetriebnahme(String date) {
        scenario.block("maschine").put("inbetriebnahme", date);
    }

    @Angenommen("sie hat einen Schrapper")
    public void schrapper() {
        scenario.block("maschine").put("schrapper", true);
    }

    @Angenommen("sie wird nicht gewerblich eingesetzt")
    public void nichtGewerblich() {
        scenario.block("maschine").put("gewerblich", false);
    }

    @Angenommen("der Vorgang {string} mit einem Emissionspegel von {pegel}")
    public void emissionspegel(String kind, double pegel) {
        scenario.add("vorgaenge").put("art", kind).put("emissionspegel", pegel);
    }

    @Angenommen("der Vorgang {string}, gemessen an {int} Punkten mit je {zahlen} dB\\(A)")
    public void messung(String kind, int points, List<Double> pegel) {
        scenario.add("vorgaenge").put("art", kind);
        for (int i = 0; i < points; i++) {
            messpunkt(pegel);
        }
    }

    @Angenommen("ein weiterer Messpunkt mit {zahlen} dB\\(A)")
    public void messpunkt(List<Double> pegel) {
        pegel.forEach(vorgang().withArrayProperty("messpunkte").addArray()::add);
    }

    @Angenommen("ein Messpunkt fällt aus")
    public void missingMesspunkt() {
        vorgang().withArrayProperty("messpunkte").remove(0);
    }

    @Angenommen("die Messlinie ist {zahl} m lang")
    public void umfang(double metres) {
        vorgang().put("umfang_messlinie", metres);
    }

    @Angenommen("an jedem Punkt kommen {pegel} für Töne hinzu")
    public void tonzuschlag(double pegel) {
        vorgang().put("tonzuschlag", pegel);
    }

    @Angenommen("der Fall nennt dafür einen Richtwert von {pegel}")
    public void richtwert(double pegel) {
        vorgang().put("richtwert", pegel);
    }

    private ObjectNode vorgang() {
        return scenario.last("vorgaenge");
    }
}
