package de.pegelrecht.app.workshop.steps.regulation;

import static de.pegelrecht.app.workshop.steps.Expectations.expectEqual;
import static de.pegelrecht.app.workshop.steps.Expectations.expectPegel;
import static de.pegelrecht.app.workshop.steps.Expectations.expectText;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.text.Spelling;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import io.cucumber.java.de.Wenn;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps for the search for quotas. Lists of figures follow the order of the Teilflächen or the sectors. */
public final class KontingentierungSteps {
    private final ScenarioCase scenario;
    private @Nullable Kontingentierung vorschlag;

    public KontingentierungSteps(ScenarioCase scenario) {
        this.scenario = scenario;
    }

    @Angenommen("{string} soll {zeit} {zahl} bis {zahl} dB bekommen")
    public void bounds(String teilflaeche, String zeit, double from, double to) {
        for (JsonNode each : scenario.fall().withArrayProperty("teilflaechen")) {
            if (each.get("id").asText().equals(teilflaeche)) {
                ((ObjectNode) each).withObjectProperty("lek_min").put(zeit, from);
                ((ObjectNode) each).withObjectProperty("lek_max").put(zeit, to);
            }
        }
    }

    @Wenn("^die Kontingente mit dem Ziel (gleichmäßig|Summe) gesucht werden$")
    public void search(String ziel) {
        vorschlag = scenario.kontingentiere(ziel.equals("Summe") ? Ziel.SUMME : Ziel.GLEICHMAESSIG);
    }

    @Dann("lauten die Kontingente {zeit} {zahlen} dB")
    public void kontingente(String zeit, List<Double> expected) {
        values(zeit, expected, vorschlag().teilflaechen().stream().map(Kontingentierung.Flaeche::lek));
    }

    @Dann("lauten die Zusatzkontingente {zeit} {zahlen} dB")
    public void zusatzkontingente(String zeit, List<Double> expected) {
        values(zeit, expected, vorschlag().sektoren().stream().map(Kontingentierung.Sektor::zusatzkontingent));
    }

    @Dann("beträgt die Schallleistung des Plangebiets {zeit} {pegel}")
    public void schallleistung(String zeit, double expected) {
        expectPegel(
                expected,
                vorschlag().schallleistung().stream()
                        .filter(each -> Spelling.ofConstant(each.zeit()).equals(zeit))
                        .map(each -> BigDecimal.valueOf(each.pegel()))
                        .findFirst()
                        .orElse(null));
    }

    @Dann("ergibt die Gegenprobe {string}")
    public void gegenprobe(String urteil) {
        expectEqual(urteil, vorschlag().ergebnis().text());
    }

    @Dann("nennt der {int}. Absatz der Festsetzung {string}")
    public void paragraph(int number, String text) {
        expectText(
                true,
                text,
                vorschlag().festsetzung().stream().skip(Math.max(0, number - 1)).limit(1));
    }

    @Dann("hat der Vorschlag {ein} Satz mit {string}")
    public void sentence(boolean present, String text) {
        expectText(
                present,
                text,
                Stream.concat(
                        vorschlag().festsetzung().stream(),
                        vorschlag().hinweise().stream().map(Vermerk::text)));
    }

    private static void values(String zeit, List<Double> expected, Stream<Kontingentierung.Werte> values) {

        String actual = values.map(each -> Objects.toString(zeit.equals("tag") ? each.tag() : each.nacht(), "keine"))
                .collect(Collectors.joining("; "));
        expectEqual(KontingentSteps.text(expected), actual);
    }

    private Kontingentierung vorschlag() {
        if (vorschlag == null) {
            throw new AssertionError("Dieser Schritt braucht davor die Suche nach den Kontingenten.");
        }
        return vorschlag;
    }
}
