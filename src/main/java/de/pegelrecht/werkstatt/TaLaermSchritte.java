package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;

/** Steps for what only the TA Lärm knows. */
public final class TaLaermSchritte {
    private static final String ANLAGE = "anlage";

    private final Pruefstand stand;

    public TaLaermSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("die Anlage ist {nicht}genehmigungsbedürftig")
    public void genehmigungsbeduerftig(boolean ja) {
        stand.block(ANLAGE).put("genehmigungsbeduerftig", ja);
    }

    @Angenommen("geschossen wird mit Kaliber {zahl} mm")
    public void kaliber(double millimeter) {
        stand.block(ANLAGE).put("kaliber_mm", millimeter);
    }

    @Angenommen("der Antragsteller saniert eigene Anlagen binnen {zahl} Jahren")
    public void sanierung(double jahre) {
        stand.block(ANLAGE).put("sanierung_binnen_jahren", jahre);
    }

    @Angenommen("Abhilfe bei den anderen Anlagen kommt {nicht}in Betracht")
    public void abhilfe(boolean ja) {
        stand.block(ANLAGE).put("abhilfe_bei_anderen", ja);
    }

    @Angenommen("die Vorbelastung hat sich seit der Genehmigung erhöht")
    public void vorbelastungErhoeht() {
        stand.block(ANLAGE).put("vorbelastung_erhoeht", true);
    }

    @Angenommen("die Geräusche sind nach dem Stand der Technik unvermeidbar")
    public void unvermeidbar() {
        stand.block(ANLAGE).put("unvermeidbar", true);
    }

    @Angenommen("die Behörde hat eine Notsituation festgestellt")
    public void notsituation() {
        stand.block(ANLAGE).put("notsituation", true);
    }

    @Angenommen("sie läuft nur in der Notsituation")
    public void notquelle() {
        stand.quelle().put("notsituation", true);
    }

    @Angenommen("die Behörde lässt die Nacht um {uhrzeit} Uhr beginnen")
    public void nachtbeginn(String uhrzeit) {
        stand.fall().put("nachtbeginn", uhrzeit);
    }

    @Angenommen("der Standortfaktor für das Wetter beträgt {pegel}")
    public void c0(double pegel) {
        stand.block("prognose").put("c0", pegel);
    }

    @Angenommen("die Behörde sieht dort vom Ruhezeitenzuschlag ab")
    public void ohneRuhezeitenzuschlag() {
        stand.ort().put("ohne_ruhezeitenzuschlag", true);
    }

    @Angenommen("ein Zwischenwert von {pegel} {zeit}")
    public void zwischenwert(double pegel, String zeit) {
        stand.ort().withObjectProperty("zwischenwert").put(zeit, pegel);
    }

    @Angenommen("die Behörde begründet den Zwischenwert mit {string}")
    public void zwischenwertGrund(String grund) {
        stand.ort().put("zwischenwert_grund", grund);
    }

    @Angenommen("der Betreiber {string} verursacht dort {pegel} {zeit}")
    public void andererBetreiber(String name, double pegel, String zeit) {
        ObjectNode betreiber = stand.ort().withArrayProperty("andere_betreiber").addObject();
        stand.stilleTabelle(betreiber.put("betreiber", name), "beurteilungspegel")
                .put(zeit, pegel);
    }

    @Angenommen("eine bestehende Anlage des Antragstellers verursacht dort {pegel} {zeit}")
    public void eigeneAnlage(double pegel, String zeit) {
        ObjectNode anlage = stand.ort().withArrayProperty("andere_betreiber").addObject();
        stand.stilleTabelle(anlage.put("betreiber", "Antragsteller").put("eigene", true), "beurteilungspegel")
                .put(zeit, pegel);
    }

    @Angenommen("der Beitrag des Betreibers {string} ist unbekannt")
    public void unbekannterBetreiber(String name) {
        stand.ort().withArrayProperty("andere_betreiber").addObject().put("betreiber", name);
    }

    @Angenommen("dort gelten {zeit} die besonderen Umstände {string}")
    public void sonderfall(String zeit, String umstaende) {
        stand.ort().putObject("sonderfall").put("zeit", zeit).put("umstaende", umstaende);
    }

    @Angenommen("die Behörde hält die Geräusche im Sonderfall für {nicht}zumutbar")
    public void zumutbar(boolean ja) {
        stand.ort().withObjectProperty("sonderfall").put("zumutbar", ja);
    }

    @Angenommen("im Raum liegt der C-bewertete Pegel {zeit} {pegel} über dem A-bewerteten")
    public void pegeldifferenz(String zeit, double pegel) {
        stand.ort()
                .withObjectProperty("tieffrequent")
                .withObjectProperty("differenz")
                .put(zeit, pegel);
    }

    @Angenommen("die Behörde hält die tieffrequenten Geräusche für {nicht}schädlich")
    public void schaedlich(boolean ja) {
        stand.ort().withObjectProperty("tieffrequent").put("schaedlich", ja);
    }

    @Angenommen("sie ist tieffrequent")
    public void tieffrequent() {
        stand.quelle().put("tieffrequent", true);
    }

    @Angenommen("sie ist Verkehr der Art {string}")
    public void verkehr(String art) {
        stand.quelle().put("verkehr", art);
    }

    @Angenommen("ihr Messwert enthält ein Fremdgeräusch von {pegel}")
    public void fremdgeraeusch(double pegel) {
        stand.amOrt("fremdgeraeusch", pegel);
    }
}
