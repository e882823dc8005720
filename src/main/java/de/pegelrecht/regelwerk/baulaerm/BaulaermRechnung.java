package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.OhneSpitzenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Unterstellungen;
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
import java.util.stream.Stream;

/** Combines the machines of a site into the rows of one place and time. */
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
    private final List<Zeitkorrektur> zeitkorrekturen;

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
        zeitkorrekturen = massstaebe.geordnet(Zeitkorrektur.class);
    }

    private Optional<Zeitkorrektur> korrektur(Zeit zeit, double stunden) {
        return stufen(zeit)
                .filter(stufe -> stunden <= stufe.bisStunden())
                .max(Comparator.comparingDouble(Zeitkorrektur::abzug));
    }

    void fuegePegelEin(Stelle stelle, Ortspegel eigene) {
        List<Maschine> laufende = maschinen.stream()
                .filter(maschine ->
                        pegel.angaben(maschine).stunden(stelle.zeit()).orElse(1.0) > 0)
                .toList();
        boolean mittel = beurteilungspegel(
                stelle.beurteilungspegel(), laufende, eigene.beurteilungspegel().fuer(stelle.zeit()));
        boolean spitze = stelle.zeit() == Zeit.NACHT
                && spitzenpegel(stelle.spitzenpegel(), laufende, angegebeneSpitze(stelle, laufende, eigene), mittel);
        if (mittel || spitze) {
            fakten.nimm(stelle);
        }
    }

    private boolean beurteilungspegel(Pruefpunkt punkt, List<Maschine> laufende, Optional<Pegelangabe> angabe) {
        List<Teil> teile = new ArrayList<>();
        List<Erklaert> grundlagen = new ArrayList<>();
        for (Maschine maschine : laufende) {
            Optional<Double> stunden = pegel.angaben(maschine).stunden(punkt.zeit());
            Optional<Double> wirkpegel = pegel.wirkpegel(maschine, punkt.ort());
            if (stunden.isPresent() && wirkpegel.isPresent()) {
                Optional<Zeitkorrektur> korrektur = korrektur(punkt.zeit(), stunden.get());
                teile.add(new Teil(
                        maschine,
                        wirkpegel.get(),
                        korrektur.map(Zeitkorrektur::abzug).orElse(0.0)));
                grundlagen.addAll(pegel.grundlagen(maschine));
                korrektur.ifPresent(grundlagen::add);
            }
        }
        if (angabe.isPresent() && laufende.stream().noneMatch(maschine -> pegel.betrifft(maschine, punkt.ort()))) {
            if (angabe.get().keine()) {
                return false;
            }
            fakten.nimm(Anlagenpegel.angegeben(punkt, angabe.get().wert()));
        } else if (maschinen.isEmpty()) {
            fakten.nimm(Luecke.ohneBeurteilungspegel(punkt, punkt.stelle()));
        } else if (laufende.isEmpty()) {
            return false;
        } else {
            laufende.forEach(maschine -> pegel.luecken(maschine, punkt).forEach(fakten::nimm));
            if (!teile.isEmpty()) {
                berechnet(punkt, teile, grundlagen);
                angabe.ifPresent(eine -> fakten.nimm(new AngegebenerPegel(punkt, eine.wert())));
            } else {
                // Beside the gaps it is a lower bound, with which the row can already fail.
                angabe.filter(eine -> !eine.keine())
                        .ifPresent(eine -> fakten.nimm(Anlagenpegel.angegeben(punkt, eine.wert())));
            }
        }
        fakten.nimm(punkt);
        return true;
    }

    private void berechnet(Pruefpunkt punkt, List<Teil> teile, List<Erklaert> grundlagen) {
        List<Anlagenpegel.Anteil> anteile = teile.stream()
                .map(teil -> new Anlagenpegel.Anteil(teil.maschine().id(), teil.pegel()))
                .toList();
        fakten.nimm(
                new Anlagenpegel(
                        punkt,
                        pegel.summe(teile.stream().map(Teil::pegel).toList()),
                        Herkunft.QUELLENPEGEL,
                        "",
                        anteile),
                grundlagen);
        protokoll.nimmNachweise(() -> List.of(nachweis(punkt, teile)));
        Teil lautestes = Collections.max(teile, Comparator.comparingDouble(Teil::pegel));
        fakten.nimm(new LautesteMaschine(punkt, lautestes.maschine(), lautestes.pegel()));
        stufen(punkt.zeit())
                .filter(stufe -> stufe.abzug() > lautestes.abzug())
                .min(Comparator.comparingDouble(Zeitkorrektur::abzug))
                .ifPresent(stufe -> {
                    List<Double> gekuerzt = teile.stream()
                            .map(teil -> teil.equals(lautestes) ? teil.wirkpegel() - stufe.abzug() : teil.pegel())
                            .toList();
                    fakten.nimm(new Kuerzung(
                            punkt, lautestes.maschine(), stufe.bisStunden(), stufe.abzug(), pegel.summe(gekuerzt)));
                });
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
    private boolean spitzenpegel(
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
                        && !pegel.angaben(maschine).messwerte().isEmpty())
                .flatMap(maschine -> pegel.luecken(maschine, punkt).stream())
                .toList();
        double hoechste =
                anteile.stream().mapToDouble(Anlagenpegel.Anteil::pegel).max().orElse(Dezibel.STILLE);
        if (hoerbar && angegeben.isEmpty() && (anteile.isEmpty() || !ohne.isEmpty())) {
            fakten.nimm(new OhneSpitzenpegel(punkt.stelle(), ohne));
        }
        if (angegeben.isPresent() && (anteile.isEmpty() || (!ohne.isEmpty() && angegeben.get() > hoechste))) {
            fakten.nimm(Anlagenpegel.angegeben(punkt, angegeben.get()));
        } else if (!anteile.isEmpty()) {
            fakten.nimm(new Anlagenpegel(punkt, hoechste, Herkunft.QUELLENPEGEL, "", anteile));
            angegeben.ifPresent(wert -> fakten.nimm(new AngegebenerPegel(punkt, wert)));
            luecken.forEach(fakten::nimm);
        } else {
            return false;
        }
        fakten.nimm(punkt);
        return true;
    }

    private Stream<Zeitkorrektur> stufen(Zeit zeit) {
        return zeitkorrekturen.stream().filter(stufe -> stufe.zeit() == zeit);
    }
}
