package de.pegelrecht.werkstatt;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.text.German;
import io.cucumber.java.de.Dann;
import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Steps that state what the result must be. */
public final class ErgebnisSchritte {
    /** Scenarios give levels to 0.01 dB, as results do. */
    private static final double TOLERANZ = 0.011;

    private final Pruefstand stand;

    public ErgebnisSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Dann("lautet das Gesamtergebnis {string}")
    public void gesamtergebnis(String urteil) {
        Urteil ist = stand.ergebnis().ergebnis();
        verlange(ist.text().equals(urteil), urteil, ist.text());
    }

    @Dann("lautet das Ergebnis {pruefung} {string}")
    public void ergebnis(Zeilenwahl wahl, String urteil) {
        Pruefung zeile = zeile(wahl);
        verlange(
                zeile.ergebnis().text().equals(urteil), urteil, zeile.ergebnis().text() + ": " + zeile.begruendung());
    }

    @Dann("lautet das Ergebnis {pruefung} {string} nach {string}")
    public void ergebnisNach(Zeilenwahl wahl, String urteil, String fundstelle) {
        ergebnis(wahl, urteil);
        verlange(
                zeile(wahl).fundstelle().contains(fundstelle),
                fundstelle,
                zeile(wahl).fundstelle());
    }

    @Dann("beträgt der Pegel {pruefung} {pegel}")
    public void pegel(Zeilenwahl wahl, double pegel) {
        verlange(pegel, zeile(wahl).pegel());
    }

    @Dann("beträgt der gewertete Pegel {pruefung} {pegel}")
    public void vergleichspegel(Zeilenwahl wahl, double pegel) {
        verlange(pegel, zeile(wahl).vergleichspegel());
    }

    @Dann("beträgt die Gesamtbelastung {pruefung} {pegel}")
    public void gesamtpegel(Zeilenwahl wahl, double pegel) {
        verlange(pegel, zeile(wahl).gesamtpegel());
    }

    @Dann("beträgt der Richtwert {pruefung} {pegel}")
    public void richtwert(Zeilenwahl wahl, double pegel) {
        verlange(pegel, zeile(wahl).richtwert());
    }

    @Dann("nennt die Begründung {pruefung} {string}")
    public void begruendung(Zeilenwahl wahl, String text) {
        verlange(zeile(wahl).begruendung().contains(text), text, zeile(wahl).begruendung());
    }

    @Dann("nennt die Herleitung {pruefung} {nicht}{string}")
    public void herleitung(Zeilenwahl wahl, boolean vorhanden, String text) {
        enthaelt(
                vorhanden,
                text,
                zeile(wahl).herleitung().stream().map(schritt -> schritt.fundstelle() + ": " + schritt.text()));
    }

    @Dann("gibt es {pruefung} keine Prüfung")
    public void keinePruefung(Zeilenwahl wahl) {
        Optional<Pruefung> zeile = wahl.in(stand.ergebnis());
        verlange(
                zeile.isEmpty(),
                "keine Prüfung",
                zeile.map(Pruefung::begruendung).orElse(""));
    }

    @Dann("gibt es {ein} Hinweis mit {string}")
    public void hinweis(boolean vorhanden, String text) {
        vermerk(vorhanden, text, stand.ergebnis().hinweise());
    }

    @Dann("gibt es {ein} Auflage mit {string}")
    public void auflage(boolean vorhanden, String text) {
        vermerk(vorhanden, text, stand.ergebnis().auflagen());
    }

    @Dann("gibt es {ein} Annahme mit {string}")
    public void annahme(boolean vorhanden, String text) {
        vermerk(vorhanden, text, stand.ergebnis().annahmen());
    }

    @Dann("gibt es {ein} Vorbehalt mit {string}")
    public void vorbehalt(boolean vorhanden, String text) {
        enthaelt(vorhanden, text, stand.ergebnis().vorbehalte().stream().map(Vorbehalt::text));
    }

    @Dann("gibt es keinen Vorbehalt")
    public void keinVorbehalt() {
        vorbehalt(false, "");
    }

    @Dann("gibt es {ein} Rückfrage mit {string}")
    public void frage(boolean vorhanden, String text) {
        enthaelt(vorhanden, text, stand.ergebnis().fehlendeAngaben().stream().map(FehlendeAngabe::frage));
    }

    @Dann("wird der Fall zurückgewiesen mit {string}")
    public void zurueckgewiesen(String text) {
        try {
            verlange(false, "eine Fehlermeldung", stand.ergebnis().ergebnis().text());
        } catch (FallUnlesbar e) {
            enthaelt(true, text, e.fehler().stream().map(Fehler::meldung));
        }
    }

    private Pruefung zeile(Zeilenwahl wahl) {
        return wahl.in(stand.ergebnis()).orElseThrow(() -> pruefungFehlt(stand.ergebnis()));
    }

    static AssertionError pruefungFehlt(Ergebnis ergebnis) {
        return new AssertionError("Erwartet: diese Prüfung, erhalten: keine solche. Der Fall hat das Gesamtergebnis "
                + German.quote(ergebnis.ergebnis().text()) + ".");
    }

    private static void vermerk(boolean vorhanden, String text, List<Vermerk> vermerke) {
        enthaelt(vorhanden, text, vermerke.stream().map(vermerk -> vermerk.fundstelle() + ": " + vermerk.text()));
    }

    static void enthaelt(boolean soll, String gesucht, Stream<String> texte) {
        List<String> alle = texte.toList();
        verlange(
                alle.stream().anyMatch(text -> text.contains(gesucht)) == soll,
                (soll ? "" : "nichts mit ") + gesucht,
                alle.isEmpty() ? "nichts" : String.join("\n| ", alle));
    }

    static void verlange(double soll, @Nullable BigDecimal ist) {
        verlange(
                ist != null && Math.abs(ist.doubleValue() - soll) <= TOLERANZ,
                German.number(soll),
                ist == null ? "kein Wert" : German.number(ist));
    }

    static void verlange(boolean stimmt, String soll, String ist) {
        if (!stimmt) {
            throw new AssertionError("Erwartet: " + German.quote(soll) + ", erhalten: " + German.quote(ist));
        }
    }
}
