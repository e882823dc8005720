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
import de.pegelrecht.messung.auswertung.Pegelwahl;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Unhoerbar;
import java.util.List;
import java.util.Optional;

/** Rates the places of a building site. */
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
        Pegelwahl wahl = new Pegelwahl(messung, stelle -> eigene, angaben.bescheid(), fakten);
        wahl.trageMessungEin((reihe, eine) -> {});
        // A log holds all machines.
        List<Maschine> hier = messung.isEmpty() ? maschinen : List.of();
        hier.stream()
                .filter(maschine -> pegel.angaben(maschine).unhoerbar(ort.id()))
                .forEach(maschine -> fakten.add(new Unhoerbar(maschine, ort)));
        for (Zeit zeit : Baulaerm.ZEITEN) {
            Stelle stelle = new Stelle(ort, zeit, false);
            if (wahl.gemessen(stelle)) {
                continue;
            }
            List<Maschine> laufende = hier.stream()
                    .filter(maschine -> pegel.angaben(maschine).laeuft(zeit))
                    .filter(maschine -> !pegel.angaben(maschine).unhoerbar(ort.id()))
                    .toList();
            Optional<Pegelangabe> angabe = eigene.beurteilungspegel().fuer(zeit);
            List<Luecke> unbekannt = angabe.isEmpty() && hier.isEmpty()
                    ? List.of(Luecke.ohneBeurteilungspegel(stelle.beurteilungspegel(), stelle))
                    : List.of();
            Optional<Pegelreihe> reihe = Pegelwahl.gerechnet(
                            laufende, maschine -> pegel.betrifft(maschine, suche.irgendeiner()), angabe.isPresent())
                    ? ausMaschinen(stelle, suche, laufende, angabe)
                    : reihe(stelle, Optional.empty(), unbekannt, angabe);
            reihe.ifPresent(wahl::trageEin);
            if (zeit == Zeit.NACHT) {
                spitzen.werte(stelle, suche, laufende, eigene, reihe.isPresent())
                        .trageEin(fakten);
            }
        }
    }

    private Optional<Pegelreihe> ausMaschinen(
            Stelle stelle, Punktsuche suche, List<Maschine> laufende, Optional<Pegelangabe> angabe) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        List<Luecke> luecken = laufende.stream()
                .flatMap(maschine -> pegel.luecken(maschine, punkt, suche.irgendeiner()).stream())
                .toList();
        return reihe(stelle, mittel.zeile(punkt, suche, laufende), luecken, angabe);
    }

    /** It has one period, the average day or night of the loudest phase. Empty where nothing is heard. */
    private static Optional<Pegelreihe> reihe(
            Stelle stelle, Optional<Zeilenpegel> berechnet, List<Luecke> luecken, Optional<Pegelangabe> angabe) {
        // Beside gaps a stated level is a lower bound, with which the row can already fail.
        Optional<Zeilenpegel> zeile = berechnet.or(() -> angabe.filter(eine -> !eine.keine())
                .map(eine -> new Zeilenpegel(Anlagenpegel.angegeben(stelle.beurteilungspegel(), eine.wert()))));
        List<Zeitraumpegel> zeitraeume =
                zeile.map(eine -> new Zeitraumpegel(eine.pegel().wert(), "", false, () -> eine)).stream()
                        .toList();
        return zeile.isEmpty() && luecken.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pegelreihe(stelle, zeitraeume, luecken, angabe));
    }
}
