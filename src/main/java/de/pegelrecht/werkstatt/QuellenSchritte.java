package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;

/** Steps that describe sources. "Sie" is the source named last. */
public final class QuellenSchritte {
    private final Pruefstand stand;

    public QuellenSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("eine Quelle {string}")
    public void quelle(String name) {
        stand.neu("quellen").put("id", name);
    }

    @Angenommen("eine Quelle {string} mit {pegel} am Immissionsort")
    public void mitPegel(String name, double pegel) {
        quelle(name);
        stand.amOrt("laeq", pegel);
    }

    @Angenommen("eine Quelle {string} mit einer Schallleistung von {pegel}")
    public void mitSchallleistung(String name, double pegel) {
        quelle(name);
        stand.quelle().put("lwa", pegel);
    }

    @Angenommen("eine Quelle {string} mit einer Schallleistung von {pegel} {zeit}")
    public void mitSchallleistungZurZeit(String name, double pegel, String zeit) {
        quelle(name);
        schallleistung(zeit, pegel);
    }

    @Angenommen("sie hat {zeit} eine Schallleistung von {pegel}")
    public void schallleistung(String zeit, double pegel) {
        stand.quelle().withObjectProperty("lwa").put(zeit, pegel);
    }

    @Angenommen("eine Quelle {string} mit einer Schallleistung von {pegel} je Vorgang und Stunde")
    public void mitVorgaengen(String name, double pegel) {
        quelle(name);
        stand.quelle().put("lwa_1h", pegel);
    }

    @Angenommen("ein Bauteil {string} von {zahl} m² mit {pegel} Schalldämmung vor einem Innenpegel von {pegel}")
    public void bauteil(String name, double flaeche, double daemmung, double innenpegel) {
        quelle(name);
        stand.quelle()
                .putObject("bauteil")
                .put("flaeche", flaeche)
                .put("schalldaemmmass", daemmung)
                .put("innenpegel", innenpegel);
    }

    @Angenommen("sie steht {zahl} m vom Immissionsort entfernt")
    public void abstand(double meter) {
        stand.amOrt("abstand", meter);
    }

    @Angenommen("sie steht bei {zahl} m Ost und {zahl} m Nord in {zahl} m Höhe")
    public void lage(double x, double y, double hoehe) {
        stand.quelle().putArray("lage").add(x).add(y).add(hoehe);
    }

    @Angenommen("sie läuft {tage} von {uhrzeit} bis {uhrzeit} Uhr")
    public void betrieb(String tage, String von, String bis) {
        fenster(tage, von, bis);
    }

    @Angenommen("sie läuft {tage} zwischen {uhrzeit} und {uhrzeit} Uhr für {dauer}")
    public void teilbetrieb(String tage, String von, String bis, String dauer) {
        fenster(tage, von, bis).put("dauer", dauer);
    }

    @Angenommen("sie hat {tage} zwischen {uhrzeit} und {uhrzeit} Uhr {int} Vorgang/Vorgänge/Fahrt/Fahrten")
    public void vorgaenge(String tage, String von, String bis, int anzahl) {
        fenster(tage, von, bis).put("anzahl", anzahl);
    }

    @Angenommen("sie hat {tage} zwischen {uhrzeit} und {uhrzeit} Uhr {int} Vorgang/Vorgänge von je {dauer}")
    public void vorgaengeMitDauer(String tage, String von, String bis, int anzahl, String dauer) {
        fenster(tage, von, bis).put("anzahl", anzahl).put("dauer", dauer);
    }

    @Angenommen("^sie steht (frei|an einer Wand|in einer Ecke)$")
    public void aufstellung(String wo) {
        stand.quelle().put("aufstellung", wo.substring(wo.lastIndexOf(' ') + 1));
    }

    @Angenommen("sie hat weder Töne noch Impulse")
    public void ohneZuschlaege() {
        stand.quelle().put("kt", 0).put("ki", 0);
    }

    @Angenommen("ihre Schallleistung hat keine Spitzen")
    public void ohneSpitzen() {
        stand.quelle().put("lwa_max", "keine");
    }

    @Angenommen("ihr Wert ist {nicht}gemessen")
    public void gemessen(boolean ja) {
        stand.quelle().put("gemessen", ja);
    }

    @Angenommen("sie läuft ständig")
    public void staendig() {
        fenster("täglich", "0", "24");
    }

    @Angenommen("sie hat einen Impulszuschlag von {pegel}")
    public void impulszuschlag(double pegel) {
        stand.quelle().put("ki", pegel);
    }

    @Angenommen("sie hat einen Tonzuschlag von {pegel}")
    public void tonzuschlag(double pegel) {
        stand.quelle().put("kt", pegel);
    }

    @Angenommen("sie hat einen Taktmaximal-Mittelungspegel von {pegel}")
    public void taktmaximal(double pegel) {
        stand.amOrt("lafteq", pegel);
    }

    @Angenommen("sie hat einen Spitzenpegel von {pegel}")
    public void spitzenpegel(double pegel) {
        stand.amOrt("lafmax", pegel);
    }

    @Angenommen("sie hat eine höchste Schallleistung von {pegel}")
    public void spitzenleistung(double pegel) {
        stand.quelle().put("lwa_max", pegel);
    }

    @Angenommen("ihre Spitzen treten beim Vorgang {string} auf")
    public void gleichzeitig(String vorgang) {
        stand.quelle().put("gleichzeitig", vorgang);
    }

    @Angenommen("sie hat ein Richtwirkungsmaß von {pegel}")
    public void richtwirkung(double pegel) {
        stand.quelle().put("di", pegel);
    }

    @Angenommen("sie hat ein Raumwinkelmaß von {pegel}")
    public void raumwinkel(double pegel) {
        stand.quelle().put("k0", pegel);
    }

    @Angenommen("sie hat eine meteorologische Korrektur von {pegel}")
    public void cmet(double pegel) {
        stand.quelle().put("cmet", pegel);
    }

    private ObjectNode fenster(String tage, String von, String bis) {
        return stand.quelle()
                .withArrayProperty("betrieb")
                .addObject()
                .put("tage", tage)
                .put("von", von)
                .put("bis", bis);
    }
}
