package de.pegelrecht.werkstatt;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import de.pegelrecht.ergebnis.Kontingentierung;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.text.German;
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
public final class KontingentierenSchritte {
    private final Pruefstand stand;
    private @Nullable Kontingentierung vorschlag;

    public KontingentierenSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Angenommen("{string} soll {zeit} {zahl} bis {zahl} dB bekommen")
    public void grenzen(String teilflaeche, String zeit, double von, double bis) {
        for (JsonNode eine : stand.fall().withArrayProperty("teilflaechen")) {
            if (eine.get("id").asText().equals(teilflaeche)) {
                ((ObjectNode) eine).withObjectProperty("lek_min").put(zeit, von);
                ((ObjectNode) eine).withObjectProperty("lek_max").put(zeit, bis);
            }
        }
    }

    @Wenn("^die Kontingente mit dem Ziel (gleichmäßig|Summe) gesucht werden$")
    public void suche(String ziel) {
        vorschlag = stand.kontingentiere(ziel.equals("Summe") ? Ziel.SUMME : Ziel.GLEICHMAESSIG);
    }

    @Dann("lauten die Kontingente {zeit} {zahlen} dB")
    public void kontingente(String zeit, List<Double> soll) {
        werte(zeit, soll, vorschlag().teilflaechen().stream().map(Kontingentierung.Flaeche::lek));
    }

    @Dann("lauten die Zusatzkontingente {zeit} {zahlen} dB")
    public void zusatzkontingente(String zeit, List<Double> soll) {
        werte(zeit, soll, vorschlag().sektoren().stream().map(Kontingentierung.Sektor::zusatzkontingent));
    }

    @Dann("beträgt die Schallleistung des Plangebiets {zeit} {pegel}")
    public void schallleistung(String zeit, double soll) {
        ErgebnisSchritte.verlange(
                soll,
                vorschlag().schallleistung().stream()
                        .filter(eine -> Spelling.ofConstant(eine.zeit()).equals(zeit))
                        .map(eine -> BigDecimal.valueOf(eine.pegel()))
                        .findFirst()
                        .orElse(null));
    }

    @Dann("ergibt die Gegenprobe {string}")
    public void gegenprobe(String urteil) {
        ErgebnisSchritte.verlange(
                vorschlag().ergebnis().text().equals(urteil),
                urteil,
                vorschlag().ergebnis().text());
    }

    @Dann("nennt der {int}. Absatz der Festsetzung {string}")
    public void absatz(int nummer, String text) {
        ErgebnisSchritte.enthaelt(
                true,
                text,
                vorschlag().festsetzung().stream().skip(Math.max(0, nummer - 1)).limit(1));
    }

    @Dann("hat der Vorschlag {ein} Satz mit {string}")
    public void satz(boolean vorhanden, String text) {
        ErgebnisSchritte.enthaelt(
                vorhanden,
                text,
                Stream.concat(
                        vorschlag().festsetzung().stream(),
                        vorschlag().hinweise().stream().map(Vermerk::text)));
    }

    private static void werte(String zeit, List<Double> soll, Stream<Kontingentierung.Werte> werte) {
        String erwartet = soll.stream().map(German::number).collect(Collectors.joining("; "));
        String ist = werte.map(eine -> Objects.toString(zeit.equals("tag") ? eine.tag() : eine.nacht(), "keine"))
                .collect(Collectors.joining("; "));
        ErgebnisSchritte.verlange(ist.equals(erwartet), erwartet, ist);
    }

    private Kontingentierung vorschlag() {
        if (vorschlag == null) {
            throw new AssertionError("Dieser Schritt braucht davor die Suche nach den Kontingenten.");
        }
        return vorschlag;
    }
}
