package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.fakten.Fassadenbefund;
import de.pegelrecht.fakten.Fassadenort;
import de.pegelrecht.fakten.Fensterabstand;
import de.pegelrecht.fakten.Fensterraster;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.WeitereGeschosse;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Gebaeudeangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.ausbreitung.Parkflaeche;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Schallprognose;
import de.pegelrecht.immission.fassade.Fassaden;
import de.pegelrecht.immission.fassade.Fensterpunkt;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Carries the sources' sound to the windows of the buildings that places name, in one run. */
final class Fassadenrechnung {
    private final Anlagenrechnung rechnung;
    private final Anlagenteil teil;
    private final Map<Schallquelle, Parkflaeche> parkflaechen;
    private final Schallprognose.Wegrechnung wege;

    Fassadenrechnung(Anlagenrechnung rechnung, Map<Schallquelle, Parkflaeche> parkflaechen) {
        this.rechnung = rechnung;
        this.parkflaechen = parkflaechen;
        teil = rechnung.teil();
        wege = wege(new Rechenprotokoll());
    }

    /** What the rules must know of a place that names a building. */
    static Fassadenort beschreibe(Ort ort, Anlagenort angaben, List<Quelle> quellen) {
        return new Fassadenort(
                ort,
                !angaben.haus().fensterhoehen().isEmpty(),
                quellen.stream()
                        .flatMap(quelle -> Stream.of(quelle.di(), quelle.cmet(), quelle.bewuchs(), quelle.bebauung()))
                        .anyMatch(werte ->
                                werte.fuer(ort.id()).filter(db -> db != 0).isPresent()));
    }

    /** Traces the grids of all buildings at once, which is most of the work. */
    void bereiteVor(List<Ort> orte) {
        List<Map.Entry<Ort, Fensterpunkt>> alle = new ArrayList<>();
        for (Ort ort : orte) {
            Fassaden fassaden = fassaden(ort);
            rechnung.fakten()
                    .nimm(new Fassadenbefund(
                            ort,
                            fassaden.hoehen(),
                            fassaden.angebaut().stream().map(German::quote).toList()));
            List<String> ungenannt = fassaden.ungenannt().stream()
                    .map(meter -> German.number(meter) + " m")
                    .toList();
            if (!ungenannt.isEmpty()) {
                rechnung.fakten().nimm(new WeitereGeschosse(ort, ungenannt));
            }
            if (teil.angaben(ort).haus().fensterhoehen().isEmpty() || fassaden.zuNiedrig() || !ungenannt.isEmpty()) {
                rechnung.fakten().nimm(new Ungeklaert(Gegenfall.FENSTERHOEHE, ort, ort.pfad("fensterhoehen")));
            }
            fassaden.startfenster().forEach(fenster -> alle.add(Map.entry(ort, fenster)));
        }
        rechnung.protokoll().jeOrt(alle, eines -> pfade(eines.getKey(), eines.getValue()));
    }

    Fassaden fassaden(Ort ort) {
        double zwischenhoehen = rechnung.vorgaben().unterstellt().wert(Gegenfall.FENSTERHOEHE);
        return teil.archive().fassaden().fassaden(ort, zwischenhoehen, () -> neueFassaden(ort, zwischenhoehen));
    }

    /** Safe to call from any thread. */
    List<Schallpfad> pfade(Ort ort, Fensterpunkt fenster) {
        return teil.archive()
                .fassaden()
                .pfade(
                        ort,
                        fenster,
                        rechnung.vorgaben().unterstellt().gilt(Gegenfall.REFLEXION),
                        () -> wege.zu(ort, vor(ort, fenster), teil.schallquellen()));
    }

    Immissionsort vor(Ort ort, Fensterpunkt fenster) {
        return teil.angaben(ort).immissionsort().bei(fenster.lage());
    }

    /** The search keeps no ways, so those to a row's point are traced again. */
    void notiereWege(Ort ort, Pruefpunkt punkt, Fensterpunkt fenster, List<Schallquelle> quellen) {
        Rechenprotokoll protokoll = rechnung.protokoll();
        if (protokoll.mitWegen()) {
            wege(protokoll).zu(ort, vor(ort, fenster), quellen).forEach(pfad -> pfad.notiere(punkt, protokoll));
        }
    }

    private Schallprognose.Wegrechnung wege(Rechenprotokoll protokoll) {
        return new Schallprognose(
                        teil.quellen(),
                        rechnung.vorgaben(),
                        parkflaechen,
                        protokoll,
                        teil.archive().quellen())
                .mitSpitzen();
    }

    private Fassaden neueFassaden(Ort ort, double zwischenhoehen) {
        Faktenstand massstaebe = rechnung.vorgaben().massstaebe();
        Gebaeudeangabe haus = teil.angaben(ort).haus();
        Oertlichkeit oertlichkeit = teil.fall().oertlichkeit();
        Fassaden.Nachbarschaft umfeld = new Fassaden.Nachbarschaft(
                oertlichkeit.stehende(false).stream()
                        .map(eines -> eines.hindernis(oertlichkeit.relief()))
                        .toList(),
                oertlichkeit.relief(),
                teil.quellen().angegebene().stream()
                        .map(Quelle::ausdehnung)
                        .filter(wo -> !wo.leer())
                        .map(Ausdehnung::grundriss)
                        .toList());
        Fassaden fassaden;
        try {
            fassaden = new Fassaden(
                    haus,
                    umfeld,
                    massstaebe.einziger(Fensterabstand.class).meter(),
                    massstaebe.einziger(Fensterraster.class),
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
