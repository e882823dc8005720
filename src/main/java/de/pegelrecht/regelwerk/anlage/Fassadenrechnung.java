package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.fakten.Fassadenort;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.ausbreitung.Parkflaeche;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Schallprognose;
import de.pegelrecht.immission.fassade.Fassaden;
import de.pegelrecht.immission.fassade.Fassadenplan;
import de.pegelrecht.immission.fassade.Fensterpunkt;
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
            plan(ort).beschreibe(fassaden, rechnung.fakten());
            fassaden.startfenster().forEach(fenster -> alle.add(Map.entry(ort, fenster)));
        }
        rechnung.protokoll().progress().mapInParallel(alle, eines -> pfade(eines.getKey(), eines.getValue()));
    }

    Fassaden fassaden(Ort ort) {
        double zwischenhoehen = rechnung.vorgaben().unterstellt().wert(Gegenfall.FENSTERHOEHE);
        return teil.archive()
                .fassaden()
                .fassaden(
                        ort,
                        zwischenhoehen,
                        () -> plan(ort).fassaden(rechnung.vorgaben().massstaebe(), zwischenhoehen));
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

    private Fassadenplan plan(Ort ort) {
        return new Fassadenplan(
                ort,
                teil.angaben(ort).haus(),
                teil.fall().oertlichkeit(),
                teil.quellen().angegebene());
    }
}
