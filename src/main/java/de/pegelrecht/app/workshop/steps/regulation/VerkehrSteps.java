package de.pegelrecht.app.workshop.steps.regulation;

import de.pegelrecht.app.workshop.steps.ScenarioCase;
import io.cucumber.java.de.Angenommen;

/** Steps for what only the 16. BImSchV knows. */
public record VerkehrSteps(ScenarioCase scenario) {
    private static final String VORHABEN = "vorhaben";

    @Angenommen("das Vorhaben {string} an einer {string}")
    public void vorhaben(String kind, String verkehrsweg) {
        scenario.block(VORHABEN).put("art", kind).put("verkehrsweg", verkehrsweg);
    }

    @Angenommen("das Verfahren hat am {datum} begonnen")
    public void verfahrensbeginn(String date) {
        scenario.block(VORHABEN).put("verfahrensbeginn", date);
    }

    @Angenommen("dort fährt nur eine Straßenbahn")
    public void strassenbahn() {
        scenario.block(VORHABEN).put("strassenbahn", true);
    }

    @Angenommen("dort werden Güterzüge gebildet")
    public void gueterzugbildung() {
        scenario.block(VORHABEN).put("gueterzugbildung", true);
    }

    @Angenommen("der Vorhabenträger verzichtet auf den Schienenbonus")
    public void withoutSchienenbonus() {
        scenario.block(VORHABEN).put("ohne_schienenbonus", true);
    }

    @Angenommen("kein durchgehendes Gleis und kein durchgehender Fahrstreifen kommt hinzu")
    public void withoutErweiterung() {
        scenario.block(VORHABEN).put("ohne_erweiterung", true);
    }

    @Angenommen("das Vorhaben ändert das Gelände nicht")
    public void keepsTerrain() {
        scenario.block(VORHABEN).put("aendert_gelaende", false);
    }

    @Angenommen("vor dem Eingriff waren es {pegel} {zeit}")
    public void before(double pegel, String zeit) {
        scenario.ort().withObjectProperty("beurteilungspegel_vorher").put(zeit, pegel);
    }

    @Angenommen("ohne den Schallschutz des Vorhabens wären es {pegel} {zeit}")
    public void unprotected(double pegel, String zeit) {
        scenario.ort().withObjectProperty("beurteilungspegel_ohne_schutz").put(zeit, pegel);
    }

    @Angenommen("als Schallschutz des Vorhabens ist {string} genannt")
    public void schallschutz(String kind) {
        scenario.block(VORHABEN).withArrayProperty("schallschutz").add(kind);
    }

    @Angenommen("der neue Zustand hat das Prognosejahr {int}")
    public void prognosejahr(int year) {
        scenario.block(VORHABEN).put("prognosejahr", year);
    }

    @Angenommen("der bisherige Zustand hat das Prognosejahr {int}")
    public void formerPrognosejahr(int year) {
        scenario.block(VORHABEN).put("prognosejahr_vorher", year);
    }

    @Angenommen("er wird nur {zeit} genutzt")
    public void nutzung(String zeit) {
        scenario.ort().put("nutzung", zeit);
    }
}
