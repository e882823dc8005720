package de.pegelrecht.app.workshop.steps;

import io.cucumber.java.de.Angenommen;

/** Steps that describe a case and its Immissionsorte, under any regulation. */
public record FallSteps(ScenarioCase scenario) {
    @Angenommen("eine Prüfung nach {string}")
    public void regelwerk(String name) {
        scenario.regelwerk(name);
    }

    @Angenommen("der Stichtag ist der {datum}")
    public void stichtag(String date) {
        scenario.fall().put("stichtag", date);
    }

    @Angenommen("^es geht um eine (Genehmigung|Planung|Überwachung)$")
    public void anlass(String anlass) {
        scenario.fall().put("anlass", anlass);
    }

    @Angenommen("^die Pegel stammen aus einer (Prognose|Messung)$")
    public void ermittlung(String ermittlung) {
        scenario.fall().put("ermittlung", ermittlung);
    }

    @Angenommen("die Anlage ist von der Art {string}")
    public void kind(String kind) {
        scenario.block("anlage").put("art", kind);
    }

    @Angenommen("ein Immissionsort im Gebiet {string}")
    public void immissionsort(String gebiet) {
        scenario.add("immissionsorte")
                .put("id", "IO " + scenario.fall().get("immissionsorte").size())
                .put("gebiet", gebiet);
    }

    @Angenommen("die Behörde schützt ihn wie {string}")
    public void schutzWie(String gebiet) {
        scenario.ort().put("schutz_wie", gebiet);
    }

    @Angenommen("er wird nachts nicht genutzt")
    public void dayOnly() {
        scenario.ort().put("nutzung", "tag");
    }

    @Angenommen("der Bescheid erlaubt dort {pegel} {zeit}")
    public void bescheid(double pegel, String zeit) {
        scenario.ort().withObjectProperty("bescheid").put(zeit, pegel);
    }

    @Angenommen("er liegt im Gebäude")
    public void indoors() {
        scenario.ort().put("innen", true);
    }

    @Angenommen("er liegt bei {zahl} m Ost und {zahl} m Nord in {zahl} m Höhe")
    public void position(double x, double y, double height) {
        scenario.ort().putArray("lage").add(x).add(y).add(height);
    }

    @Angenommen("ein Beurteilungspegel von {pegel} {zeit}")
    public void beurteilungspegel(double pegel, String zeit) {
        scenario.silentTable(scenario.ort(), "beurteilungspegel").put(zeit, pegel);
    }

    @Angenommen("der Beurteilungspegel {zeit} ist unbekannt")
    public void unknownPegel(String zeit) {
        scenario.silentTable(scenario.ort(), "beurteilungspegel").remove(zeit);
    }

    @Angenommen("im Regelbetrieb ist dort nichts zu hören")
    public void silent() {
        scenario.silentTable(scenario.ort(), "beurteilungspegel");
    }

    @Angenommen("ein Spitzenpegel von {pegel} {zeit}")
    public void spitzenpegel(double pegel, String zeit) {
        scenario.ort().withObjectProperty("spitzenpegel").put(zeit, pegel);
    }

    @Angenommen("eine Vorbelastung von {pegel} {zeit}")
    public void vorbelastung(double pegel, String zeit) {
        scenario.silentTable(scenario.ort(), "vorbelastung").put(zeit, pegel);
    }

    @Angenommen("keine Vorbelastung")
    public void noVorbelastung() {
        scenario.silentTable(scenario.ort(), "vorbelastung");
    }

    @Angenommen("die Vorbelastung {zeit} ist unbekannt")
    public void unknownVorbelastung(String zeit) {
        scenario.silentTable(scenario.ort(), "vorbelastung").remove(zeit);
    }

    @Angenommen("die Vorbelastung ist gemessen")
    public void measuredVorbelastung() {
        scenario.ort().put("vorbelastung_gemessen", true);
    }

    @Angenommen("an Sonn- und Feiertagen ein Beurteilungspegel von {pegel} {zeit}")
    public void sundayBeurteilungspegel(double pegel, String zeit) {
        onSunday("beurteilungspegel", zeit, pegel);
    }

    @Angenommen("an Sonn- und Feiertagen ein Spitzenpegel von {pegel} {zeit}")
    public void sundaySpitzenpegel(double pegel, String zeit) {
        onSunday("spitzenpegel", zeit, pegel);
    }

    @Angenommen("an Sonn- und Feiertagen eine Vorbelastung von {pegel} {zeit}")
    public void sundayVorbelastung(double pegel, String zeit) {
        onSunday("vorbelastung", zeit, pegel);
    }

    @Angenommen("ständige Fremdgeräusche von {pegel} {zeit}")
    public void fremdgeraeusch(double pegel, String zeit) {
        scenario.ort().withObjectProperty("fremdgeraeusch_l95").put(zeit, pegel);
    }

    @Angenommen("die Anlage hat dort im Betrieb einen Mittelungspegel von {pegel} {zeit}")
    public void mittelungspegel(double pegel, String zeit) {
        scenario.ort().withObjectProperty("laeq").put(zeit, pegel);
    }

    @Angenommen("der Beurteilungspegel enthält {pegel} für Impulse und {pegel} für Töne")
    public void zuschlaege(double ki, double kt) {
        scenario.ort().put("ki", ki).put("kt", kt);
    }

    private void onSunday(String groesse, String zeit, double pegel) {
        scenario.ort().withObjectProperty("sonntag").withObjectProperty(groesse).put(zeit, pegel);
    }
}
