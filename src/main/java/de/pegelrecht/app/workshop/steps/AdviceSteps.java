package de.pegelrecht.app.workshop.steps;

import static de.pegelrecht.app.workshop.steps.Expectations.expect;
import static de.pegelrecht.app.workshop.steps.Expectations.expectPegel;
import static de.pegelrecht.app.workshop.steps.Expectations.expectText;

import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Geraetegrenzen;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vorschlag;
import de.pegelrecht.text.Spelling;
import io.cucumber.java.de.Dann;
import java.util.Optional;
import java.util.stream.Stream;

/** Steps about what to do next: margins, proposals, the comparison with stated levels, and drafts. */
public record AdviceSteps(ScenarioCase scenario) {
    @Dann("beträgt die Reserve {pruefung} {pegel}")
    public void reserve(RowSelector selector, double db) {
        expectPegel(db, row(selector).reserve());
    }

    @Dann("gibt es {pruefung} weder Reserve noch Minderung")
    public void nothing(RowSelector selector) {
        Pruefung row = row(selector);
        expect(
                row.reserve() == null && row.minderung() == null,
                "keines von beiden",
                row.reserve() == null ? "eine Minderung" : "eine Reserve");
    }

    @Dann("muss der Pegel {pruefung} um {pegel} sinken")
    public void bedarf(RowSelector selector, double db) {
        expectPegel(db, minderung(selector).bedarf());
    }

    @Dann("nennt die Minderung {pruefung} {nicht}{string}")
    public void minderung(RowSelector selector, boolean present, String text) {
        expectText(present, text, Stream.of(minderung(selector).text()));
    }

    @Dann("gibt es {pruefung} {ein} Vorschlag mit {string}")
    public void vorschlag(RowSelector selector, boolean present, String text) {
        expectText(present, text, minderung(selector).vorschlaege().stream().map(Vorschlag::text));
    }

    @Dann("beträgt der Mindestabstand {zahl} m")
    public void mindestabstand(double metres) {
        expectPegel(metres, geraet().mindestabstand());
    }

    @Dann("beträgt die höchste Schallleistung des Geräts {zeit} {pegel}")
    public void hoechsteLeistung(String zeit, double db) {
        expectPegel(
                db,
                geraet().schallleistung().stream()
                        .filter(each -> Spelling.ofConstant(each.zeit()).equals(zeit))
                        .map(Geraetegrenzen.Leistung::hoechstens)
                        .findFirst()
                        .orElse(null));
    }

    @Dann("nennt der LAI-Leitfaden {zahl} m")
    public void laiAbstand(double metres) {
        expectPegel(metres, geraet().laiAbstand());
    }

    @Dann("nennt der LAI-Leitfaden keinen Abstand")
    public void noLaiAbstand() {
        expect(geraet().laiAbstand() == null, "kein Abstand", geraet().laiAbstand() + " m");
    }

    @Dann("nennen die Grenzen des Geräts {nicht}{string}")
    public void geraetText(boolean present, String text) {
        expectText(present, text, geraet().saetze().stream());
    }

    private Geraetegrenzen.AmOrt geraet() {
        return Optional.ofNullable(scenario.ergebnisWithProposals().geraet())
                .map(geraet -> geraet.orte().get(0))
                .orElseThrow(
                        () -> new AssertionError("Erwartet: die Grenzen eines einzelnen Geräts, erhalten: keine."));
    }

    @Dann("nennt der Abgleich {pruefung} {nicht}{string}")
    public void abgleich(RowSelector selector, boolean present, String text) {
        Pruefung row = scenario.row(selector);
        expectText(
                present,
                text,
                scenario.ergebnis().gegenueberstellungen().stream()
                        .filter(each -> each.immissionsort().equals(row.immissionsort()) && each.zeit() == row.zeit())
                        .filter(each -> each.groesse() == row.groesse() && each.selten() == row.selten())
                        .map(Gegenueberstellung::text));
    }

    @Dann("nennt der Entwurf der Nebenbestimmungen {nicht}{string}")
    public void nebenbestimmungen(boolean present, String text) {
        entwurf(Textentwurf.Art.NEBENBESTIMMUNGEN, present, text);
    }

    @Dann("nennt der Entwurf der Nachforderung {nicht}{string}")
    public void nachforderung(boolean present, String text) {
        entwurf(Textentwurf.Art.NACHFORDERUNG, present, text);
    }

    @Dann("gibt es keinen Entwurf")
    public void noEntwurf() {
        expectText(false, "", scenario.ergebnis().entwuerfe().stream().map(Textentwurf::titel));
    }

    private void entwurf(Textentwurf.Art kind, boolean present, String text) {
        Textentwurf entwurf = scenario.ergebnisWithProposals().entwuerfe().stream()
                .filter(each -> each.art() == kind)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Erwartet: dieser Entwurf, erhalten: kein solcher."));
        expectText(
                present,
                text,
                Stream.concat(Stream.of(entwurf.titel(), entwurf.einleitung()), entwurf.punkte().stream()));
    }

    private Minderung minderung(RowSelector selector) {
        return Optional.ofNullable(row(selector).minderung())
                .orElseThrow(() -> new AssertionError("Erwartet: eine Minderung, erhalten: keine."));
    }

    private Pruefung row(RowSelector selector) {
        return selector.in(scenario.ergebnisWithProposals());
    }
}
