package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.verkehr.fakten.EinseitigeNutzung;
import de.pegelrecht.regelwerk.verkehr.fakten.FehlenderVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.OhneSchutz;
import de.pegelrecht.regelwerk.verkehr.fakten.Verfahrensbeginn;
import de.pegelrecht.regelwerk.verkehr.fakten.Vorhaben;
import de.pegelrecht.verkehrsweg.Verkehrswege;
import de.pegelrecht.verkehrsweg.Wegpegel;
import de.pegelrecht.verkehrsweg.Wegrechnung;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a run of Immissionsorte of a road or rail project into facts. */
final class VerkehrDurchgang implements Durchgang {
    private final VerkehrFall fall;
    private final List<Ort> orte;

    VerkehrDurchgang(VerkehrFall fall, int von, int bis) {
        this.fall = fall;
        orte = IntStream.range(von, bis)
                .mapToObj(nummer ->
                        new Ort(nummer, fall.immissionsorte().get(nummer).immissionsort(), false))
                .toList();
    }

    @Override
    public void beschreibe(Sitzung sitzung) {
        VerkehrFall.Vorhabensangaben vorhaben = fall.vorhaben();
        sitzung.fuegeEin(new Vorhaben(
                vorhaben.verkehrsweg(),
                vorhaben.art(),
                vorhaben.strassenbahn(),
                vorhaben.gueterzugbildung(),
                vorhaben.ohneSchienenbonus()));
        fall.wege().beschreibe(sitzung, fall.hindernisse());
        if (vorhaben.verfahrensbeginn() != null) {
            sitzung.fuegeEin(new Verfahrensbeginn(vorhaben.verfahrensbeginn()));
        }
        for (Ort ort : orte) {
            sitzung.fuegeEin(ort);
            Zeit nutzung = fall.immissionsorte().get(ort.nummer()).nutzung();
            if (nutzung != null) {
                sitzung.fuegeEin(new EinseitigeNutzung(ort, nutzung));
            }
        }
    }

    @Override
    public void berechne(Sitzung sitzung, Begleitung begleitung) {
        Set<Stelle> ohneSchutz =
                sitzung.nach(OhneSchutz.class, OhneSchutz::stelle).keySet();
        Wegrechnung rechnung = new Wegrechnung(
                sitzung,
                fall.wege(),
                "",
                fall.hindernisse(),
                orte.stream()
                        .map(ort -> fall.immissionsorte().get(ort.nummer()).immissionsort())
                        .toList(),
                begleitung);
        for (Ort ort : orte) {
            for (Zeit zeit : Verkehrswege.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                fuegeEin(sitzung, rechnung, ort, stelle, !ohneSchutz.contains(stelle));
            }
        }
    }

    private void fuegeEin(Sitzung sitzung, Wegrechnung rechnung, Ort ort, Stelle stelle, boolean geschuetzt) {
        VerkehrFall.Verkehrsort angaben = fall.immissionsorte().get(ort.nummer());
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Wegpegel nachher = rechnung.nachher(punkt, angaben.immissionsort(), angaben.beurteilungspegel());
        if (nachher.still()) {
            return;
        }
        Wegpegel vorher = rechnung.vorher(punkt, angaben.immissionsort(), angaben.beurteilungspegelVorher());
        List<Luecke> zumVergleich = nachher.vergleiche(vorher, stelle, sitzung);
        if (geschuetzt) {
            sitzung.fuegeEin(stelle);
            sitzung.fuegeEin(punkt);
            nachher.pegel().ifPresent(pegel -> sitzung.fuegeEin(pegel, nachher.grundlagen()));
            nachher.luecken().forEach(sitzung::fuegeEin);
            zumVergleich.forEach(luecke -> sitzung.fuegeEin(new FehlenderVergleich(ort, luecke.pfad(), luecke.was())));
        }
    }
}
