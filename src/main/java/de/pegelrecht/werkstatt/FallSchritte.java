package de.pegelrecht.werkstatt;

import io.cucumber.java.de.Angenommen;

/** Steps that describe a case and its Immissionsorte, under any regulation. */
public final class FallSchritte {
    private final Pruefstand stand;

    public FallSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("eine Prüfung nach {string}")
    public void regelwerk(String name) {
        stand.regelwerk(name);
    }

    @Angenommen("der Stichtag ist der {datum}")
    public void stichtag(String datum) {
        stand.fall().put("stichtag", datum);
    }

    @Angenommen("^es geht um eine (Genehmigung|Planung|Überwachung)$")
    public void anlass(String anlass) {
        stand.fall().put("anlass", anlass);
    }

    @Angenommen("^die Pegel stammen aus einer (Prognose|Messung)$")
    public void ermittlung(String ermittlung) {
        stand.fall().put("ermittlung", ermittlung);
    }

    @Angenommen("die Anlage ist von der Art {string}")
    public void art(String art) {
        stand.block("anlage").put("art", art);
    }

    @Angenommen("ein Immissionsort im Gebiet {string}")
    public void immissionsort(String gebiet) {
        stand.neu("immissionsorte")
                .put("id", "IO " + stand.fall().get("immissionsorte").size())
                .put("gebiet", gebiet);
    }

    @Angenommen("die Behörde schützt ihn wie {string}")
    public void schutzWie(String gebiet) {
        stand.ort().put("schutz_wie", gebiet);
    }

    @Angenommen("er wird nachts nicht genutzt")
    public void nurTags() {
        stand.ort().put("nutzung", "tag");
    }

    @Angenommen("der Bescheid erlaubt dort {pegel} {zeit}")
    public void bescheid(double pegel, String zeit) {
        stand.ort().withObjectProperty("bescheid").put(zeit, pegel);
    }

    @Angenommen("er liegt im Gebäude")
    public void innen() {
        stand.ort().put("innen", true);
    }

    @Angenommen("er liegt bei {zahl} m Ost und {zahl} m Nord in {zahl} m Höhe")
    public void lage(double x, double y, double hoehe) {
        stand.ort().putArray("lage").add(x).add(y).add(hoehe);
    }

    @Angenommen("ein Beurteilungspegel von {pegel} {zeit}")
    public void beurteilungspegel(double pegel, String zeit) {
        stand.stilleTabelle(stand.ort(), "beurteilungspegel").put(zeit, pegel);
    }

    @Angenommen("der Beurteilungspegel {zeit} ist unbekannt")
    public void unbekannterPegel(String zeit) {
        stand.stilleTabelle(stand.ort(), "beurteilungspegel").remove(zeit);
    }

    @Angenommen("im Regelbetrieb ist dort nichts zu hören")
    public void still() {
        stand.stilleTabelle(stand.ort(), "beurteilungspegel");
    }

    @Angenommen("ein Spitzenpegel von {pegel} {zeit}")
    public void spitzenpegel(double pegel, String zeit) {
        stand.ort().withObjectProperty("spitzenpegel").put(zeit, pegel);
    }

    @Angenommen("eine Vorbelastung von {pegel} {zeit}")
    public void vorbelastung(double pegel, String zeit) {
        stand.stilleTabelle(stand.ort(), "vorbelastung").put(zeit, pegel);
    }

    @Angenommen("keine Vorbelastung")
    public void keineVorbelastung() {
        stand.stilleTabelle(stand.ort(), "vorbelastung");
    }

    @Angenommen("die Vorbelastung {zeit} ist unbekannt")
    public void unbekannteVorbelastung(String zeit) {
        stand.stilleTabelle(stand.ort(), "vorbelastung").remove(zeit);
    }

    @Angenommen("die Vorbelastung ist gemessen")
    public void gemesseneVorbelastung() {
        stand.ort().put("vorbelastung_gemessen", true);
    }

    @Angenommen("an Sonn- und Feiertagen ein Beurteilungspegel von {pegel} {zeit}")
    public void beurteilungspegelSonntags(double pegel, String zeit) {
        sonntags("beurteilungspegel", zeit, pegel);
    }

    @Angenommen("an Sonn- und Feiertagen ein Spitzenpegel von {pegel} {zeit}")
    public void spitzenpegelSonntags(double pegel, String zeit) {
        sonntags("spitzenpegel", zeit, pegel);
    }

    @Angenommen("an Sonn- und Feiertagen eine Vorbelastung von {pegel} {zeit}")
    public void vorbelastungSonntags(double pegel, String zeit) {
        sonntags("vorbelastung", zeit, pegel);
    }

    @Angenommen("ständige Fremdgeräusche von {pegel} {zeit}")
    public void fremdgeraeusch(double pegel, String zeit) {
        stand.ort().withObjectProperty("fremdgeraeusch_l95").put(zeit, pegel);
    }

    @Angenommen("die Anlage hat dort im Betrieb einen Mittelungspegel von {pegel} {zeit}")
    public void mittelungspegel(double pegel, String zeit) {
        stand.ort().withObjectProperty("laeq").put(zeit, pegel);
    }

    @Angenommen("der Beurteilungspegel enthält {pegel} für Impulse und {pegel} für Töne")
    public void zuschlaege(double ki, double kt) {
        stand.ort().put("ki", ki).put("kt", kt);
    }

    private void sonntags(String groesse, String zeit, double pegel) {
        stand.ort().withObjectProperty("sonntag").withObjectProperty(groesse).put(zeit, pegel);
    }
}
