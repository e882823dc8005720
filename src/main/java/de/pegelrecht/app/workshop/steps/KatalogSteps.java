package de.pegelrecht.app.workshop.steps;

import static de.pegelrecht.app.workshop.steps.Expectations.expectPegel;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.text.German;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.math.BigDecimal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Steps for sources from the catalogue. What they expect is about the last such source. */
public record KatalogSteps(ScenarioCase scenario) {
    @Angenommen("eine Quelle {string} aus dem Katalog")
    public void quelle(String art) {
        scenario.add("quellen").put("id", art).putObject("katalog").put("art", art);
    }

    /** {@code keys} is a list such as {@code nutzung: hotel; betten: 80}. */
    @Angenommen("eine Quelle {string} aus dem Katalog mit {string}")
    public void quelleWith(String art, String keys) {
        quelle(art);
        ObjectNode katalog = scenario.quelle().withObjectProperty("katalog");
        for (String pair : keys.split(";", -1)) {
            int colon = pair.indexOf(':');
            if (colon > 0) {
                katalog.put(
                        pair.substring(0, colon).strip(),
                        pair.substring(colon + 1).strip());
            } else if (!pair.isBlank()) {
                throw new AssertionError("Schreiben Sie " + German.quote(pair) + " in der Form „name: wert“.");
            }
        }
    }

    @Angenommen("sie steht ohne Höhe bei {zahl} m Ost und {zahl} m Nord")
    public void position(double east, double north) {
        scenario.quelle().putArray("lage").add(east).add(north);
    }

    @Angenommen("ihre eigene Schallleistung ist {pegel}")
    public void ownPower(double level) {
        scenario.quelle().put("lwa", level);
    }

    @Dann("hat sie im Betrieb eine Schallleistung von {pegel}")
    public void power(double expected) {
        expectPegel(expected, used().lwa());
    }

    @Dann("hat sie je Vorgang und Stunde eine Schallleistung von {pegel}")
    public void powerOfOne(double expected) {
        expectPegel(expected, used().lwaJeVorgang());
    }

    /** Each is a number or a dash for one that is unknown. */
    @Dann("gelten für Impulse {string}, für Töne {string} und als Spitze {string}")
    public void surcharges(String ki, String kt, String peak) {
        expect(ki, used().ki());
        expect(kt, used().kt());
        expect(peak, used().lwaMax());
    }

    @Dann("gilt als ihre Höhe {string}")
    public void height(String metres) {
        expect(metres, used().hoehe());
    }

    @Dann("nennt ihr Rechenweg {string}")
    public void derivation(String words) {
        String text = String.join(" ", used().herleitung()).replace('\u00a0', ' ');
        if (!text.contains(words)) {
            throw new AssertionError("Erwartet war " + German.quote(words) + ", der Rechenweg lautet aber: " + text);
        }
    }

    private static void expect(String expected, @Nullable BigDecimal actual) {
        if (!expected.matches("[-–]")) {
            expectPegel(Double.parseDouble(expected.replace(',', '.')), actual);
        } else if (actual != null) {
            throw new AssertionError("Erwartet war kein Wert, angesetzt ist aber " + German.number(actual) + ".");
        }
    }

    private Katalogquelle used() {
        List<Katalogquelle> all = scenario.ergebnis().katalog();
        if (all == null) {
            throw new AssertionError("Das Ergebnis nennt keine Quelle aus dem Katalog.");
        }
        return all.get(all.size() - 1);
    }
}
