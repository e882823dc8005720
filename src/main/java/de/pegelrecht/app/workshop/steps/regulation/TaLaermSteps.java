package de.pegelrecht.app.workshop.steps.regulation;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for what only the TA Lärm knows. */
public record TaLaermSteps(ScenarioCase scenario) {
    private static final String ANLAGE = "anlage";

    @Angenommen("die Anlage ist {nicht}genehmigungsbedürftig")
    public void genehmigungsbeduerftig(boolean yes) {
        scenario.block(ANLAGE).put("genehmigungsbeduerftig", yes);
    }

    @Angenommen("geschossen wird mit Kaliber {zahl} mm")
    public void kaliber(double millimetres) {
        scenario.block(ANLAGE).put("kaliber_mm", millimetres);
    }

    @Angenommen("der Antragsteller saniert eigene Anlagen binnen {zahl} Jahren")
    public void sanierung(double years) {
        scenario.block(ANLAGE).put("sanierung_binnen_jahren", years);
    }

    @Angenommen("Abhilfe bei den anderen Anlagen kommt {nicht}in Betracht")
    public void abhilfe(boolean yes) {
        scenario.block(ANLAGE).put("abhilfe_bei_anderen", yes);
    }

    @Angenommen("die Vorbelastung hat sich seit der Genehmigung erhöht")
    public void vorbelastungRisen() {
        scenario.block(ANLAGE).put("vorbelastung_erhoeht", true);
    }

    @Angenommen("die Geräusche sind nach dem Stand der Technik unvermeidbar")
    public void unvermeidbar() {
        scenario.block(ANLAGE).put("unvermeidbar", true);
    }

    @Angenommen("die Behörde hält mehr seltene Tage für zumutbar, weil {string}")
    public void moreRareDays(String reason) {
        scenario.block("anlage").put("mehr_seltene_tage_grund", reason);
    }

    @Angenommen("die Erfahrung mit vergleichbaren Anlagen sagt zu {string}: {string}")
    public void experience(String key, String text) {
        scenario.block("anlage").withObjectProperty("erfahrungswerte").put(key, text);
    }

    @Angenommen("die Behörde erwartet danach {nicht}den Schutz der Nachbarschaft")
    public void protectionExpected(boolean yes) {
        scenario.block("anlage").withObjectProperty("erfahrungswerte").put("schutz_zu_erwarten", yes);
    }

    @Angenommen("die Behörde hat eine Notsituation festgestellt")
    public void notsituation() {
        scenario.block(ANLAGE).put("notsituation", true);
    }

    @Angenommen("sie läuft nur in der Notsituation")
    public void notquelle() {
        scenario.quelle().put("notsituation", true);
    }

    @Angenommen("die Behörde lässt die Nacht um {uhrzeit} Uhr beginnen")
    public void nachtbeginn(String time) {
        scenario.fall().put("nachtbeginn", time);
    }

    @Angenommen("der Standortfaktor für das Wetter beträgt {pegel}")
    public void c0(double pegel) {
        scenario.block("prognose").put("c0", pegel);
    }

    @Angenommen("die Behörde sieht dort vom Ruhezeitenzuschlag ab")
    public void withoutRuhezeitenzuschlag() {
        scenario.ort().put("ohne_ruhezeitenzuschlag", true);
    }

    @Angenommen("ein Zwischenwert von {pegel} {zeit}")
    public void zwischenwert(double pegel, String zeit) {
        scenario.ort().withObjectProperty("zwischenwert").put(zeit, pegel);
    }

    @Angenommen("die Behörde begründet den Zwischenwert mit {string}")
    public void zwischenwertReason(String reason) {
        scenario.ort().put("zwischenwert_grund", reason);
    }

    @Angenommen("der Betreiber {string} verursacht dort {pegel} {zeit}")
    public void otherBetreiber(String name, double pegel, String zeit) {
        ObjectNode betreiber =
                scenario.ort().withArrayProperty("andere_betreiber").addObject();
        scenario.silentTable(betreiber.put("betreiber", name), "beurteilungspegel")
                .put(zeit, pegel);
    }

    @Angenommen("eine bestehende Anlage des Antragstellers verursacht dort {pegel} {zeit}")
    public void ownAnlage(double pegel, String zeit) {
        ObjectNode anlage = scenario.ort().withArrayProperty("andere_betreiber").addObject();
        scenario.silentTable(anlage.put("betreiber", "Antragsteller").put("eigene", true), "beurteilungspegel")
                .put(zeit, pegel);
    }

    @Angenommen("der Beitrag des Betreibers {string} ist unbekannt")
    public void unknownBetreiber(String name) {
        scenario.ort().withArrayProperty("andere_betreiber").addObject().put("betreiber", name);
    }

    @Angenommen("dort gelten {zeit} die besonderen Umstände {string}")
    public void sonderfall(String zeit, String umstaende) {
        scenario.ort().putObject("sonderfall").put("zeit", zeit).put("umstaende", umstaende);
    }

    @Angenommen("die Behörde hält die Geräusche im Sonderfall für {nicht}zumutbar")
    public void zumutbar(boolean yes) {
        scenario.ort().withObjectProperty("sonderfall").put("zumutbar", yes);
    }

    @Angenommen("im Raum liegt der C-bewertete Pegel {zeit} {pegel} über dem A-bewerteten")
    public void pegeldifferenz(String zeit, double pegel) {
        scenario.ort()
                .withObjectProperty("tieffrequent")
                .withObjectProperty("differenz")
                .put(zeit, pegel);
    }

    @Angenommen("die Behörde hält die tieffrequenten Geräusche für {nicht}schädlich")
    public void schaedlich(boolean yes) {
        scenario.ort().withObjectProperty("tieffrequent").put("schaedlich", yes);
    }

    @Angenommen("ein Bauteil {string} von {zahl} m² mit der Schalldämmung {string} vor dem Innenpegel {string}")
    public void bauteilByOctave(String id, double area, String insulation, String level) {
        ObjectNode bauteil =
                scenario.add("quellen").put("id", id).putObject("bauteil").put("flaeche", area);
        byOctave(bauteil.putObject("schalldaemmmass_oktav"), insulation);
        byOctave(bauteil.putObject("innenpegel_oktav"), level);
    }

    /** The values stand in the order of the octaves, from the lowest up. */
    private static void byOctave(ObjectNode table, String values) {
        List<Oktave> octaves = List.of(Oktave.values());
        String[] all = values.split("/", -1);
        for (int i = 0; i < Math.min(all.length, octaves.size()); i++) {
            table.put(Integer.toString(octaves.get(i).frequenz()), all[i].strip());
        }
    }

    @Angenommen("sie ist nicht tieffrequent")
    public void notLowFrequency() {
        scenario.quelle().put("tieffrequent", false);
    }

    @Angenommen("sie ist tieffrequent")
    public void tieffrequent() {
        scenario.quelle().put("tieffrequent", true);
    }

    @Angenommen("sie ist Verkehr der Art {string}")
    public void verkehr(String kind) {
        scenario.quelle().put("verkehr", kind);
    }

    @Angenommen("ihr Messwert enthält ein Fremdgeräusch von {pegel}")
    public void fremdgeraeusch(double pegel) {
        scenario.putAtOrt("fremdgeraeusch", pegel);
    }
}
