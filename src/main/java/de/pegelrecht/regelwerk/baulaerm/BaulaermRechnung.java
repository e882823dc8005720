package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.OhneSpitzenpegel;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Spitzenwerte;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.regelwerk.baulaerm.fakten.Kuerzung;
import de.pegelrecht.regelwerk.baulaerm.fakten.LautesteMaschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Zeitkorrektur;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ObjDoubleConsumer;

/** Rates the places of a site: from a log, else from its machines, else from what the case states. */
final class BaulaermRechnung {
    /** A machine's Wirkpegel at the place, and the Zeitkorrektur that it gets. */
    private record Teil(Maschine maschine, double wirkpegel, double abzug) {
        double pegel() {
            return wirkpegel - abzug;
        }
    }

    private final Maschinenpegel pegel;
    private final List<Maschine> maschinen;
    private final Faktenliste fakten;
    private final Unterstellungen unterstellt;
    private final Rechenprotokoll protokoll;
    private final Zeitkorrekturen korrekturen;

    BaulaermRechnung(
            Maschinenpegel pegel,
            List<Maschine> maschinen,
            Faktenstand massstaebe,
            Faktenliste fakten,
            Rechenprotokoll protokoll) {
        this.protokoll = protokoll;
        this.pegel = pegel;
        this.maschinen = maschinen;
        this.fakten = fakten;
        unterstellt = Unterstellungen.aus(massstaebe);
        korrekturen = Zeitkorrekturen.aus(massstaebe);
    }

    void rechne(Ort ort, BaulaermFall.Baustellenort angaben, Optional<Dauermessung> messung) {
        Ortspegel eigene = angaben.pegel();
        messung.ifPresent(
                eine -> eine.reihen(stelle -> eigene).forEach(reihe -> reihe.trageEin(angaben.bescheid(), fakten)));
        // A log holds all machines.
        List<Maschine> hier = messung.isEmpty() ? maschinen : List.of();
        for (Zeit zeit : Baulaerm.ZEITEN) {
            Stelle stelle = new Stelle(ort, zeit, false);
            if (messung.isPresent() && messung.get().erledigt(stelle, eigene)) {
                continue;
            }
            List<Maschine> laufende = hier.stream()
                    .filter(maschine -> pegel.angaben(maschine).stunden(zeit).orElse(1.0) > 0)
                    .toList();
            Optional<Pegelreihe> reihe = reihe(
                    stelle, laufende, hier.isEmpty(), eigene.beurteilungspegel().fuer(zeit));
            reihe.ifPresent(eine -> eine.trageEin(angaben.bescheid(), fakten));
            if (zeit == Zeit.NACHT) {
                spitzenwerte(
                                stelle.spitzenpegel(),
                                laufende,
                                angegebeneSpitze(stelle, laufende, eigene),
                                reihe.isPresent())
                        .trageEin(fakten);
            }
        }
    }

