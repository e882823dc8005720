package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.ergebnis.Pruefung;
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

/** Steps for what only DIN 45691 knows. Lists of figures follow the order of the Teilflächen. */
public final class KontingentSchritte {
    private static final String TEILFLAECHEN = "teilflaechen";
    private static final String UMRISS = "umriss";
    private static final String ZUSATZ = "zusatzkontingent";

    private final Pruefstand stand;

    public KontingentSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("die Teilfläche {string} mit dem Umriss {punkte}")
    public void teilflaeche(String id, ArrayNode umriss) {
        stand.neu(TEILFLAECHEN).put("id", id).putArray(UMRISS).add(umriss);
    }

    @Angenommen("sie hat das Loch {punkte}")
    public void loch(ArrayNode ring) {
        stand.letzter(TEILFLAECHEN).withArrayProperty(UMRISS).add(ring);
    }

    @Angenommen("der Plan setzt {zeit} als Emissionskontingent {zahlen} dB fest")
    public void lek(String zeit, List<Double> werte) {
        setze(zeit, werte, teilflaeche -> stand.stilleTabelle(teilflaeche, "lek"));
    }

    @Angenommen("der Plan setzt {zeit} für das Gebiet {string} als Emissionskontingent {zahlen} dB fest")
    public void lekJeGebiet(String zeit, String gebiet, List<Double> werte) {
        setze(zeit, werte, teilflaeche -> stand.stilleTabelle(teilflaeche.withObjectProperty("lek_je_gebiet"), gebiet));
    }

    @Angenommen("der Plan setzt {zeit} für {string} als Immissionskontingent {zahlen} dB fest")
    public void lik(String zeit, String ort, List<Double> werte) {
        setze(zeit, werte, teilflaeche -> stand.stilleTabelle(teilflaeche.withObjectProperty("lik"), ort));
    }

    @Angenommen("zur Vorbelastung {zeit} schweigt der Plan")
    public void vorbelastungUnbekannt(String zeit) {
        stand.ort().withObjectProperty("vorbelastung").remove(zeit);
    }

    @Angenommen("der Plan schließt nichts aus")
    public void nichtsAusgeschlossen() {
        ausgeschlossen("nichts");
    }

    @Angenommen("der Plan schließt die {word} aus")
    public void ausgeschlossen(String was) {
        stand.fall().withArrayProperty("ausgeschlossen").add(was);
    }

    @Angenommen("der Plan setzt ein {word} fest")
    public void baugebiet(String gebiet) {
        stand.fall().put("baugebiet", gebiet);
    }

    @Angenommen("ein weiterer Teil des Baugebiets ist {nicht}frei von Kontingenten")
    public void unbeschraenkt(boolean frei) {
        stand.fall().put("unbeschraenkter_teil", frei);
    }

    @Angenommen("ein Immissionsort im Gebiet {string} bei {punkte}")
    public void immissionsort(String gebiet, ArrayNode lage) {
        new FallSchritte(stand).immissionsort(gebiet);
        stand.ort().set("lage", lage.get(0));
    }

    @Angenommen("er gehört zum Gebiet {string}")
    public void gebietsname(String name) {
        stand.ort().put("gebietsname", name);
    }

    @Angenommen("ein Gesamt-Immissionswert von {pegel} {zeit}")
    public void gesamtImmissionswert(double pegel, String zeit) {
        stand.ort().withObjectProperty("gesamt_immissionswert").put(zeit, pegel);
    }

    @Angenommen("für ihn gilt ein Zusatzkontingent von {pegel} {zeit}")
    public void zusatzAmOrt(double pegel, String zeit) {
        stand.ort().withObjectProperty(ZUSATZ).put(zeit, pegel);
    }

    @Angenommen("der Bezugspunkt der Sektoren liegt bei {punkte}")
    public void bezugspunkt(ArrayNode lage) {
        stand.block("sektoren").set("bezugspunkt", lage.get(0));
    }

    @Angenommen("der Sektor {string} von {zahl}° bis {zahl}°")
    public void sektor(String id, double von, double bis) {
        sektoren().addObject().put("id", id).put("von", von).put("bis", bis);
    }

    @Angenommen("der Sektor {string} von {zahl}° bis {zahl}° mit {pegel} Zusatzkontingent {zeit}")
    public void sektorMitZusatz(String id, double von, double bis, double pegel, String zeit) {
        sektor(id, von, bis);
        letzterSektor().putObject(ZUSATZ).put(zeit, pegel);
    }

