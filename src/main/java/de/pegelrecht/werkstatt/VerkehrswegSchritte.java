package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps that describe roads, tracks and an installation's traffic on them. */
public final class VerkehrswegSchritte {
    private static final String VERKEHR = "verkehr";
    private final Pruefstand stand;
    private @Nullable ObjectNode weg;

    public VerkehrswegSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("^(bisher |)eine Straße$")
    public void strasse(@Nullable String bisher) {
        neu("bisher ".equals(bisher) ? "strassen_vorher" : "strassen");
    }

    @Angenommen("ein Gleis auf {string}")
    public void gleis(String fahrbahn) {
        neu("gleise").put("fahrbahn", fahrbahn);
    }

    @Angenommen("der Immissionsort liegt {zahlen} m daneben in {zahl} m Höhe")
    public void querschnitt(List<Double> abstaende, double hoehe) {
        abstaende.forEach(weg().put("ortshoehe", hoehe).putArray("abstand")::add);
    }

    @Angenommen("sie ist eine {string} mit {zahl} Kfz am Tag")
    public void gattung(String gattung, double dtv) {
        weg().put("gattung", gattung).put("dtv", dtv);
    }

    @Angenommen("{zeit} fahren dort {zahl} Kfz je Stunde mit {zahl} % Lkw")
    public void stundenwerte(String zeit, double kfz, double lkw) {
        weg().withObjectProperty("m").put(zeit, kfz);
        weg().withObjectProperty("p").put(zeit, lkw);
    }

    @Angenommen("{zeit} fahren dort {zahl} Kfz je Stunde, davon {zahl} % Lkw ohne und {zahl} % mit Anhänger")
    public void stundenwerte2019(String zeit, double kfz, double p1, double p2) {
        weg().withObjectProperty("m").put(zeit, kfz);
        weg().withObjectProperty("p1").put(zeit, p1);
        weg().withObjectProperty("p2").put(zeit, p2);
    }

    @Angenommen("ein Fahrstreifen verläuft entlang {punkte}")
    public void fahrstreifen(ArrayNode linie) {
        weg().withArrayProperty("fahrstreifen").add(linie);
    }

    @Angenommen("jeder Fahrstreifen strahlt {zeit} {pegel} je Meter ab")
    public void lwStrich(String zeit, double pegel) {
        weg().withObjectProperty("lw_strich").put(zeit, pegel);
    }

    @Angenommen("sie ist eine Einbahnstraße")
    public void einbahn() {
        weg().put("einbahn", true);
    }

    @Angenommen("sie hat {word} bei {punkte}")
    public void knoten(String art, ArrayNode punkte) {
        weg().set(art, punkte);
    }

    @Angenommen("sie verläuft zwischen {zahl} m hohen Fronten mit {zahl} m Abstand")
    public void schlucht(double hoehe, double abstand) {
        weg().putObject("mehrfachreflexion").put("hoehe", hoehe).put("abstand", abstand);
    }

    @Angenommen("erlaubt sind {zahl} km\\/h auf {string}")
    public void tempoUndBelag(double tempo, String belag) {
        weg().put("geschwindigkeit", tempo).put("belag", belag);
    }

    @Angenommen("erlaubt sind {zahl} km\\/h auf einem Belag mit nachgewiesenen {pegel}")
    public void eigenerBelag(double tempo, double korrektur) {
        weg().put("geschwindigkeit", tempo).put("belagskorrektur", korrektur);
    }

    @Angenommen("Lkw dürfen {zahl} km\\/h fahren")
    public void tempoLkw(double tempo) {
        weg().put("geschwindigkeit_lkw", tempo);
    }

    @Angenommen("die Steigung beträgt {zahl} %")
    public void steigung(double prozent) {
        weg().put("steigung", prozent);
    }

    @Angenommen("die nächste Ampelkreuzung ist {zahl} m entfernt")
    public void ampel(double meter) {
        weg().put("ampelabstand", meter);
    }

