package de.pegelrecht.immission.fassade;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fakten.Fassadenbefund;
import de.pegelrecht.fakten.Fensterabstand;
import de.pegelrecht.fakten.Fensterraster;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.WeitereGeschosse;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Gebaeudeangabe;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.German;
import java.util.List;

/** Lays out the windows of a building that a place names, by the rules' figures. */
public record Fassadenplan(Ort ort, Gebaeudeangabe haus, Oertlichkeit oertlichkeit, List<Quelle> quellen) {
    /** Tells the rules which windows there are, and whether their heights are in doubt. */
    public void beschreibe(Fassaden fassaden, FactList fakten) {
        fakten.add(new Fassadenbefund(
                ort,
                fassaden.hoehen(),
                fassaden.angebaut().stream().map(German::quote).toList()));
        List<String> ungenannt = fassaden.ungenannt().stream()
                .map(meter -> German.number(meter) + " m")
                .toList();
        if (!ungenannt.isEmpty()) {
            fakten.add(new WeitereGeschosse(ort, ungenannt));
        }
        if (haus.fensterhoehen().isEmpty() || fassaden.zuNiedrig() || !ungenannt.isEmpty()) {
            fakten.add(new Ungeklaert(Gegenfall.FENSTERHOEHE, ort, ort.pfad("fensterhoehen")));
        }
    }

    public Fassaden fassaden(FactSnapshot massstaebe, double zwischenhoehen) {
        Fassaden.Nachbarschaft umfeld = new Fassaden.Nachbarschaft(
                oertlichkeit.stehende(false).stream()
                        .map(eines -> eines.hindernis(oertlichkeit.relief()))
                        .toList(),
                oertlichkeit.relief(),
                quellen.stream()
                        .map(Quelle::ausdehnung)
                        .filter(wo -> !wo.leer())
                        .map(Ausdehnung::grundriss)
                        .toList());
        Fassaden fassaden;
        try {
            fassaden = new Fassaden(
                    haus,
                    umfeld,
                    massstaebe.single(Fensterabstand.class).meter(),
                    massstaebe.single(Fensterraster.class),
                    zwischenhoehen);
        } catch (Gelaende.Ausserhalb e) {
            throw fehler(ort, Oertlichkeit.ausserhalb("Ein Punkt vor seinen Fassaden", String.valueOf(e.getMessage())));
        }
        List<Double> hoehen = fassaden.hoehen();
        List<String> fehlende = haus.fensterhoehen().stream()
                .filter(hoehe -> !hoehen.contains(hoehe))
                .map(German::number)
                .toList();
        if (hoehen.isEmpty() || !fehlende.isEmpty()) {
            throw fehler(
                    ort,
                    "Das Gebäude hat " + (fehlende.isEmpty() ? "" : "in " + German.list(fehlende) + " m Höhe ")
                            + "keine freie Fassade: Es ist zu niedrig oder ganz von anderen verdeckt. Prüfen Sie seine Höhe und „fensterhoehen“; beide zählen ab dem Boden.");
        }
        return fassaden;
    }

    private static FallUnlesbar fehler(Ort ort, String meldung) {
        return new FallUnlesbar("Immissionsort " + German.quote(ort.id()), 0, meldung);
    }
}
