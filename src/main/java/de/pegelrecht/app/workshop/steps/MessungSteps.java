package de.pegelrecht.app.workshop.steps;

import static de.pegelrecht.app.workshop.steps.Expectations.expectText;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.ergebnis.Pruefung;
import io.cucumber.java.de.Angenommen;
import io.cucumber.java.de.Dann;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Steps that describe a meter's log. It is written as a table and goes through the real reader. */
public final class MessungSteps {
    private static final String MESSUNG = "messung";
    private static final String FILE = "messung.csv";
    private static final String MOMENT = "(\\d\\d\\.\\d\\d\\.\\d{4} \\d\\d:\\d\\d)";
    private static final String PEGEL = "(\\d+(?:,\\d+)?) dB\\(A\\)";
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    /** What the meter shows in one row; an empty text is a value that it does not record. */
    private record Row(String laeq, String lafmax, String lceq, boolean overloaded) {}

    private final ScenarioCase scenario;
    private final NavigableMap<Instant, Row> rows = new TreeMap<>();
    private int seconds = 60;
    private String maximumHeading = "LAFmax";
    private @Nullable ObjectNode messung;

    public MessungSteps(ScenarioCase scenario) {
        this.scenario = scenario;
    }

    @Angenommen("^(dort|für die Quelle|am Ersatzort) zeichnet ein Messgerät alle (\\d+) Sekunden auf$")
    public void meter(String where, int interval) {
        seconds = interval;
        messung = (where.equals("dort")
                        ? scenario.ort()
                        : scenario.last(where.equals("am Ersatzort") ? "ersatzmessungen" : "quellen"))
                .putObject(MESSUNG)
                .put("datei", FILE);
    }

    @Angenommen("^es zeigt vom " + MOMENT + " bis zum " + MOMENT + " " + PEGEL + "(?: mit Spitzen von " + PEGEL
            + ")?(?: und (\\d+) dB\\(C\\))?( und ist übersteuert)?$")
    public void shows(
            String from,
            String to,
            String laeq,
            @Nullable String lafmax,
            @Nullable String lceq,
            @Nullable String overloaded) {
        for (Instant now = moment(from); now.isBefore(moment(to)); now = now.plusSeconds(seconds)) {
            rows.put(
                    now,
                    new Row(laeq, requireNonNullElse(lafmax, ""), requireNonNullElse(lceq, ""), overloaded != null));
        }
        write();
    }

    @Angenommen("^es fällt vom " + MOMENT + " bis zum " + MOMENT + " aus$")
    public void dropsOut(String from, String to) {
        rows.subMap(moment(from), moment(to)).clear();
        write();
    }

    @Angenommen("^in der Zeile vom " + MOMENT + " steht (?:als Mittelungspegel \"(.*)\" und )?als Spitze \"(.*)\"$")
    public void cell(String when, @Nullable String laeq, String lafmax) {
        rows.computeIfPresent(
                moment(when),
                (zeit, old) -> new Row(requireNonNullElse(laeq, old.laeq()), lafmax, old.lceq(), old.overloaded()));
        write();
    }

    @Angenommen("die Spalte der Spitzen heißt {string}")
    public void maximumHeading(String heading) {
        maximumHeading = heading;
        write();
    }

    @Angenommen("die Zeit von {string} bis {string} ist ausgeschlossen")
    public void ausschluss(String from, String to) {
        messung()
                .withArrayProperty("ausschluss")
                .addObject()
                .put("von", from)
                .put("bis", to)
                .put("grund", "Fremdgeräusch");
    }

    @Angenommen("während der Messung lief die Anlage {tage} von {uhrzeit} bis {uhrzeit} Uhr")
    public void betrieb(String days, String from, String to) {
        ScenarioCase.addTime(messung(), "betrieb", days, from, to);
    }

    @Angenommen("das gemessene Geräusch ist {nicht}impulshaltig")
    public void impulse(boolean yes) {
        messung().put("impulshaltig", yes);
    }

    @Angenommen("das gemessene Geräusch bekommt {pegel} für Töne")
    public void toene(double zuschlag) {
        messung().put("kt", zuschlag);
    }

    @Angenommen("das gemessene Geräusch bekommt {pegel} für Impulse")
    public void impulszuschlag(double zuschlag) {
        messung().put("ki", zuschlag);
    }

    @Angenommen("vom gemessenen Pegel gehen {pegel} für das Wetter ab")
    public void weather(double correction) {
        messung().put("cmet", correction);
    }

    @Angenommen("der Fall spielt in {string}")
    public void bundesland(String land) {
        scenario.fall().put("bundesland", land);
    }

    @Angenommen("der {datum} ist dort Feiertag")
    public void feiertag(String date) {
        scenario.fall().withArrayProperty("feiertage").add(date);
    }

    @Angenommen("der {datum} ist dort kein Feiertag")
    public void noFeiertag(String date) {
        scenario.fall().withArrayProperty("keine_feiertage").add(date);
    }

    @Dann("ist {pruefung} der Zeitraum {string} maßgeblich")
    public void zeitraum(RowSelector selector, String text) {
        expectText(true, text, selector.find(scenario.ergebnis()).map(Pruefung::zeitraum).stream());
    }

    private void write() {
        boolean withLafmax =
                rows.values().stream().anyMatch(row -> !row.lafmax().isEmpty());
        boolean withLceq = rows.values().stream().anyMatch(row -> !row.lceq().isEmpty());
        StringBuilder text = new StringBuilder(
                "Zeit;LAeq" + (withLafmax ? ";" + maximumHeading : "") + (withLceq ? ";LCeq" : "") + ";Overload\n");
        rows.forEach((zeit, row) -> text.append(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(zeit.atZone(ZONE)))
                .append(';')
                .append(row.laeq())
                .append(withLafmax ? ";" + row.lafmax() : "")
                .append(withLceq ? ";" + row.lceq() : "")
                .append(row.overloaded() ? ";ja\n" : ";\n"));
        scenario.attach(FILE, text.toString());
    }

    private ObjectNode messung() {
        scenario.fall();
        if (messung == null) {
            throw new AssertionError("Dieser Schritt braucht davor ein Messgerät.");
        }
        return messung;
    }

    private static Instant moment(String text) {
        return LocalDateTime.parse(text, DateTimeFormatter.ofPattern("dd.MM.yyyy HH:mm"))
                .atZone(ZONE)
                .toInstant();
    }
}
