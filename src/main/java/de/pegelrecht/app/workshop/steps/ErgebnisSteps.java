package de.pegelrecht.app.workshop.steps;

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
public final class ErgebnisSteps {
    /** Scenarios give levels to 0.01 dB, as results do. */
    private static final double TOLERANCE = 0.011;

    private final ScenarioCase scenario;

    public ErgebnisSteps(ScenarioCase scenario) {
        this.scenario = scenario;
    }

    @Dann("lautet das Gesamtergebnis {string}")
    public void gesamtergebnis(String urteil) {
        Urteil actual = scenario.ergebnis().ergebnis();
        expect(actual.text().equals(urteil), urteil, actual.text());
    }

    @Dann("lautet das Ergebnis {pruefung} {string}")
    public void ergebnis(RowSelector selector, String urteil) {
        Pruefung row = row(selector);
        expect(row.ergebnis().text().equals(urteil), urteil, row.ergebnis().text() + ": " + row.begruendung());
    }

    @Dann("lautet das Ergebnis {pruefung} {string} nach {string}")
    public void ergebnisUnder(RowSelector selector, String urteil, String fundstelle) {
        ergebnis(selector, urteil);
        expect(
                row(selector).fundstelle().contains(fundstelle),
                fundstelle,
                row(selector).fundstelle());
    }

    @Dann("beträgt der Pegel {pruefung} {pegel}")
    public void pegel(RowSelector selector, double pegel) {
        expect(pegel, row(selector).pegel());
    }

    @Dann("beträgt der gewertete Pegel {pruefung} {pegel}")
    public void vergleichspegel(RowSelector selector, double pegel) {
        expect(pegel, row(selector).vergleichspegel());
    }

    @Dann("beträgt die Gesamtbelastung {pruefung} {pegel}")
    public void gesamtpegel(RowSelector selector, double pegel) {
        expect(pegel, row(selector).gesamtpegel());
    }

    @Dann("beträgt der Richtwert {pruefung} {pegel}")
    public void richtwert(RowSelector selector, double pegel) {
        expect(pegel, row(selector).richtwert());
    }

    @Dann("nennt die Begründung {pruefung} {string}")
    public void begruendung(RowSelector selector, String text) {
        expect(row(selector).begruendung().contains(text), text, row(selector).begruendung());
    }

    @Dann("nennt die Herleitung {pruefung} {nicht}{string}")
    public void herleitung(RowSelector selector, boolean present, String text) {
        contains(
                present, text, row(selector).herleitung().stream().map(step -> step.fundstelle() + ": " + step.text()));
    }

    @Dann("gibt es {pruefung} keine Prüfung")
    public void noPruefung(RowSelector selector) {
        Optional<Pruefung> row = selector.in(scenario.ergebnis());
        expect(row.isEmpty(), "keine Prüfung", row.map(Pruefung::begruendung).orElse(""));
    }

    @Dann("gibt es {ein} Hinweis mit {string}")
    public void hinweis(boolean present, String text) {
        vermerk(present, text, scenario.ergebnis().hinweise());
    }

    @Dann("gibt es {ein} Auflage mit {string}")
    public void auflage(boolean present, String text) {
        vermerk(present, text, scenario.ergebnis().auflagen());
    }

    @Dann("gibt es {ein} Annahme mit {string}")
    public void annahme(boolean present, String text) {
        vermerk(present, text, scenario.ergebnis().annahmen());
    }

    @Dann("gibt es {ein} Vorbehalt mit {string}")
    public void vorbehalt(boolean present, String text) {
        contains(present, text, scenario.ergebnis().vorbehalte().stream().map(Vorbehalt::text));
    }

    @Dann("gibt es keinen Vorbehalt")
    public void noVorbehalt() {
        vorbehalt(false, "");
    }

    @Dann("gibt es {ein} Rückfrage mit {string}")
    public void question(boolean present, String text) {
        contains(present, text, scenario.ergebnis().fehlendeAngaben().stream().map(FehlendeAngabe::frage));
    }

    @Dann("wird der Fall zurückgewiesen mit {string}")
    public void rejected(String text) {
        try {
            expect(false, "eine Fehlermeldung", scenario.ergebnis().ergebnis().text());
        } catch (FallUnlesbar e) {
            contains(true, text, e.fehler().stream().map(Fehler::meldung));
        }
    }

    private Pruefung row(RowSelector selector) {
        return selector.in(scenario.ergebnis()).orElseThrow(() -> missingPruefung(scenario.ergebnis()));
    }

    public static AssertionError missingPruefung(Ergebnis ergebnis) {
        return new AssertionError("Erwartet: diese Prüfung, erhalten: keine solche. Der Fall hat das Gesamtergebnis "
                + German.quote(ergebnis.ergebnis().text()) + ".");
    }

    private static void vermerk(boolean present, String text, List<Vermerk> vermerke) {
        contains(present, text, vermerke.stream().map(vermerk -> vermerk.fundstelle() + ": " + vermerk.text()));
    }

    public static void contains(boolean expected, String wanted, Stream<String> texts) {
        List<String> all = texts.toList();
        expect(
                all.stream().anyMatch(text -> text.contains(wanted)) == expected,
                (expected ? "" : "nichts mit ") + wanted,
                all.isEmpty() ? "nichts" : String.join("\n| ", all));
    }

    public static void expect(double expected, @Nullable BigDecimal actual) {
        expect(
                actual != null && Math.abs(actual.doubleValue() - expected) <= TOLERANCE,
                German.number(expected),
                actual == null ? "kein Wert" : German.number(actual));
    }

    public static void expect(boolean holds, String expected, String actual) {
        if (!holds) {
            throw new AssertionError("Erwartet: " + German.quote(expected) + ", erhalten: " + German.quote(actual));
        }
    }
}
