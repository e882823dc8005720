package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Unhoerbar;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Rates the places of a site: from a log, else from its machines, else from what the case states. */
final class BaulaermRechnung {
    private final Maschinenpegel pegel;
    private final List<Maschine> maschinen;
    private final FactList fakten;
    private final Phasenrechnung mittel;
    private final Nachtspitzen spitzen;

    BaulaermRechnung(
            Maschinenpegel pegel,
            List<Maschine> maschinen,
            List<Bauphasen.Angabe> phasen,
            FactSnapshot massstaebe,
            FactList fakten,
            Rechenprotokoll protokoll) {
        this.pegel = pegel;
        this.maschinen = maschinen;
        this.fakten = fakten;
        Unterstellungen unterstellt = Unterstellungen.aus(massstaebe);
        List<Bauphasen.Abschnitt> abschnitte =
                Bauphasen.abschnitte(phasen, unterstellt.gilt(Gegenfall.BAUPHASEN_ZUGLEICH));
        mittel = new Phasenrechnung(pegel, abschnitte, Zeitkorrekturen.aus(massstaebe), protokoll);
        spitzen = new Nachtspitzen(pegel, abschnitte, unterstellt, fakten);
    }

    void rechne(Ort ort, BaulaermFall.Baustellenort angaben, Punktsuche suche, Optional<Dauermessung> messung) {
        Ortspegel eigene = angaben.pegel();
        messung.ifPresent(
                eine -> eine.reihen(stelle -> eigene).forEach(reihe -> reihe.trageEin(angaben.bescheid(), fakten)));
        // A log holds all machines.
        List<Maschine> hier = messung.isEmpty() ? maschinen : List.of();
        hier.stream()
                .filter(maschine -> pegel.angaben(maschine).unhoerbar(ort.id()))
                .forEach(maschine -> fakten.add(new Unhoerbar(maschine, ort)));
        for (Zeit zeit : Baulaerm.ZEITEN) {
            Stelle stelle = new Stelle(ort, zeit, false);
            if (messung.isPresent() && messung.get().erledigt(stelle, eigene)) {
                continue;
            }
            List<Maschine> laufende = hier.stream()
                    .filter(maschine -> pegel.angaben(maschine).laeuft(zeit))
                    .filter(maschine -> !pegel.angaben(maschine).unhoerbar(ort.id()))
                    .toList();
            Optional<Pegelreihe> reihe = reihe(
                    stelle,
                    suche,
                    laufende,
                    hier.isEmpty(),
                    eigene.beurteilungspegel().fuer(zeit));
            reihe.ifPresent(eine -> eine.trageEin(angaben.bescheid(), fakten));
            if (zeit == Zeit.NACHT) {
                spitzen.werte(stelle, suche, laufende, eigene, reihe.isPresent())
                        .trageEin(fakten);
            }
        }
    }

    /** It has one period, the average day or night of the loudest phase. Empty where nothing is heard. */
    private Optional<Pegelreihe> reihe(
            Stelle stelle,
            Punktsuche suche,
            List<Maschine> laufende,
            boolean ohneMaschinen,
            Optional<Pegelangabe> angabe) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Empfangspunkt hier = suche.irgendeiner();
        // Beside gaps a stated level is a lower bound, with which the row can already fail.
        Optional<Zeilenpegel> zeile = angabe.filter(eine -> !eine.keine())
                .map(eine -> new Zeilenpegel(Anlagenpegel.angegeben(punkt, eine.wert())));
        List<Luecke> luecken = new ArrayList<>();
        if (angabe.isEmpty() && ohneMaschinen) {
            luecken.add(Luecke.ohneBeurteilungspegel(punkt, stelle));
        } else if (angabe.isEmpty() || laufende.stream().anyMatch(maschine -> pegel.betrifft(maschine, hier))) {
            laufende.forEach(maschine -> luecken.addAll(pegel.luecken(maschine, punkt, hier)));
            Optional<Zeilenpegel> berechnet = mittel.zeile(punkt, suche, laufende);
            zeile = berechnet.isPresent() ? berechnet : zeile;
        }
        List<Zeitraumpegel> zeitraeume =
                zeile.map(eine -> new Zeitraumpegel(eine.pegel().wert(), "", false, () -> eine)).stream()
                        .toList();
        return zeile.isEmpty() && luecken.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pegelreihe(stelle, zeitraeume, luecken, angabe));
    }
}
