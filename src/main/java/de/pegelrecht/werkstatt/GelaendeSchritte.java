package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.akustik.Oktave;
import io.cucumber.java.de.Angenommen;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

/** Steps that describe the site for a detailed prognosis. "Es" is the obstacle named last, "sie" the source. */
public final class GelaendeSchritte {
    private static final String PROGNOSE = "prognose";
    private static final String HINDERNISSE = "hindernisse";
    private final Pruefstand stand;

    public GelaendeSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("gerechnet wird nach {string}")
    public void verfahren(String verfahren) {
        stand.block(PROGNOSE).put("verfahren", verfahren);
    }

    @Angenommen("die Luft hat {zahl} °C und {zahl} % Feuchte")
    public void klima(double temperatur, double feuchte) {
        stand.block(PROGNOSE).put("temperatur", temperatur).put("luftfeuchte", feuchte);
    }

    @Angenommen("der Bodenfaktor ist {word}")
    public void boden(String faktor) {
        stand.block(PROGNOSE).put("boden", faktor);
    }

    @Angenommen("die Fläche {punkte} hat den Bodenfaktor {zahl}")
    public void bodenflaeche(ArrayNode umriss, double g) {
        stand.block(PROGNOSE)
                .withArrayProperty("bodenflaechen")
                .addObject()
                .put("g", g)
                .set("umriss", umriss);
    }

    @Angenommen("eine {zahl} m hohe Wand entlang {punkte}")
    public void wand(double hoehe, ArrayNode linie) {
        hindernis(hoehe).set("linie", linie);
    }

    @Angenommen("ein {zahl} m hohes Gebäude auf {punkte}")
    public void gebaeude(double hoehe, ArrayNode umriss) {
        hindernis(hoehe).set("umriss", umriss);
    }

    @Angenommen("das Hindernis hat den Absorptionsgrad {zahl}")
    public void absorption(double grad) {
        stand.letzter(HINDERNISSE).put("absorption", grad);
    }

    @Angenommen("eine Fahrstrecke entlang {punkte} in {zahl} m Höhe mit {pegel} je Meter und {zahl} Fahrten je Stunde")
    public void fahrstrecke(ArrayNode linie, double hoehe, double jeMeter, double fahrten) {
        stand.neu("quellen")
                .put("id", "Fahrstrecke")
                .put("hoehe", hoehe)
                .put("lwa_je_m", jeMeter)
                .put("fahrten_je_stunde", fahrten)
                .set("linie", linie);
    }

    @Angenommen("eine Fahrstrecke entlang {punkte} in {zahl} m Höhe mit {pegel} je Meter")
    public void fahrstreckeOhneFahrten(ArrayNode linie, double hoehe, double jeMeter) {
        stand.neu("quellen")
                .put("id", "Fahrstrecke")
                .put("hoehe", hoehe)
                .put("lwa_je_m", jeMeter)
                .set("linie", linie);
    }

    @Angenommen("eine Flächenquelle auf {punkte} in {zahl} m Höhe mit {pegel} je m²")
    public void flaeche(ArrayNode umriss, double hoehe, double jeQuadratmeter) {
        stand.neu("quellen")
                .put("id", "Fläche")
                .put("hoehe", hoehe)
                .put("lwa_je_m2", jeQuadratmeter)
                .set("umriss", umriss);
    }

    @Angenommen(
            "ein Parkplatz für {string} bei {punkte} mit {zahl} Stellplätzen und {zahl} Bewegungen je Platz und Stunde")
    public void parkplatz(String art, ArrayNode lage, double plaetze, double bewegungen) {
        stand.neu("quellen")
                .put("id", "Parkplatz")
                .putObject("parkplatz")
                .put("art", art)
                .put("stellplaetze", plaetze)
                .put("bewegungen", bewegungen);
        stand.quelle().set("lage", lage.get(0));
    }

    @Angenommen("sie hat von 63 Hz aufwärts die Oktavpegel {zahlen} dB")
    public void spektrum(List<Double> pegel) {
        stand.quelle().remove("lwa");
        ObjectNode oktaven = stand.quelle().putObject("lw_oktav");
        Iterator<Double> werte = pegel.iterator();
        Stream.of(Oktave.values())
                .limit(pegel.size())
                .forEach(oktave -> oktaven.put(Integer.toString(oktave.frequenz()), werte.next()));
    }

    @Angenommen("{word} dämpft ihren Schall um {pegel}")
    public void pauschal(String art, double pegel) {
        stand.amOrt(art, pegel);
    }

    private ObjectNode hindernis(double hoehe) {
        return stand.neu(HINDERNISSE)
                .put("id", "Hindernis " + stand.fall().get(HINDERNISSE).size())
                .put("hoehe", hoehe);
    }
}
