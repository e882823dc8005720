package de.pegelrecht.app.workshop.steps.regulation;

import static de.pegelrecht.app.workshop.steps.Expectations.expect;
import static de.pegelrecht.app.workshop.steps.Expectations.expectText;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.app.workshop.steps.FallSteps;
import de.pegelrecht.app.workshop.steps.RowSelector;
import de.pegelrecht.app.workshop.steps.ScenarioCase;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.report.ShownRow;
import de.pegelrecht.report.Wording;
import de.pegelrecht.text.German;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.math.BigDecimal;
import java.util.Comparator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps for what only DIN 45691 knows. Lists of figures follow the order of the Teilflächen. */
public record KontingentSteps(ScenarioCase scenario) {
    private static final String TEILFLAECHEN = "teilflaechen";
    private static final String UMRISS = "umriss";
    private static final String ZUSATZ = "zusatzkontingent";

    @Angenommen("die Teilfläche {string} mit dem Umriss {punkte}")
    public void teilflaeche(String id, ArrayNode outline) {
        scenario.add(TEILFLAECHEN).put("id", id).putArray(UMRISS).add(outline);
    }

    @Angenommen("sie hat das Loch {punkte}")
    public void hole(ArrayNode ring) {
        scenario.last(TEILFLAECHEN).withArrayProperty(UMRISS).add(ring);
    }

    @Angenommen("der Plan setzt {zeit} als Emissionskontingent {zahlen} dB fest")
    public void lek(String zeit, List<Double> values) {
        assign(zeit, values, teilflaeche -> scenario.silentTable(teilflaeche, "lek"));
    }

    @Angenommen("der Plan setzt {zeit} für das Gebiet {string} als Emissionskontingent {zahlen} dB fest")
    public void lekPerGebiet(String zeit, String gebiet, List<Double> values) {
        assign(
                zeit,
                values,
                teilflaeche -> scenario.silentTable(teilflaeche.withObjectProperty("lek_je_gebiet"), gebiet));
    }

    @Angenommen("der Plan setzt {zeit} für {string} als Immissionskontingent {zahlen} dB fest")
    public void lik(String zeit, String ort, List<Double> values) {
        assign(zeit, values, teilflaeche -> scenario.silentTable(teilflaeche.withObjectProperty("lik"), ort));
    }

    @Angenommen("zur Vorbelastung {zeit} schweigt der Plan")
    public void unknownVorbelastung(String zeit) {
        scenario.ort().withObjectProperty("vorbelastung").remove(zeit);
    }

    @Angenommen("der Plan beschränkt die Geräusche nur {zeit}")
    public void onlyAt(String zeit) {
        scenario.fall().put("kontingentiert", zeit);
    }

    @Angenommen("das Emissionskontingent {zeit} ist unbekannt")
    public void unknownLek(String zeit) {
        scenario.last(TEILFLAECHEN).withObjectProperty("lek").remove(zeit);
    }

    @Angenommen("sie gehört zur Teilfläche {string}")
    public void quelleOn(String teilflaeche) {
        scenario.quelle().put("teilflaeche", teilflaeche);
    }

    @Angenommen("der Plan schließt nichts aus")
    public void nothingExcluded() {
        excluded("nichts");
    }

    @Angenommen("der Plan schließt die {word} aus")
    public void excluded(String what) {
        scenario.fall().withArrayProperty("ausgeschlossen").add(what);
    }

    @Angenommen("der Plan setzt ein {word} fest")
    public void baugebiet(String gebiet) {
        scenario.fall().put("baugebiet", gebiet);
    }

    @Angenommen("ein weiterer Teil des Baugebiets ist {nicht}frei von Kontingenten")
    public void unrestricted(boolean free) {
        scenario.fall().put("unbeschraenkter_teil", free);
    }

    @Angenommen("ein Immissionsort im Gebiet {string} bei {punkte}")
    public void immissionsort(String gebiet, ArrayNode position) {
        new FallSteps(scenario).immissionsort(gebiet);
        scenario.ort().set("lage", position.get(0));
    }

    @Angenommen("er gehört zum Gebiet {string}")
    public void gebietsname(String name) {
        scenario.ort().put("gebietsname", name);
    }

    @Angenommen("ein Gesamt-Immissionswert von {pegel} {zeit}")
    public void gesamtImmissionswert(double pegel, String zeit) {
        scenario.ort().withObjectProperty("gesamt_immissionswert").put(zeit, pegel);
    }

    @Angenommen("für ihn gilt ein Zusatzkontingent von {pegel} {zeit}")
    public void zusatzkontingentAtOrt(double pegel, String zeit) {
        scenario.ort().withObjectProperty(ZUSATZ).put(zeit, pegel);
    }

    @Angenommen("der Bezugspunkt der Sektoren liegt bei {punkte}")
    public void bezugspunkt(ArrayNode position) {
        scenario.block("sektoren").set("bezugspunkt", position.get(0));
    }

