package de.pegelrecht.werkstatt;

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
public final class MessSchritte {
    private static final String MESSUNG = "messung";
    private static final String DATEI = "messung.csv";
    private static final String MOMENT = "(\\d\\d\\.\\d\\d\\.\\d{4} \\d\\d:\\d\\d)";
    private static final String PEGEL = "(\\d+(?:,\\d+)?) dB\\(A\\)";
    private static final ZoneId ZONE = ZoneId.of("Europe/Berlin");

    /** What the meter shows in one row; an empty text is a value that it does not record. */
    private record Zeile(String laeq, String lafmax, String lceq, boolean uebersteuert) {}

    private final Pruefstand stand;
    private final NavigableMap<Instant, Zeile> zeilen = new TreeMap<>();
    private int sekunden = 60;
    private @Nullable ObjectNode messung;

    public MessSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("^(dort|für die Quelle) zeichnet ein Messgerät alle (\\d+) Sekunden auf$")
    public void geraet(String wo, int takt) {
        sekunden = takt;
        messung = (wo.equals("dort") ? stand.ort() : stand.quelle())
                .putObject(MESSUNG)
                .put("datei", DATEI);
    }

    @Angenommen("^es zeigt vom " + MOMENT + " bis zum " + MOMENT + " " + PEGEL + "(?: mit Spitzen von " + PEGEL
            + ")?(?: und (\\d+) dB\\(C\\))?( und ist übersteuert)?$")
    public void zeigt(
            String von,
            String bis,
            String laeq,
            @Nullable String lafmax,
            @Nullable String lceq,
            @Nullable String uebersteuert) {
        for (Instant jetzt = moment(von); jetzt.isBefore(moment(bis)); jetzt = jetzt.plusSeconds(sekunden)) {
            zeilen.put(
                    jetzt,
                    new Zeile(
                            laeq, requireNonNullElse(lafmax, ""), requireNonNullElse(lceq, ""), uebersteuert != null));
        }
        schreibe();
    }

    @Angenommen("^es fällt vom " + MOMENT + " bis zum " + MOMENT + " aus$")
    public void faelltAus(String von, String bis) {
        zeilen.subMap(moment(von), moment(bis)).clear();
        schreibe();
    }

    @Angenommen("^in der Zeile vom " + MOMENT + " steht (?:als Mittelungspegel \"(.*)\" und )?als Spitze \"(.*)\"$")
    public void zelle(String wann, @Nullable String laeq, String lafmax) {
        zeilen.computeIfPresent(
                moment(wann),
                (zeit, alt) -> new Zeile(requireNonNullElse(laeq, alt.laeq()), lafmax, alt.lceq(), alt.uebersteuert()));
        schreibe();
    }

    @Angenommen("die Zeit von {string} bis {string} ist ausgeschlossen")
    public void ausschluss(String von, String bis) {
        messung()
                .withArrayProperty("ausschluss")
                .addObject()
                .put("von", von)
                .put("bis", bis)
                .put("grund", "Fremdgeräusch");
    }

    @Angenommen("während der Messung lief die Anlage {tage} von {uhrzeit} bis {uhrzeit} Uhr")
    public void betrieb(String tage, String von, String bis) {
        messung()
                .withArrayProperty("betrieb")
                .addObject()
                .put("tage", tage)
                .put("von", von)
                .put("bis", bis);
    }

    @Angenommen("das gemessene Geräusch ist {nicht}impulshaltig")
    public void impulse(boolean ja) {
        messung().put("impulshaltig", ja);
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
    public void wetter(double korrektur) {
        messung().put("cmet", korrektur);
    }

    @Angenommen("der Fall spielt in {string}")
    public void bundesland(String land) {
        stand.fall().put("bundesland", land);
    }

    @Angenommen("der {datum} ist dort Feiertag")
    public void feiertag(String datum) {
        stand.fall().withArrayProperty("feiertage").add(datum);
    }

    @Angenommen("der {datum} ist dort kein Feiertag")
    public void keinFeiertag(String datum) {
        stand.fall().withArrayProperty("keine_feiertage").add(datum);
    }

    @Dann("ist {pruefung} der Zeitraum {string} maßgeblich")
    public void zeitraum(Zeilenwahl wahl, String text) {
        ErgebnisSchritte.enthaelt(true, text, wahl.in(stand.ergebnis()).map(Pruefung::zeitraum).stream());
    }

    private void schreibe() {
        boolean mitSpitze =
                zeilen.values().stream().anyMatch(zeile -> !zeile.lafmax().isEmpty());
        boolean mitC = zeilen.values().stream().anyMatch(zeile -> !zeile.lceq().isEmpty());
        StringBuilder text =
                new StringBuilder("Zeit;LAeq" + (mitSpitze ? ";LAFmax" : "") + (mitC ? ";LCeq" : "") + ";Overload\n");
        zeilen.forEach((zeit, zeile) -> text.append(DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(zeit.atZone(ZONE)))
                .append(';')
                .append(zeile.laeq())
                .append(mitSpitze ? ";" + zeile.lafmax() : "")
                .append(mitC ? ";" + zeile.lceq() : "")
                .append(zeile.uebersteuert() ? ";ja\n" : ";\n"));
        stand.legeBei(DATEI, text.toString());
    }

    private ObjectNode messung() {
        stand.fall();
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
