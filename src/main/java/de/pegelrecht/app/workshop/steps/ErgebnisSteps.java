package de.pegelrecht.app.workshop.steps;

import static de.pegelrecht.app.workshop.steps.Expectations.expect;
import static de.pegelrecht.app.workshop.steps.Expectations.expectEqual;
import static de.pegelrecht.app.workshop.steps.Expectations.expectPegel;
import static de.pegelrecht.app.workshop.steps.Expectations.expectText;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fassadenpunkt;
import de.pegelrecht.ergebnis.FehlendeAngabe;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Vermerk;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.report.Wording;
import io.cucumber.java.de.Dann;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Steps that state what the result must be. */
public record ErgebnisSteps(ScenarioCase scenario) {
    @Dann("lautet das Gesamtergebnis {string}")
    public void gesamtergebnis(String urteil) {
        expectEqual(urteil, scenario.ergebnis().ergebnis().text());
    }

    @Dann("lautet das Ergebnis {pruefung} {string}")
    public void ergebnis(RowSelector selector, String urteil) {
        Pruefung row = scenario.row(selector);
        expect(row.ergebnis().text().equals(urteil), urteil, row.ergebnis().text() + ": " + row.begruendung());
    }

    @Dann("lautet das Ergebnis {pruefung} {string} nach {string}")
    public void ergebnisUnder(RowSelector selector, String urteil, String fundstelle) {
        ergebnis(selector, urteil);
        expectText(true, fundstelle, Stream.of(scenario.row(selector).fundstelle()));
    }

    @Dann("beträgt der Pegel {pruefung} {pegel}")
    public void pegel(RowSelector selector, double pegel) {
        expectPegel(pegel, scenario.row(selector).pegel());
    }

    @Dann("nennt der lauteste Punkt {pruefung} {string}")
    public void fassadenpunkt(RowSelector selector, String text) {
        expectText(
                true,
                text,
                Stream.ofNullable(scenario.row(selector).fassadenpunkt()).map(Fassadenpunkt::text));
    }

    @Dann("nennen die Bauphasen {pruefung} {nicht}{string}")
    public void bauphasen(RowSelector selector, boolean present, String text) {
        expectText(present, text, Wording.bauphasen(scenario.row(selector)).stream());
    }

    @Dann("beträgt der gewertete Pegel {pruefung} {pegel}")
    public void vergleichspegel(RowSelector selector, double pegel) {
        expectPegel(pegel, scenario.row(selector).vergleichspegel());
    }

    @Dann("beträgt die Gesamtbelastung {pruefung} {pegel}")
    public void gesamtpegel(RowSelector selector, double pegel) {
        expectPegel(pegel, scenario.row(selector).gesamtpegel());
    }

    @Dann("beträgt der Richtwert {pruefung} {pegel}")
    public void richtwert(RowSelector selector, double pegel) {
        expectPegel(pegel, scenario.row(selector).richtwert());
    }

    @Dann("nennt die Begründung {pruefung} {string}")
    public void begruendung(RowSelector selector, String text) {
        expectText(true, text, Stream.of(scenario.row(selector).begruendung()));
    }

    @Dann("nennt die Herleitung {pruefung} {nicht}{string}")
    public void herleitung(RowSelector selector, boolean present, String text) {
        expectText(
                present,
                text,
                scenario.row(selector).herleitung().stream().map(step -> step.fundstelle() + ": " + step.text()));
    }

    @Dann("gibt es {pruefung} keine Prüfung")
    public void noPruefung(RowSelector selector) {
        Optional<Pruefung> row = selector.find(scenario.ergebnis());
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
        expectText(present, text, scenario.ergebnis().vorbehalte().stream().map(Vorbehalt::text));
    }

    @Dann("gibt es keinen Vorbehalt")
    public void noVorbehalt() {
        vorbehalt(false, "");
    }

    @Dann("gibt es {ein} Rückfrage mit {string}")
    public void question(boolean present, String text) {
        expectText(present, text, scenario.ergebnis().fehlendeAngaben().stream().map(FehlendeAngabe::frage));
    }

    @Dann("wird der Fall zurückgewiesen mit {string}")
    public void rejected(String text) {
        try {
            expect(false, "eine Fehlermeldung", scenario.ergebnis().ergebnis().text());
        } catch (FallUnlesbar e) {
            expectText(true, text, e.fehler().stream().map(Fehler::meldung));
        }
    }

    private static void vermerk(boolean present, String text, List<Vermerk> vermerke) {
        expectText(present, text, vermerke.stream().map(vermerk -> vermerk.fundstelle() + ": " + vermerk.text()));
    }
}
