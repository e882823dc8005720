package de.pegelrecht.app.workshop.steps;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.cucumber.java.de.Angenommen;

/** Steps that describe sources. "Sie" is the source named last. */
public record QuelleSteps(ScenarioCase scenario) {
    @Angenommen("eine Quelle {string}")
    public void quelle(String name) {
        scenario.add("quellen").put("id", name);
    }

    @Angenommen("eine Quelle {string} mit {pegel} am Immissionsort")
    public void withPegel(String name, double pegel) {
        quelle(name);
        scenario.putAtOrt("laeq", pegel);
    }

    @Angenommen("eine Quelle {string} mit einer Schallleistung von {pegel}")
    public void withSchallleistung(String name, double pegel) {
        quelle(name);
        scenario.quelle().put("lwa", pegel);
    }

    @Angenommen("eine Quelle {string} mit einer Schallleistung von {pegel} {zeit}")
    public void withSchallleistungAtZeit(String name, double pegel, String zeit) {
        quelle(name);
        schallleistung(zeit, pegel);
    }

    @Angenommen("sie hat {zeit} eine Schallleistung von {pegel}")
    public void schallleistung(String zeit, double pegel) {
        scenario.quelle().withObjectProperty("lwa").put(zeit, pegel);
    }

    @Angenommen("eine Quelle {string} mit einer Schallleistung von {pegel} je Vorgang und Stunde")
    public void withVorgaenge(String name, double pegel) {
        quelle(name);
        scenario.quelle().put("lwa_1h", pegel);
    }

    @Angenommen("ein Bauteil {string} von {zahl} m² mit {pegel} Schalldämmung vor einem Innenpegel von {pegel}")
    public void bauteil(String name, double area, double daemmung, double innenpegel) {
        quelle(name);
        scenario.quelle()
                .putObject("bauteil")
                .put("flaeche", area)
                .put("schalldaemmmass", daemmung)
                .put("innenpegel", innenpegel);
    }

    @Angenommen("sie steht {zahl} m vom Immissionsort entfernt")
    public void distance(double metres) {
        scenario.putAtOrt("abstand", metres);
    }

    @Angenommen("sie steht bei {zahl} m Ost und {zahl} m Nord in {zahl} m Höhe")
    public void position(double x, double y, double height) {
        scenario.quelle().putArray("lage").add(x).add(y).add(height);
    }

    @Angenommen("sie läuft {tage} von {uhrzeit} bis {uhrzeit} Uhr")
    public void betrieb(String days, String from, String to) {
        timeWindow(days, from, to);
    }

    @Angenommen("sie läuft {tage} zwischen {uhrzeit} und {uhrzeit} Uhr für {dauer}")
    public void teilbetrieb(String days, String from, String to, String duration) {
        timeWindow(days, from, to).put("dauer", duration);
    }

    @Angenommen("sie hat {tage} zwischen {uhrzeit} und {uhrzeit} Uhr {int} Vorgang/Vorgänge/Fahrt/Fahrten")
    public void vorgaenge(String days, String from, String to, int count) {
        timeWindow(days, from, to).put("anzahl", count);
    }

    @Angenommen("sie hat {tage} zwischen {uhrzeit} und {uhrzeit} Uhr {int} Vorgang/Vorgänge von je {dauer}")
    public void vorgaengeWithDuration(String days, String from, String to, int count, String duration) {
        timeWindow(days, from, to).put("anzahl", count).put("dauer", duration);
    }

    @Angenommen("^sie steht (frei|an einer Wand|in einer Ecke)$")
    public void aufstellung(String where) {
        scenario.quelle().put("aufstellung", where.substring(where.lastIndexOf(' ') + 1));
    }

    @Angenommen("sie hat weder Töne noch Impulse")
    public void withoutZuschlaege() {
        scenario.quelle().put("kt", 0).put("ki", 0);
    }

    @Angenommen("ihre Schallleistung hat keine Spitzen")
    public void withoutSpitzen() {
        scenario.quelle().put("lwa_max", "keine");
    }

    @Angenommen("ihr Wert ist {nicht}gemessen")
    public void measured(boolean yes) {
        scenario.quelle().put("gemessen", yes);
    }

    @Angenommen("sie läuft ständig")
    public void continuous() {
        timeWindow("täglich", "0", "24");
    }

    @Angenommen("sie hat einen Impulszuschlag von {pegel}")
    public void impulszuschlag(double pegel) {
        scenario.quelle().put("ki", pegel);
    }

    @Angenommen("sie hat einen Tonzuschlag von {pegel}")
    public void tonzuschlag(double pegel) {
        scenario.quelle().put("kt", pegel);
    }

    @Angenommen("sie hat einen Taktmaximal-Mittelungspegel von {pegel}")
    public void taktmaximal(double pegel) {
        scenario.putAtOrt("lafteq", pegel);
    }

    @Angenommen("sie hat einen Spitzenpegel von {pegel}")
    public void spitzenpegel(double pegel) {
        scenario.putAtOrt("lafmax", pegel);
    }

    @Angenommen("sie hat eine höchste Schallleistung von {pegel}")
    public void spitzenleistung(double pegel) {
        scenario.quelle().put("lwa_max", pegel);
    }

    @Angenommen("ihre Spitzen treten beim Vorgang {string} auf")
    public void simultaneous(String vorgang) {
        scenario.quelle().put("gleichzeitig", vorgang);
    }

    @Angenommen("sie hat ein Richtwirkungsmaß von {pegel}")
    public void richtwirkung(double pegel) {
        scenario.quelle().put("di", pegel);
    }

    @Angenommen("sie hat ein Raumwinkelmaß von {pegel}")
    public void raumwinkel(double pegel) {
        scenario.quelle().put("k0", pegel);
    }

    @Angenommen("sie hat eine meteorologische Korrektur von {pegel}")
    public void cmet(double pegel) {
        scenario.quelle().put("cmet", pegel);
    }

    private ObjectNode timeWindow(String days, String from, String to) {
        return ScenarioCase.addTime(scenario.quelle(), "betrieb", days, from, to);
    }
}
