package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for the emission limits of one construction machine. */
public final class MaschinenSchritte {
    private final Pruefstand stand;

    public MaschinenSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("eine Maschine der Art {string}")
    public void art(String art) {
        stand.block("maschine").put("art", art);
    }

    @Angenommen("sie leistet {zahl} kW")
    public void leistung(double kilowatt) {
        stand.block("maschine").put("leistung_kw", kilowatt);
    }

    @Angenommen("sie liefert {zahl} m³\\/min")
    public void liefermenge(double menge) {
        stand.block("maschine").put("liefermenge", menge);
    }

    @Angenommen("sie ist {zahl} m lang")
    public void laenge(double meter) {
        stand.block("maschine").put("laenge", meter);
    }

    @Angenommen("sie ist seit dem {datum} in Betrieb")
    public void inbetriebnahme(String datum) {
        stand.block("maschine").put("inbetriebnahme", datum);
    }

    @Angenommen("sie hat einen Schrapper")
    public void schrapper() {
        stand.block("maschine").put("schrapper", true);
    }

    @Angenommen("sie wird nicht gewerblich eingesetzt")
    public void nichtGewerblich() {
        stand.block("maschine").put("gewerblich", false);
    }

    @Angenommen("der Vorgang {string} mit einem Emissionspegel von {pegel}")
    public void emissionspegel(String art, double pegel) {
        stand.neu("vorgaenge").put("art", art).put("emissionspegel", pegel);
    }

    @Angenommen("der Vorgang {string}, gemessen an {int} Punkten mit je {zahlen} dB\\(A)")
    public void messung(String art, int punkte, List<Double> pegel) {
        stand.neu("vorgaenge").put("art", art);
        for (int i = 0; i < punkte; i++) {
            messpunkt(pegel);
        }
    }

    @Angenommen("ein weiterer Messpunkt mit {zahlen} dB\\(A)")
    public void messpunkt(List<Double> pegel) {
        pegel.forEach(vorgang().withArrayProperty("messpunkte").addArray()::add);
    }

    @Angenommen("ein Messpunkt fällt aus")
    public void ausfall() {
        vorgang().withArrayProperty("messpunkte").remove(0);
    }

    @Angenommen("die Messlinie ist {zahl} m lang")
    public void umfang(double meter) {
        vorgang().put("umfang_messlinie", meter);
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
        return stand.letzter("vorgaenge");
    }
}