    @Angenommen("dieser Eintrag gilt nur für {string}")
    public void nurFuer(String teilflaeche) {
        letzterSektor().withArrayProperty(TEILFLAECHEN).add(teilflaeche);
    }

    @Angenommen("das Vorhaben belegt die Teilfläche {string}")
    public void ganzeTeilflaeche(String id) {
        grundstueck().put("teilflaeche", id);
    }

    @Angenommen("das Vorhaben belegt die Fläche {punkte}")
    public void flaeche(ArrayNode umriss) {
        grundstueck().set(UMRISS, umriss);
    }

    @Angenommen("die Quellen auf {string} verursachen dort {pegel} {zeit}")
    public void pegelJeTeilflaeche(String id, double pegel, String zeit) {
        stand.stilleTabelle(stand.ort().withObjectProperty("beurteilungspegel_je_teilflaeche"), id)
                .put(zeit, pegel);
    }

    @Dann("betragen die Immissionskontingente {pruefung} {zahlen} dB, auf {pegel} genau")
    public void immissionskontingente(Zeilenwahl wahl, List<Double> soll, double toleranz) {
        vergleiche(soll, teilpegel(wahl), toleranz);
    }

    @Dann("liegen die Immissionskontingente {pruefung} um {zahlen} dB unter {pegel}, auf {pegel} genau")
    public void differenzen(Zeilenwahl wahl, List<Double> soll, double lek, double toleranz) {
        vergleiche(soll, teilpegel(wahl).stream().map(pegel -> lek - pegel).toList(), toleranz);
    }

    @Dann("beträgt ihre Summe {pruefung} {pegel}, auf {pegel} genau")
    public void summe(Zeilenwahl wahl, double soll, double toleranz) {
        vergleiche(
                List.of(soll),
                Stream.ofNullable(zeile(wahl).pegel())
                        .map(BigDecimal::doubleValue)
                        .toList(),
                toleranz);
    }

    @Dann("beträgt der Richtwert {pruefung} {pegel}, auf {pegel} genau")
    public void richtwert(Zeilenwahl wahl, double soll, double toleranz) {
        vergleiche(
                List.of(soll),
                Stream.ofNullable(zeile(wahl).richtwert())
                        .map(BigDecimal::doubleValue)
                        .toList(),
                toleranz);
    }

    private void setze(String zeit, List<Double> werte, UnaryOperator<ObjectNode> tabelle) {
        ArrayNode teilflaechen = stand.fall().withArrayProperty(TEILFLAECHEN);
        if (werte.size() > teilflaechen.size()) {
            throw new AssertionError("Der Schritt nennt mehr Werte, als es Teilflächen gibt.");
        }
        for (int i = 0; i < werte.size(); i++) {
            tabelle.apply((ObjectNode) teilflaechen.get(i)).put(zeit, werte.get(i));
        }
    }

    private ArrayNode sektoren() {
        return stand.block("sektoren").withArrayProperty("liste");
    }

    private ObjectNode letzterSektor() {
        if (sektoren().isEmpty()) {
            throw new AssertionError("Dieser Schritt braucht davor einen Sektor.");
        }
        return (ObjectNode) sektoren().get(sektoren().size() - 1);
    }

    private ObjectNode grundstueck() {
        return stand.block("vorhaben").withArrayProperty("flaechen").addObject();
    }

    private Pruefung zeile(Zeilenwahl wahl) {
        return wahl.in(stand.ergebnis()).orElseThrow(() -> ErgebnisSchritte.pruefungFehlt(stand.ergebnis()));
    }

    private List<Double> teilpegel(Zeilenwahl wahl) {
        List<String> namen = stand.fall().withArrayProperty(TEILFLAECHEN).findValuesAsText("id");
        return zeile(wahl).teilpegel().stream()
                .sorted(Comparator.comparingInt(teil -> namen.indexOf(teil.quelle())))
                .map(teil -> teil.pegel().doubleValue())
                .toList();
    }

    private static void vergleiche(List<Double> soll, List<Double> ist, double toleranz) {
        if (soll.size() != ist.size()
                || IntStream.range(0, soll.size())
                        .anyMatch(i -> Math.abs(soll.get(i) - ist.get(i)) > toleranz + 1e-9)) {
            throw new AssertionError("Erwartet: " + text(soll) + ", erhalten: " + text(ist));
        }
    }

    private static String text(List<Double> werte) {
        return German.quote(werte.stream().map(wert -> German.number(wert)).collect(Collectors.joining("; ")));
    }
}
