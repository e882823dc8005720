package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.regelwerk.verkehr.fakten.EinseitigeNutzung;
import de.pegelrecht.regelwerk.verkehr.fakten.FehlenderVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.OhneSchutz;
import de.pegelrecht.regelwerk.verkehr.fakten.UngenutzterVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.Verfahrensbeginn;
import de.pegelrecht.regelwerk.verkehr.fakten.Vorhaben;
import de.pegelrecht.regelwerk.verkehr.pegel.Verkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.pegel.Verkehrssumme;
import de.pegelrecht.regelwerk.verkehr.strasse.Fahrstreifenarchiv;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Turns a run of Immissionsorte of a road or rail project into facts. */
final class VerkehrFallteil implements Fallteil {
    private final VerkehrFall fall;
    private final List<Ort> orte;
    private final Abwandlung abwandlung;
    private final Fahrstreifenarchiv archiv;

    VerkehrFallteil(VerkehrFall fall, int von, int bis) {
        this.fall = fall;
        abwandlung = new Abwandlung.Keine();
        archiv = new Fahrstreifenarchiv();
        orte = IntStream.range(von, bis)
                .mapToObj(nummer ->
                        new Ort(nummer, fall.immissionsorte().get(nummer).immissionsort(), false))
                .toList();
    }

    private VerkehrFallteil(VerkehrFallteil vorlage, List<Ort> orte, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        fall = vorlage.fall;
        archiv = vorlage.archiv;
        this.orte = orte;
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new VerkehrFallteil(this, Ort.unter(welche), neue);
    }

    @Override
    public Massnahmenkatalog massnahmen(Session sitzung) {
        return new Verkehrsmassnahmen();
    }

    @Override
    public void beschreibe(Session sitzung) {
        VerkehrFall.Vorhabensangaben vorhaben = fall.vorhaben();
        sitzung.insert(new Vorhaben(
                vorhaben.verkehrsweg(),
                vorhaben.art(),
                vorhaben.strassenbahn(),
                vorhaben.gueterzugbildung(),
                vorhaben.ohneSchienenbonus()));
        fall.wege().beschreibe(sitzung, fall.hindernisse());
        if (vorhaben.verfahrensbeginn() != null) {
            sitzung.insert(new Verfahrensbeginn(vorhaben.verfahrensbeginn()));
        }
        for (Ort ort : orte) {
            sitzung.insert(ort);
            Zeit nutzung =
                    fall.immissionsorte().get(ort.nummer()).immissionsort().nutzung();
            if (nutzung != null) {
                sitzung.insert(new EinseitigeNutzung(ort, nutzung));
            }
        }
    }

    @Override
    public void berechne(Session sitzung, Rechenprotokoll protokoll) {
        Set<Stelle> ohneSchutz =
                sitzung.byKey(OhneSchutz.class, OhneSchutz::stelle).keySet();
        List<Immissionsort> lagen = orte.stream()
                .map(ort -> fall.immissionsorte().get(ort.nummer()).immissionsort())
                .toList();
        Verkehrsrechnung rechnung = new Verkehrsrechnung(
                sitzung, fall.wege(), "", new Verkehrsrechnung.Umgebung(fall.hindernisse(), lagen, archiv), protokoll);
        for (Ort ort : orte) {
            for (Zeit zeit : Verkehrswege.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                fuegeEin(sitzung, rechnung, ort, stelle, !ohneSchutz.contains(stelle));
            }
        }
    }

    private void fuegeEin(Session sitzung, Verkehrsrechnung rechnung, Ort ort, Stelle stelle, boolean geschuetzt) {
        VerkehrFall.Verkehrsort angaben = fall.immissionsorte().get(ort.nummer());
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Verkehrssumme berechnet = rechnung.nachher(
                punkt, angaben.immissionsort(), angaben.beurteilungspegel(), angaben.beurteilungspegelVorher());
        if (berechnet.still()) {
            return;
        }
        Verkehrssumme vorher = rechnung.vorher(
                punkt, angaben.immissionsort(), angaben.beurteilungspegelVorher(), angaben.beurteilungspegel());
        Verkehrssumme neu = berechnet.nach(abwandlung);
        List<Luecke> zumVergleich = neu.vergleiche(vorher, stelle, sitzung);
        if (geschuetzt) {
            sitzung.insert(stelle);
            sitzung.insert(stelle.beurteilungspegel());
            neu.pegel().ifPresent(pegel -> sitzung.insert(pegel, neu.grundlagen()));
            neu.luecken().forEach(sitzung::insert);
            zumVergleich.forEach(luecke -> sitzung.insert(new FehlenderVergleich(ort, luecke.pfad(), luecke.was())));
        } else {
            zumVergleich.stream()
                    .limit(1)
                    .forEach(luecke -> sitzung.insert(new UngenutzterVergleich(stelle, luecke.pfad())));
        }
    }
}