    @Angenommen("Abschirmung und Reflexionen ändern den Pegel um {pegel}")
    public void pegelaenderung(double pegel) {
        weg().put("pegelaenderung", pegel);
    }

    @Angenommen("darauf fahren tags {zahl} und nachts {zahl} Züge der Art {string}")
    public void zuege(double tags, double nachts, String art) {
        weg().withArrayProperty("zuege")
                .addObject()
                .put("art", art)
                .putObject("anzahl")
                .put("tag", tags)
                .put("nacht", nachts);
    }

    @Angenommen(
            "sie sind {zahl} m lang, {zahl} km\\/h schnell, zu {zahl} % scheibengebremst und von der Fahrzeugart {string}")
    public void zugdaten(double laenge, double tempo, double scheiben, String fahrzeugart) {
        ArrayNode zuege = weg().withArrayProperty("zuege");
        ((ObjectNode) zuege.get(zuege.size() - 1))
                .put("laenge", laenge)
                .put("geschwindigkeit", tempo)
                .put("scheibenbremsen", scheiben)
                .put("fahrzeugart", fahrzeugart);
    }

    @Angenommen("die Strecke erlaubt {zahl} km\\/h")
    public void streckentempo(double tempo) {
        weg().put("streckengeschwindigkeit", tempo);
    }

    @Angenommen("der Verkehrslärm beträgt {zeit} mit der Anlage {pegel}")
    public void mitAnlage(String zeit, double pegel) {
        if (!ortsverkehr().has("beurteilungspegel")) {
            ortsverkehr().putObject("beurteilungspegel").put("tag", "keine").put("nacht", "keine");
        }
        ortsverkehr().withObjectProperty("beurteilungspegel").put(zeit, pegel);
    }

    @Angenommen("der Verkehrslärm steigt {zeit} durch die Anlage von {pegel} auf {pegel}")
    public void anstieg(String zeit, double vorher, double nachher) {
        mitAnlage(zeit, nachher);
        ortsverkehr().withObjectProperty("beurteilungspegel_vorher").put(zeit, vorher);
    }

    @Angenommen("die Straße liegt dort {zahl} m vom Betrieb entfernt")
    public void entfernung(double meter) {
        ortsverkehr().put("entfernung", meter);
    }

    @Angenommen("der Verkehr hat sich dort {nicht}mit dem übrigen vermischt")
    public void vermischt(boolean ja) {
        ortsverkehr().put("vermischt", ja);
    }

    @Angenommen("die Behörde verlangt für den Verkehr {string}")
    public void massnahmen(String text) {
        ortsverkehr().put("massnahmen", text);
    }

    @Angenommen("vor Verkehrslärm schützt ihn die Behörde wie {string}")
    public void grenzwertWie(String gebiet) {
        ortsverkehr().put("grenzwert_wie", gebiet);
    }

    @Angenommen("der Verkehr entsteht nur bei seltenen Ereignissen")
    public void selten() {
        ortsverkehr().put("selten", true);
    }

    @Angenommen("die Zuschauer auf ihrem Weg verursachen {zeit} {pegel}")
    public void zuschauer(String zeit, double pegel) {
        ortsverkehr().withObjectProperty("zuschauer").put(zeit, pegel);
    }

    private ObjectNode ortsverkehr() {
        return stand.ort().withObjectProperty(VERKEHR);
    }

    /** A project's routes stand in the case itself, those beside an installation in a block of their own. */
    private ObjectNode neu(String liste) {
        ArrayNode wege = (stand.fall().has("vorhaben") ? stand.fall() : stand.block(VERKEHR)).withArrayProperty(liste);
        weg = wege.addObject().put("id", "Weg " + wege.size());
        return weg;
    }

    private ObjectNode weg() {
        stand.fall();
        if (weg == null) {
            throw new AssertionError("Dieser Schritt braucht davor eine Straße oder ein Gleis.");
        }
        return weg;
    }
}