    @Angenommen("der Sektor {string} von {zahl}° bis {zahl}°")
    public void sektor(String id, double from, double to) {
        sektoren().addObject().put("id", id).put("von", from).put("bis", to);
    }

    @Angenommen("der Sektor {string} von {zahl}° bis {zahl}° mit {pegel} Zusatzkontingent {zeit}")
    public void sektorWithZusatzkontingent(String id, double from, double to, double pegel, String zeit) {
        sektor(id, from, to);
        lastSektor().putObject(ZUSATZ).put(zeit, pegel);
    }

    @Angenommen("dieser Eintrag gilt nur für {string}")
    public void onlyFor(String teilflaeche) {
        lastSektor().withArrayProperty(TEILFLAECHEN).add(teilflaeche);
    }

    @Angenommen("das Vorhaben belegt die Teilfläche {string}")
    public void wholeTeilflaeche(String id) {
        grundstueck().put("teilflaeche", id);
    }

    @Angenommen("das Vorhaben belegt die Fläche {punkte}")
    public void area(ArrayNode outline) {
        grundstueck().set(UMRISS, outline);
    }

    @Angenommen("die Quellen auf {string} verursachen dort {pegel} {zeit}")
    public void pegelPerTeilflaeche(String id, double pegel, String zeit) {
        scenario.silentTable(scenario.ort().withObjectProperty("beurteilungspegel_je_teilflaeche"), id)
                .put(zeit, pegel);
    }

    @Dann("betragen die Immissionskontingente {pruefung} {zahlen} dB, auf {pegel} genau")
    public void immissionskontingente(RowSelector selector, List<Double> expected, double tolerance) {
        compare(expected, teilpegel(selector), tolerance);
    }

    @Dann("liegen die Immissionskontingente {pruefung} um {zahlen} dB unter {pegel}, auf {pegel} genau")
    public void differences(RowSelector selector, List<Double> expected, double lek, double tolerance) {
        compare(expected, teilpegel(selector).stream().map(pegel -> lek - pegel).toList(), tolerance);
    }

    @Dann("zeigt die Tabelle {pruefung} {string}")
    public void shown(RowSelector selector, String expected) {
        Pruefung row = scenario.row(selector);
        ShownRow shown = ShownRow.of(row);
        String cells = String.join(" / ", shown.subject(), Wording.pegel(row), Wording.number(shown.richtwert()));
        expectText(true, expected, Stream.of(cells));
    }

    @Dann("beträgt ihre Summe {pruefung} {pegel}, auf {pegel} genau")
    public void sum(RowSelector selector, double expected, double tolerance) {
        compare(List.of(expected), listOf(scenario.row(selector).pegel()), tolerance);
    }

    @Dann("beträgt der Richtwert {pruefung} {pegel}, auf {pegel} genau")
    public void richtwert(RowSelector selector, double expected, double tolerance) {
        compare(List.of(expected), listOf(scenario.row(selector).richtwert()), tolerance);
    }

    private void assign(String zeit, List<Double> values, UnaryOperator<ObjectNode> table) {
        ArrayNode teilflaechen = scenario.fall().withArrayProperty(TEILFLAECHEN);
        if (values.size() > teilflaechen.size()) {
            throw new AssertionError("Der Schritt nennt mehr Werte, als es Teilflächen gibt.");
        }
        for (int i = 0; i < values.size(); i++) {
            ObjectNode levels = table.apply((ObjectNode) teilflaechen.get(i));
            if (scenario.fall().has("kontingentiert")) {
                levels.removeAll();
            }
            levels.put(zeit, values.get(i));
        }
    }

    private ArrayNode sektoren() {
        return scenario.block("sektoren").withArrayProperty("liste");
    }

    private ObjectNode lastSektor() {
        if (sektoren().isEmpty()) {
            throw new AssertionError("Dieser Schritt braucht davor einen Sektor.");
        }
        return (ObjectNode) sektoren().get(sektoren().size() - 1);
    }

    private ObjectNode grundstueck() {
        return scenario.block("vorhaben").withArrayProperty("flaechen").addObject();
    }

    private List<Double> teilpegel(RowSelector selector) {
        List<String> names = scenario.fall().withArrayProperty(TEILFLAECHEN).findValuesAsText("id");
        return scenario.row(selector).teilpegel().stream()
                .sorted(Comparator.comparingInt(part -> names.indexOf(part.quelle())))
                .map(part -> part.pegel().doubleValue())
                .toList();
    }

    private static List<Double> listOf(@Nullable BigDecimal value) {
        return value == null ? List.of() : List.of(value.doubleValue());
    }

    private static void compare(List<Double> expected, List<Double> actual, double tolerance) {
        boolean close = expected.size() == actual.size()
                && IntStream.range(0, expected.size())
                        .noneMatch(i -> Math.abs(expected.get(i) - actual.get(i)) > tolerance + 1e-9);
        expect(close, text(expected), text(actual));
    }

    static String text(List<Double> values) {
        return values.stream().map(German::number).collect(Collectors.joining("; "));
    }
}
