package de.pegelrecht.werkstatt;

import io.cucumber.java.de.Angenommen;

/** Steps for what only the 16. BImSchV knows. */
public final class VerkehrSchritte {
    private static final String VORHABEN = "vorhaben";

    private final Pruefstand stand;

    public VerkehrSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("das Vorhaben {string} an einer {string}")
    public void vorhaben(String art, String verkehrsweg) {
        stand.block(VORHABEN).put("art", art).put("verkehrsweg", verkehrsweg);
    }

    @Angenommen("das Verfahren hat am {datum} begonnen")
    public void verfahrensbeginn(String datum) {
        stand.block(VORHABEN).put("verfahrensbeginn", datum);
    }

    @Angenommen("dort fährt nur eine Straßenbahn")
    public void strassenbahn() {
        stand.block(VORHABEN).put("strassenbahn", true);
    }

    @Angenommen("dort werden Güterzüge gebildet")
    public void gueterzugbildung() {
        stand.block(VORHABEN).put("gueterzugbildung", true);
    }

    @Angenommen("der Vorhabenträger verzichtet auf den Schienenbonus")
    public void ohneSchienenbonus() {
        stand.block(VORHABEN).put("ohne_schienenbonus", true);
    }

    @Angenommen("vor dem Eingriff waren es {pegel} {zeit}")
    public void vorher(double pegel, String zeit) {
        stand.ort().withObjectProperty("beurteilungspegel_vorher").put(zeit, pegel);
    }

    @Angenommen("er wird nur {zeit} genutzt")
    public void nutzung(String zeit) {
        stand.ort().put("nutzung", zeit);
    }
}
