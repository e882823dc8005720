package de.pegelrecht.werkstatt;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Textentwurf;
import de.pegelrecht.ergebnis.Vorschlag;
import io.cucumber.java.de.Dann;
import java.util.Optional;
import java.util.stream.Stream;

/** Steps about what to do next: margins, proposals, the comparison with stated levels, and drafts. */
public final class AusblickSchritte {
    private final Pruefstand stand;

    public AusblickSchritte(Pruefstand stand) {
        this.stand = stand;
    }

    @Dann("beträgt die Reserve {pruefung} {pegel}")
    public void reserve(Zeilenwahl wahl, double db) {
        ErgebnisSchritte.verlange(db, zeile(wahl).reserve());
    }

    @Dann("gibt es {pruefung} weder Reserve noch Minderung")
    public void nichts(Zeilenwahl wahl) {
        Pruefung zeile = zeile(wahl);
        ErgebnisSchritte.verlange(
                zeile.reserve() == null && zeile.minderung() == null,
                "keines von beiden",
                zeile.reserve() == null ? "eine Minderung" : "eine Reserve");
    }

    @Dann("muss der Pegel {pruefung} um {pegel} sinken")
    public void bedarf(Zeilenwahl wahl, double db) {
        ErgebnisSchritte.verlange(db, minderung(wahl).bedarf());
    }

    @Dann("nennt die Minderung {pruefung} {nicht}{string}")
    public void minderung(Zeilenwahl wahl, boolean vorhanden, String text) {
        ErgebnisSchritte.enthaelt(vorhanden, text, Stream.of(minderung(wahl).text()));
    }

    @Dann("gibt es {pruefung} {ein} Vorschlag mit {string}")
    public void vorschlag(Zeilenwahl wahl, boolean vorhanden, String text) {
        ErgebnisSchritte.enthaelt(
                vorhanden, text, minderung(wahl).vorschlaege().stream().map(Vorschlag::text));
    }

    @Dann("nennt der Abgleich {pruefung} {nicht}{string}")
    public void abgleich(Zeilenwahl wahl, boolean vorhanden, String text) {
        Pruefung zeile = wahl.in(stand.ergebnis()).orElseThrow(() -> ErgebnisSchritte.pruefungFehlt(stand.ergebnis()));
        ErgebnisSchritte.enthaelt(
                vorhanden,
                text,
                stand.ergebnis().gegenueberstellungen().stream()
                        .filter(eine ->
                                eine.immissionsort().equals(zeile.immissionsort()) && eine.zeit() == zeile.zeit())
                        .filter(eine -> eine.groesse() == zeile.groesse() && eine.selten() == zeile.selten())
                        .map(Gegenueberstellung::text));
    }

    @Dann("nennt der Entwurf der Nebenbestimmungen {nicht}{string}")
    public void nebenbestimmungen(boolean vorhanden, String text) {
        entwurf(Textentwurf.Art.NEBENBESTIMMUNGEN, vorhanden, text);
    }

    @Dann("nennt der Entwurf der Nachforderung {nicht}{string}")
    public void nachforderung(boolean vorhanden, String text) {
        entwurf(Textentwurf.Art.NACHFORDERUNG, vorhanden, text);
    }

    @Dann("gibt es keinen Entwurf")
    public void keinEntwurf() {
        ErgebnisSchritte.enthaelt(
                false, "", stand.ergebnis().entwuerfe().stream().map(Textentwurf::titel));
    }

    private void entwurf(Textentwurf.Art art, boolean vorhanden, String text) {
        Textentwurf entwurf = stand.ergebnisMitVorschlaegen().entwuerfe().stream()
                .filter(einer -> einer.art() == art)
                .findFirst()
                .orElseThrow(() -> new AssertionError("Erwartet: dieser Entwurf, erhalten: kein solcher."));
        ErgebnisSchritte.enthaelt(
                vorhanden,
                text,
                Stream.concat(Stream.of(entwurf.titel(), entwurf.einleitung()), entwurf.punkte().stream()));
    }

    private Minderung minderung(Zeilenwahl wahl) {
        return Optional.ofNullable(zeile(wahl).minderung())
                .orElseThrow(() -> new AssertionError("Erwartet: eine Minderung, erhalten: keine."));
    }

    private Pruefung zeile(Zeilenwahl wahl) {
        Ergebnis ergebnis = stand.ergebnisMitVorschlaegen();
        return wahl.in(ergebnis).orElseThrow(() -> ErgebnisSchritte.pruefungFehlt(ergebnis));
    }
}
