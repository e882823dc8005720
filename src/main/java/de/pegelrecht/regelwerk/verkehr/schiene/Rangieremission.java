package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.Oktavenergie;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bezugsmenge;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Rangiergeraeusch;
import de.pegelrecht.regelwerk.verkehr.wege.Rangierquelle;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What a source of a yard radiates (Gl. 3 to 5). */
record Rangieremission(Schienentafeln tafeln, Rangierquelle quelle, Streckenprotokoll weg) {

    /** Adds the sound power of so many events an hour. */
    static void addiere(Rangiergeraeusch art, double anzahl, boolean gegenQuietschen, Oktavenergie summe) {
        double pegel = art.gesamt() + art.zuschlag() + (gegenQuietschen ? art.minderung() : 0);
        for (Oktave oktave : Oktave.values()) {
            summe.addiere(
                    oktave, anzahl * Dezibel.energie(pegel + art.differenzen().bei(oktave)));
        }
    }

    /** {@code bisher} is the same source before the project. */
    Abstrahlung rechne(Optional<Rangierquelle> bisher) {
        Rangiergeraeusch art = weg.zeile(tafeln.alle(Rangiergeraeusch.class), quelle.art(), "art", "die Art")
                .orElse(null);
        double vorgaenge =
                weg.jetzt(quelle.anzahl()).orElseGet(() -> weg.fehltJetzt("anzahl", "die Zahl der Vorgänge"));
        double anzahl = art == null ? Double.NaN : tafeln.jeStunde(vorgaenge, weg) * menge(art);
        if (art == null || !weg.luecken().isEmpty()) {
            return Abstrahlung.unbekannt(weg);
        }
        if (anzahl == 0) {
            return new Abstrahlung(List.of(), List.of(), List.of(), weg, false);
        }
        double hoehe = art.hoehe()
                + (quelle.hoehe() != null
                        ? quelle.hoehe()
                        : weg.probe(Gegenfall.SCHIENENHOEHE, "hoehe").orElse(0.0));
        Oktavenergie ganz = new Oktavenergie();
        addiere(art, anzahl, quelle.gegenQuietschen(), ganz);
        Emission bericht = new Emission(
                quelle.id(),
                weg.bisher(),
                null,
                null,
                List.of(art.name()),
                weg.zeit(),
                art.hoehe(),
                false,
                Abstrahlung.gerundet(ganz.summe()),
                Abstrahlung.oktavpegel(ganz));
        boolean schonGemindert = quelle.gegenQuietschen()
                && bisher.filter(Rangierquelle::gegenQuietschen).isPresent();
        return new Abstrahlung(
                teile(art, anzahl, hoehe, quelle.gegenQuietschen()),
                teile(art, anzahl, hoehe, schonGemindert),
                List.of(bericht),
                weg,
                false);
    }

    /** The metres or elements of one event. */
    private double menge(Rangiergeraeusch art) {
        Linie linie = quelle.linie();
        if (quelle.laenge() != null && (art.menge() != Bezugsmenge.METER || linie != null)) {
            weg.uebergeht("die Länge, weil sie aus der Linie folgt oder für diese Art nicht zählt");
        }
        if (quelle.elemente() != null && art.menge() != Bezugsmenge.ELEMENT) {
            weg.fehlt("elemente", "eine Angabe ohne „elemente“, weil bei dieser Art jede Durchfahrt ein Vorgang ist");
        }
        if (quelle.gegenQuietschen() && art.minderung() == 0) {
            weg.uebergeht("die Vorkehrung gegen Quietschen, weil die Schall 03 für diese Art keine Minderung nennt");
        }
        return switch (art.menge()) {
            case QUELLE -> 1;
            case METER ->
                linie != null
                        ? linie.laenge()
                        : weg.brauche(quelle.laenge(), "laenge", "die Länge des Wegs, auf dem das Geräusch entsteht");
            case ELEMENT ->
                weg.brauche(
                        quelle.elemente(),
                        "elemente",
                        "die Zahl der Retarder oder Bremselemente, die ein Wagen überfährt");
        };
    }

    private List<Abstrahlung.Teil> teile(Rangiergeraeusch art, double anzahl, double hoehe, boolean gemindert) {
        List<Double> anteile = art.anteile().isEmpty() || quelle.linie() == null ? List.of(100.0) : art.anteile();
        List<Abstrahlung.Teil> teile = new ArrayList<>();
        for (int i = 0; i < anteile.size(); i++) {
            Quellform form = form(hoehe, (double) i / anteile.size(), (i + 1.0) / anteile.size());
            Oktavenergie dichte = new Oktavenergie();
            addiere(art, anzahl * anteile.get(i) / 100 / form.mass(), gemindert, dichte);
            teile.add(new Abstrahlung.Teil(new Abstrahlung.Strahler(form, false), dichte));
        }
        return teile;
    }

    /** Of a line, the part between these shares of its length. */
    private Quellform form(double hoehe, double von, double bis) {
        if (quelle.umriss() != null) {
            return Quellform.flaeche(quelle.umriss().polygon(), hoehe);
        }
        List<Raumpunkt> punkte = quelle.punkte().stream()
                .map(punkt -> Raumpunkt.bei(punkt, hoehe))
                .toList();
        if (punkte.size() == 1) {
            return Quellform.punkt(punkte.get(0));
        }
        Gleisachse achse = new Gleisachse(punkte);
        return achse.teil(von * achse.laenge(), bis * achse.laenge(), 0);
    }
}
