package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/**
 * One row of a dated table of values by area and time.
 *
 * @param tabelle the clause of the rule that states the row; other rules find the table by it
 * @param titel what the values mean, for the derivation; may be empty
 */
public record Tabellenzeile(
        String tabelle, String titel, List<Gebiet> gebiete, Map<Zeit, Double> werte, Geltung geltung)
        implements Erklaert {
    public Tabellenzeile tags(double wert) {
        return mit(Zeit.TAG, wert);
    }

    public Tabellenzeile morgens(double wert) {
        return mit(Zeit.MORGEN, wert);
    }

    public Tabellenzeile mittags(double wert) {
        return mit(Zeit.MITTAG, wert);
    }

    public Tabellenzeile abends(double wert) {
        return mit(Zeit.ABEND, wert);
    }

    public Tabellenzeile nachts(double wert) {
        return mit(Zeit.NACHT, wert);
    }

    public Tabellenzeile ab(String datum) {
        return new Tabellenzeile(tabelle, titel, gebiete, werte, geltung.ab(datum));
    }

    public Tabellenzeile bis(String datum) {
        return new Tabellenzeile(tabelle, titel, gebiete, werte, geltung.bis(datum));
    }

    /** Says what the values mean, where they are not plain limits. */
    public Tabellenzeile als(String bedeutung) {
        return new Tabellenzeile(tabelle, bedeutung, gebiete, werte, geltung);
    }

    /** A row that names no area applies to all of them. */
    public boolean gilt(@Nullable Gebiet gebiet, LocalDate tag) {
        return gebiet != null && (gebiete.isEmpty() || gebiete.contains(gebiet)) && geltung.umfasst(tag);
    }

    /** Some value of it lies below the other row's. */
    public boolean strengerAls(Tabellenzeile andere) {
        return werte.entrySet().stream()
                .anyMatch(eintrag ->
                        eintrag.getValue() < andere.werte.getOrDefault(eintrag.getKey(), eintrag.getValue()));
    }

    public double wert(Zeit zeit) {
        Double wert = werte.get(zeit);
        if (wert == null) {
            throw new RegelnFehlerhaft(
                    "Einer Zeile der Tabelle zu " + tabelle + " fehlt der Wert für " + German.quote(zeit.text()) + ".");
        }
        return wert;
    }

    @Override
    public String erklaerung() {
        StringJoiner text = new StringJoiner(", ", (titel.isEmpty() ? Satz.alsText(gebiete) : titel) + ": ", "");
        werte.forEach((zeit, wert) -> text.add(zeit.text() + " " + German.number(wert) + " dB"));
        return text + (geltung.equals(Geltung.IMMER) ? "." : " (" + geltung.text() + ").");
    }

    private Tabellenzeile mit(Zeit zeit, double wert) {
        Map<Zeit, Double> neu = new EnumMap<>(Zeit.class);
        neu.putAll(werte);
        neu.put(zeit, wert);
        return new Tabellenzeile(tabelle, titel, gebiete, neu, geltung);
    }
}
