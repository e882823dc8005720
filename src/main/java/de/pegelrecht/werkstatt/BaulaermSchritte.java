package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for what only the AVV Baulärm knows. A machine runs all day and not at night until a step says otherwise. */
public final class BaulaermSchritte {
    private final Pruefstand stand;

    public BaulaermSchritte(Pruefstand stand) {
        this.stand = stand;
    }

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

    @Angenommen("sie ist von der Art {string}")
    public void art(String art) {
        stand.quelle().put("art", art);
    }

    @Angenommen("sie arbeitet {zeit} {dauer}")
    public void betriebsdauer(String zeit, String dauer) {
        stand.quelle().withObjectProperty("betriebsdauer").put(zeit, dauer);
    }

    @Angenommen("ihre Betriebsdauer {zeit} ist unbekannt")
    public void unbekannteDauer(String zeit) {
        stand.quelle().withObjectProperty("betriebsdauer").remove(zeit);
    }

    @Angenommen("sie wurde in {zahl} m Abstand gemessen")
    public void messabstand(double meter) {
        stand.quelle().put("messabstand", meter);
    }

    @Angenommen("ihre Messwerte sollen arithmetisch gemittelt werden")
    public void arithmetisch() {
        stand.quelle().put("mittelung", "arithmetisch");
    }

    @Angenommen("sie hat einen Lästigkeitszuschlag von {pegel}")
    public void tonzuschlag(double pegel) {
        stand.quelle().put("tonzuschlag", pegel);
    }

    @Angenommen("ein Schirm kann {zahl} m vor ihr stehen")
    public void schirmabstand(double meter) {
        stand.quelle().put("schirmabstand", meter);
    }

    @Angenommen("er soll für die Oktave {zahl} Hz bemessen werden")
    public void schirmoktave(double hertz) {
        stand.quelle().put("schirmoktave", hertz);
    }

    @Angenommen("die Behörde legt dort {zeit} {pegel} fest, wegen {string}")
    public void richtwert(String zeit, double pegel, String grund) {
        stand.ort()
                .put("richtwert_grund", grund)
                .withObjectProperty("richtwert")
                .put(zeit, pegel);
    }

    @Angenommen("dauernde Fremdgeräusche verdecken dort die Baustelle")
    public void verdeckt() {
        stand.ort().put("fremdgeraeusch_verdeckt", true);
    }

    @Angenommen("die Baustelle wird nicht gewerblich betrieben")
    public void nichtGewerblich() {
        stand.block("baustelle").put("gewerblich", false);
    }

    @Angenommen("dort werden Bodenschätze gewonnen")
    public void bodenschaetze() {
        stand.block("baustelle").put("bodenschaetze", true);
    }

    @Angenommen("mildere Mittel reichen nicht aus")
    public void mildereMittelErfolglos() {
        stand.block("baustelle").put("mildere_mittel_erfolglos", true);
    }

    @Angenommen("die Arbeiten sind dringend erforderlich")
    public void dringlich() {
        stand.block("baustelle").put("dringlich", true);
    }

    private ObjectNode maschine(String name) {
        ObjectNode maschine = stand.neu("quellen").put("id", name);
        maschine.putObject("betriebsdauer").put("tag", "12h").put("nacht", "0h");
        return maschine;
    }
}
