package de.pegelrecht.app.workshop.steps.regulation;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for what only the AVV Baulärm knows. A machine runs all day and not at night until a step says otherwise. */
public record BaulaermSteps(ScenarioCase scenario) {
    @Angenommen("eine Maschine {string} mit einem Wirkpegel von {pegel}")
    public void wirkpegel(String name, double pegel) {
        maschine(name).put("wirkpegel", pegel);
    }

    @Angenommen("eine Maschine {string} mit einem Emissionspegel von {pegel}")
    public void emissionspegel(String name, double pegel) {
        maschine(name).put("emissionspegel", pegel);
    }

    @Angenommen("eine Maschine {string} mit einer Schallleistung von {pegel}")
    public void schallleistung(String name, double pegel) {
        maschine(name).put("lwa", pegel);
    }

    @Angenommen("eine Maschine {string} mit den Messwerten {zahlen} dB\\(A)")
    public void messwerte(String name, List<Double> pegel) {
        pegel.forEach(maschine(name).putArray("messwerte")::add);
    }

    @Angenommen("eine Maschine {string} mit einem Wirkpegel von {pegel} an diesem Immissionsort")
    public void wirkpegelAtOrt(String name, double pegel) {
        maschine(name);
        scenario.putAtOrt("wirkpegel", pegel);
    }

    @Angenommen("ihr Wirkpegel beträgt an diesem Immissionsort {pegel}")
    public void furtherWirkpegel(double pegel) {
        scenario.putAtOrt("wirkpegel", pegel);
    }

    @Angenommen("von ihr gibt es {int} Stück")
    public void anzahl(int count) {
        scenario.quelle().put("anzahl", count);
    }

    @Angenommen("ein Schirm macht sie dort um {pegel} leiser")
    public void abschirmung(double pegel) {
        scenario.putAtOrt("abschirmung", pegel);
    }

    @Angenommen("sie fährt entlang {punkte} in {zahl} m Höhe")
    public void line(ArrayNode points, double height) {
        scenario.quelle().put("hoehe", height).set("linie", points);
    }

    @Angenommen("sie arbeitet auf der Fläche {punkte} in {zahl} m Höhe")
    public void area(ArrayNode points, double height) {
        scenario.quelle().put("hoehe", height).set("umriss", points);
    }

    @Angenommen("eine Bauphase {string}")
    public void bauphase(String name) {
        scenario.add("bauphasen").put("id", name);
    }

    @Angenommen("die Bauphase dauert vom {datum} bis zum {datum}")
    public void dates(String from, String to) {
        scenario.last("bauphasen").put("von", from).put("bis", to);
    }

    @Angenommen("sie läuft in der Bauphase {string}")
    public void inBauphase(String name) {
        scenario.quelle().withArrayProperty("phasen").add(name);
    }

    @Angenommen("sie ist von der Art {string}")
    public void kind(String kind) {
        scenario.quelle().put("art", kind);
    }

    @Angenommen("sie arbeitet {zeit} {dauer}")
    public void betriebsdauer(String zeit, String duration) {
        scenario.quelle().withObjectProperty("betriebsdauer").put(zeit, duration);
    }

    @Angenommen("ihre Betriebsdauer {zeit} ist unbekannt")
    public void unknownDuration(String zeit) {
        scenario.quelle().withObjectProperty("betriebsdauer").remove(zeit);
    }

    @Angenommen("sie wurde in {zahl} m Abstand gemessen")
    public void messabstand(double metres) {
        scenario.quelle().put("messabstand", metres);
    }

    @Angenommen("ihre Messwerte sollen arithmetisch gemittelt werden")
    public void arithmetisch() {
        scenario.quelle().put("mittelung", "arithmetisch");
    }

    @Angenommen("sie hat einen Lästigkeitszuschlag von {pegel}")
    public void tonzuschlag(double pegel) {
        scenario.quelle().put("tonzuschlag", pegel);
    }

    @Angenommen("ein Schirm kann {zahl} m vor ihr stehen")
    public void schirmabstand(double metres) {
        scenario.quelle().put("schirmabstand", metres);
    }

    @Angenommen("er soll für die Oktave {zahl} Hz bemessen werden")
    public void schirmoktave(double hertz) {
        scenario.quelle().put("schirmoktave", hertz);
    }

    @Angenommen("die Behörde legt dort {zeit} {pegel} fest, wegen {string}")
    public void richtwert(String zeit, double pegel, String reason) {
        scenario.ort()
                .put("richtwert_grund", reason)
                .withObjectProperty("richtwert")
                .put(zeit, pegel);
    }

    @Angenommen("dauernde Fremdgeräusche verdecken dort die Baustelle")
    public void verdeckt() {
        scenario.ort().put("fremdgeraeusch_verdeckt", true);
    }

    @Angenommen("die Baustelle wird nicht gewerblich betrieben")
    public void nichtGewerblich() {
        scenario.block("baustelle").put("gewerblich", false);
    }

    @Angenommen("dort werden Bodenschätze gewonnen")
    public void bodenschaetze() {
        scenario.block("baustelle").put("bodenschaetze", true);
    }

    @Angenommen("mildere Mittel reichen nicht aus")
    public void mildereMittelErfolglos() {
        scenario.block("baustelle").put("mildere_mittel_erfolglos", true);
    }

    @Angenommen("die Arbeiten sind dringend erforderlich")
    public void dringlich() {
        scenario.block("baustelle").put("dringlich", true);
    }

    private ObjectNode maschine(String name) {
        ObjectNode maschine = scenario.add("quellen").put("id", name);
        maschine.putObject("betriebsdauer").put("tag", "12h").put("nacht", "0h");
        return maschine;
    }
}
