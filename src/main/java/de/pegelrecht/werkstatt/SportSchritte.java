package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;
import java.util.List;

/** Steps for what only the 18. BImSchV knows. */
public final class SportSchritte {
    private final Pruefstand stand;

    public SportSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("die Anlage ist eine Altanlage")
    public void altanlage() {
        stand.block("anlage").put("altanlage", true);
    }

    @Angenommen("die Anlage ist ein Freibad")
    public void freibad() {
        stand.block("anlage").put("freibad", true);
    }

    @Angenommen("die Anlage wird nicht zum Sport genutzt")
    public void keinSport() {
        stand.block("anlage").put("sportausuebung", false);
    }

    @Angenommen("die Veranstaltung hat herausragende Bedeutung")
    public void herausragend() {
        stand.block("anlage").put("herausragende_bedeutung", true);
    }

    @Angenommen("die Anlage wurde geändert: {string} mit {zahl} m²")
    public void aenderung(String art, double flaeche) {
        stand.block("anlage")
                .withArrayProperty("aenderungen")
                .addObject()
                .put("art", art)
                .put("flaeche", flaeche);
    }

    @Angenommen("die Behörde hält die Änderung für {nicht}wesentlich")
    public void wesentlich(boolean ja) {
        stand.block("anlage").put("wesentlich_geaendert", ja);
    }

    @Angenommen("eine andere Sportanlage wird {tage} von {uhrzeit} bis {uhrzeit} Uhr genutzt")
    public void andereNutzung(String tage, String von, String bis) {
        stand.block("anlage")
                .withArrayProperty("andere_nutzung")
                .addObject()
                .put("tage", tage)
                .put("von", von)
                .put("bis", bis);
    }

    @Angenommen("zu anderen Sportanlagen {zeit} sagt der Fall nichts")
    public void andereUnbekannt(String zeit) {
        stand.stilleTabelle(stand.ort(), "vorbelastung").remove(zeit);
    }

    @Angenommen("ihre Laufzeit zählt {nicht}als Nutzung der Anlage")
    public void istNutzung(boolean ja) {
        stand.quelle().put("ist_nutzung", ja);
    }

    @Angenommen("sie ist Schulsport")
    public void schulsport() {
        stand.quelle().put("schulsport", true);
    }

    @Angenommen("sie besteht aus unverstärkten Stimmen")
    public void stimme() {
        stand.quelle().put("stimme", true);
    }

    @Angenommen("sie hat einen Informationszuschlag von {pegel}")
    public void informationszuschlag(double pegel) {
        stand.quelle().put("kinf", pegel);
    }

    @Angenommen("sie hat je Minute {zahl} Impulse von {pegel}")
    public void impulse(double jeMinute, double pegel) {
        stand.quelle().put("impulse_je_minute", jeMinute);
        stand.amOrt("impulspegel", pegel);
    }

    @Angenommen("der Weg zum Immissionsort dämpft sie um {pegel}")
    public void daempfung(double pegel) {
        stand.amOrt("daempfung", pegel);
    }

    @Angenommen("ihre Messungen ergaben {zahlen} dB\\(A)")
    public void messungen(List<Double> pegel) {
        pegel.forEach(stand.quelle().putArray("laeq_messungen")::add);
    }

    @Angenommen("ihr Pegel schwankt bekanntermaßen kaum")
    public void schwankungGering() {
        stand.quelle().put("schwankung_gering", true);
    }

    @Angenommen("im Raum dahinter wirken {pegel} Schallleistung bei {zahl} m² Absorptionsfläche")
    public void raumMitAbsorption(double pegel, double flaeche) {
        raum(pegel).put("absorptionsflaeche", flaeche);
    }

    @Angenommen("im Raum dahinter wirken {pegel} Schallleistung bei {zahl} s Nachhall in {zahl} m³")
    public void raumMitNachhall(double pegel, double sekunden, double volumen) {
        raum(pegel).put("nachhallzeit", sekunden).put("volumen", volumen);
    }

    private ObjectNode raum(double schallleistung) {
        return stand.quelle()
                .withObjectProperty("bauteil")
                .putNull("innenpegel")
                .putObject("raum")
                .put("lwa", schallleistung);
    }
}