    /** It has one period, the average day or night. Empty where nothing is heard. */
    private Optional<Pegelreihe> reihe(
            Stelle stelle, List<Maschine> laufende, boolean ohneMaschinen, Optional<Pegelangabe> angabe) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        // Beside gaps a stated level is a lower bound, with which the row can already fail.
        Optional<Zeilenpegel> zeile = angabe.filter(eine -> !eine.keine())
                .map(eine -> new Zeilenpegel(Anlagenpegel.angegeben(punkt, eine.wert())));
        List<Luecke> luecken = new ArrayList<>();
        if (angabe.isEmpty() && ohneMaschinen) {
            luecken.add(Luecke.ohneBeurteilungspegel(punkt, stelle));
        } else if (angabe.isEmpty() || laufende.stream().anyMatch(maschine -> pegel.betrifft(maschine, stelle.ort()))) {
            laufende.forEach(maschine -> luecken.addAll(pegel.luecken(maschine, punkt)));
            Optional<Zeilenpegel> berechnet = berechnet(punkt, laufende);
            zeile = berechnet.isPresent() ? berechnet : zeile;
        }
        List<Zeitraumpegel> zeitraeume =
                zeile.map(eine -> new Zeitraumpegel(eine.pegel().wert(), "", false, () -> eine)).stream()
                        .toList();
        return zeile.isEmpty() && luecken.isEmpty()
                ? Optional.empty()
                : Optional.of(new Pegelreihe(stelle, zeitraeume, luecken, angabe));
    }

    /** From the machines whose level and running time are known. */
    private Optional<Zeilenpegel> berechnet(Pruefpunkt punkt, List<Maschine> laufende) {
        List<Teil> teile = new ArrayList<>();
        List<Erklaert> grundlagen = new ArrayList<>();
        for (Maschine maschine : laufende) {
            Optional<Double> stunden = pegel.angaben(maschine).stunden(punkt.zeit());
            Optional<Double> wirkpegel = pegel.wirkpegel(maschine, punkt.ort());
            if (stunden.isPresent() && wirkpegel.isPresent()) {
                teile.add(new Teil(maschine, wirkpegel.get(), korrekturen.abzug(punkt.zeit(), stunden.get())));
                grundlagen.addAll(pegel.grundlagen(maschine));
                korrekturen.fuer(punkt.zeit(), stunden.get()).ifPresent(grundlagen::add);
            }
        }
        if (teile.isEmpty()) {
            return Optional.empty();
        }
        protokoll.nimmNachweise(() -> List.of(nachweis(punkt, teile)));
        List<Anlagenpegel.Anteil> anteile = teile.stream()
                .map(teil -> new Anlagenpegel.Anteil(teil.maschine().id(), teil.pegel()))
                .toList();
        double summe = pegel.summe(teile.stream().map(Teil::pegel).toList());
        return Optional.of(new Zeilenpegel(
                new Anlagenpegel(punkt, summe, Herkunft.QUELLENPEGEL, "", anteile),
                grundlagen,
                lauteste(punkt, teile)));
    }

    /** The loudest machine, and the level if it ran only as long as the next step of the Zeitkorrektur allows. */
    private List<Record> lauteste(Pruefpunkt punkt, List<Teil> teile) {
        Teil lautestes = Collections.max(teile, Comparator.comparingDouble(Teil::pegel));
        List<Record> alle =
                new ArrayList<>(List.of(new LautesteMaschine(punkt, lautestes.maschine(), lautestes.pegel())));
        korrekturen
                .stufen(punkt.zeit())
                .filter(stufe -> stufe.abzug() > lautestes.abzug())
                .min(Comparator.comparingDouble(Zeitkorrektur::abzug))
                .ifPresent(stufe -> {
                    List<Double> gekuerzt = teile.stream()
                            .map(teil -> teil.equals(lautestes) ? teil.wirkpegel() - stufe.abzug() : teil.pegel())
                            .toList();
                    alle.add(new Kuerzung(
                            punkt, lautestes.maschine(), stufe.bisStunden(), stufe.abzug(), pegel.summe(gekuerzt)));
                });
        return alle;
    }

    private Nachweis nachweis(Pruefpunkt punkt, List<Teil> teile) {
        Map<String, Map<Posten, Double>> quellen = new HashMap<>();
        for (Teil teil : teile) {
            Map<Posten, Double> posten = pegel.posten(teil.maschine(), punkt.ort());
            posten.put(
                    Posten.SEKUNDEN,
                    Zeitspanne.STUNDE
                            * pegel.angaben(teil.maschine())
                                    .stunden(punkt.zeit())
                                    .orElseThrow());
            posten.put(Posten.ZEITKORREKTUR, teil.abzug());
            quellen.put(teil.maschine().id(), posten);
        }
        return new Nachweis(punkt.ort().id(), punkt.zeit(), false, quellen, Optional::empty);
    }

    /** The stated peak, or in a Gegenprobe the one taken for whatever has none. Notes what has none. */
    private Optional<Double> angegebeneSpitze(Stelle stelle, List<Maschine> laufende, Ortspegel eigene) {
        Optional<Pegelangabe> angabe = eigene.spitzenpegel().fuer(stelle.zeit());
        List<Double> spitzen = new ArrayList<>();
        eigene.spitzenpegel().pegel(stelle.zeit()).ifPresent(spitzen::add);
        String pfad = stelle.spitzenpegel().pfad();
        ObjDoubleConsumer<Ungeklaert> ohneSpitze = (offen, mittel) -> {
            // A peak below the mean level cannot be that of this noise.
            if (angabe.filter(eine -> eine.keine() || eine.wert() >= mittel).isEmpty()) {
                fakten.nimm(offen);
                if (unterstellt.gilt(offen.fall())) {
                    spitzen.add(mittel + unterstellt.wert(offen.fall()));
                }
            }
        };
        for (Maschine maschine : laufende) {
            if (!pegel.spitzeBekannt(maschine)) {
                pegel.wirkpegel(maschine, stelle.ort())
                        .ifPresent(wert -> ohneSpitze.accept(
                                new Ungeklaert(
                                        Gegenfall.MASCHINENSPITZE, stelle.ort(), stelle.zeit(), maschine.id(), pfad),
                                wert));
            }
        }
        if (laufende.stream()
                .allMatch(maschine -> pegel.wirkpegel(maschine, stelle.ort()).isEmpty())) {
            eigene.beurteilungspegel()
                    .pegel(stelle.zeit())
                    .ifPresent(
                            wert -> ohneSpitze.accept(new Ungeklaert(Gegenfall.BAUSTELLENSPITZE, stelle, pfad), wert));
        }
        return spitzen.stream().max(Double::compare);
    }

    /** The highest Messwert of any machine that is known to run, or a higher one stated for the place. */
    private Spitzenwerte spitzenwerte(
            Pruefpunkt punkt, List<Maschine> laufende, Optional<Double> angegeben, boolean hoerbar) {
        List<Anlagenpegel.Anteil> anteile = new ArrayList<>();
        List<String> ohne = new ArrayList<>();
        for (Maschine maschine : laufende) {
            Optional<Double> spitze = pegel.spitze(maschine, punkt.ort())
                    .filter(wert ->
                            pegel.angaben(maschine).stunden(punkt.zeit()).isPresent());
            spitze.ifPresent(wert -> anteile.add(new Anlagenpegel.Anteil(maschine.id(), wert)));
            if (spitze.isEmpty() || !pegel.spitzeBekannt(maschine)) {
                ohne.add(maschine.text());
            }
        }
        List<Luecke> luecken = laufende.stream()
                .filter(maschine -> angegeben.isEmpty()
                        && !anteile.isEmpty()
                        && !pegel.angaben(maschine).messwerte().isEmpty())
                .flatMap(maschine -> pegel.luecken(maschine, punkt).stream())
                .toList();
        double hoechste =
                anteile.stream().mapToDouble(Anlagenpegel.Anteil::pegel).max().orElse(Dezibel.STILLE);
        if (hoerbar && angegeben.isEmpty() && (anteile.isEmpty() || !ohne.isEmpty())) {
            fakten.nimm(new OhneSpitzenpegel(punkt.stelle(), ohne));
        }
        Optional<Zeilenpegel> berechnet = anteile.isEmpty()
                ? Optional.empty()
                : Optional.of(new Zeilenpegel(new Anlagenpegel(punkt, hoechste, Herkunft.QUELLENPEGEL, "", anteile)));
        return new Spitzenwerte(
                punkt.stelle(), berechnet, !ohne.isEmpty(), angegeben.map(Pegelangabe::new), Dezibel.STILLE, luecken);
    }
}
