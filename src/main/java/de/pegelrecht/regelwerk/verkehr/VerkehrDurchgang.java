package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.verkehr.fakten.EinseitigeNutzung;
import de.pegelrecht.regelwerk.verkehr.fakten.FehlenderVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.OhneSchutz;
import de.pegelrecht.regelwerk.verkehr.fakten.Pegelvergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.Verfahrensbeginn;
import de.pegelrecht.regelwerk.verkehr.fakten.Vorhaben;
import java.util.List;
import java.util.Optional;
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
    public void berechne(Sitzung sitzung) {
        Set<Stelle> ohneSchutz =
                sitzung.nach(OhneSchutz.class, OhneSchutz::stelle).keySet();
        for (Ort ort : orte) {
            for (Zeit zeit : Verkehr.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                fuegeEin(sitzung, ort, stelle, !ohneSchutz.contains(stelle));
            }
        }
    }

    private void fuegeEin(Sitzung sitzung, Ort ort, Stelle stelle, boolean geschuetzt) {
        VerkehrFall.Verkehrsort angaben = fall.immissionsorte().get(ort.nummer());
        Optional<Pegelangabe> nachher = angaben.beurteilungspegel().fuer(stelle.zeit());
        Optional<Pegelangabe> vorher = angaben.beurteilungspegelVorher().fuer(stelle.zeit());
        if (nachher.filter(Pegelangabe::keine).isPresent()) {
            return;
        }
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Luecke ohnePegel = Luecke.ohneBeurteilungspegel(punkt, stelle);
        if (nachher.isPresent() && vorher.isPresent()) {
            // Any traffic where there was none is a rise; 0 dB keeps the figure finite.
            sitzung.fuegeEin(new Pegelvergleich(
                    stelle, Math.max(0, vorher.get().wert()), nachher.get().wert()));
        } else if (geschuetzt) {
            sitzung.fuegeEin(
                    nachher.isEmpty()
                            ? new FehlenderVergleich(ort, ohnePegel.pfad(), ohnePegel.was())
                            : new FehlenderVergleich(
                                    ort,
                                    stelle.pfad("beurteilungspegel_vorher"),
                                    "der bisherige Pegel für " + stelle.text()));
        }
        if (geschuetzt) {
            sitzung.fuegeEin(stelle);
            sitzung.fuegeEin(punkt);
            sitzung.fuegeEin(
                    nachher.isPresent()
                            ? Anlagenpegel.angegeben(punkt, nachher.get().wert())
                            : ohnePegel);
        }
    }
}
