package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.ergebnis.nachweis.Nachweis.Posten;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Phasenpegel;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Zeilenpegel;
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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** Sums the machines of each building phase to its Beurteilungspegel. The loudest phase gives the row. */
record Phasenrechnung(
        Maschinenpegel pegel,
        List<Bauphasen.Abschnitt> abschnitte,
        Zeitkorrekturen korrekturen,
        Rechenprotokoll protokoll) {
    /** One machine's Wirkpegel at the place, and the Zeitkorrektur for its hours. */
    private record Teil(Maschine maschine, double wirkpegel, double stunden, double abzug) {}

    /** A phase at its worst point, with the machines whose level and running time are known. */
    private record Phase(int nummer, Empfangspunkt punkt, List<Teil> teile, boolean vollstaendig) {}

    /** Empty if no machine is known. */
    Optional<Zeilenpegel> zeile(Pruefpunkt punkt, Punktsuche suche, List<Maschine> laufende) {
        List<Phase> phasen = IntStream.range(0, abschnitte.size())
                .boxed()
                .flatMap(nummer -> phase(nummer, punkt.zeit(), suche, laufende).stream())
                .toList();
        return phasen.stream()
                .filter(phase -> !phase.teile().isEmpty())
                .max(Comparator.comparingDouble(phase -> summe(phase.teile())))
                .map(lauteste -> zeile(punkt, suche, lauteste, phasen));
    }

    private Zeilenpegel zeile(Pruefpunkt punkt, Punktsuche suche, Phase lauteste, List<Phase> phasen) {
        List<Teil> teile = lauteste.teile();
        protokoll.nimmNachweise(() -> List.of(nachweis(punkt, lauteste)));
        suche.nenne(punkt, lauteste.punkt(), teile.stream().map(Teil::maschine).toList());
        suche.nenne(punkt.stelle().bescheid(), lauteste.punkt(), List.of());
        List<Erklaert> grundlagen = new ArrayList<>();
        for (Teil teil : teile) {
            grundlagen.addAll(pegel.grundlagen(teil.maschine()));
            korrekturen.fuer(punkt.zeit(), teil.stunden()).ifPresent(grundlagen::add);
        }
        List<Record> weitere = abhilfe(punkt, lautestes(teile).orElseThrow(), phasen);
        for (Phase phase : phasen) {
            String name = abschnitte.get(phase.nummer()).name();
            if (!name.isEmpty()) {
                weitere.add(new Phasenpegel(
                        punkt,
                        phase.nummer(),
                        name,
                        summe(phase.teile()),
                        lautestes(phase.teile())
                                .map(teil -> teil.maschine().id())
                                .orElse(""),
                        phase.vollstaendig(),
                        phase.nummer() == lauteste.nummer()));
            }
        }
        List<Anlagenpegel.Anteil> anteile = teile.stream()
                .map(teil -> new Anlagenpegel.Anteil(teil.maschine().id(), summe(List.of(teil))))
                .toList();
        return new Zeilenpegel(
                new Anlagenpegel(
                        punkt,
                        summe(teile),
                        Herkunft.QUELLENPEGEL,
                        abschnitte.get(lauteste.nummer()).text(),
                        anteile),
                grundlagen,
                weitere);
    }

    /** Empty if nothing runs in it at this time. */
    private Optional<Phase> phase(int nummer, Zeit zeit, Punktsuche suche, List<Maschine> laufende) {
        List<Maschine> eigene = laufende.stream()
                .filter(maschine -> abschnitte.get(nummer).umfasst(pegel.angaben(maschine)))
                .toList();
        if (eigene.isEmpty()) {
            return Optional.empty();
        }
        List<Teil> bekannte = teile(eigene, zeit, suche.irgendeiner());
        Empfangspunkt punkt = bekannte.isEmpty()
                ? suche.irgendeiner()
                : suche.lautester(
                        einer -> Dezibel.summeVon(
                                bekannte,
                                teil -> pegel.ungerundet(teil.maschine(), einer)
                                        - teil.abzug()
                                        + Dezibel.pegel(zahl(teil))),
                        einer -> summe(teile(eigene, zeit, einer)));
        return Optional.of(new Phase(nummer, punkt, teile(eigene, zeit, punkt), bekannte.size() == eigene.size()));
    }

    private List<Teil> teile(List<Maschine> maschinen, Zeit zeit, Empfangspunkt punkt) {
        return maschinen.stream()
                .flatMap(maschine -> pegel
                        .angaben(maschine)
                        .stunden(zeit)
                        .flatMap(stunden -> pegel.wirkpegel(maschine, punkt)
                                .map(wirkpegel ->
                                        new Teil(maschine, wirkpegel, stunden, korrekturen.abzug(zeit, stunden))))
                        .stream())
                .toList();
    }

    /** Machines of one kind count as if the case listed each. */
    private double summe(List<Teil> teile) {
        return teile.isEmpty()
                ? Dezibel.STILLE
                : pegel.summe(teile.stream()
                        .flatMap(teil -> Collections.nCopies(zahl(teil), teil.wirkpegel() - teil.abzug()).stream())
                        .toList());
    }

    private int zahl(Teil teil) {
        return pegel.angaben(teil.maschine()).zahl();
    }

    private Optional<Teil> lautestes(List<Teil> teile) {
        return teile.stream().max(Comparator.comparingDouble(teil -> summe(List.of(teil))));
    }

    /** The loudest machine, and the level if it ran only as long as the next step of the Zeitkorrektur allows. */
    private List<Record> abhilfe(Pruefpunkt punkt, Teil lautestes, List<Phase> phasen) {
        Maschine maschine = lautestes.maschine();
        List<Record> alle = new ArrayList<>(List.of(new LautesteMaschine(punkt, maschine, summe(List.of(lautestes)))));
        korrekturen
                .stufen(punkt.zeit())
                .filter(stufe -> stufe.abzug() > lautestes.abzug())
                .min(Comparator.comparingDouble(Zeitkorrektur::abzug))
                .ifPresent(stufe -> {
                    UnaryOperator<Teil> gekuerzt = teil -> teil.maschine().equals(maschine)
                            ? new Teil(maschine, teil.wirkpegel(), stufe.bisStunden(), stufe.abzug())
                            : teil;
                    double danach = phasen.stream()
                            .mapToDouble(phase ->
                                    summe(phase.teile().stream().map(gekuerzt).toList()))
                            .max()
                            .orElseThrow();
                    // At a building another window may then be the loudest.
                    if (phasen.get(0).punkt().fenster() == null) {
                        alle.add(new Kuerzung(punkt, maschine, stufe.bisStunden(), stufe.abzug(), danach));
                    }
                });
        return alle;
    }

    private Nachweis nachweis(Pruefpunkt punkt, Phase phase) {
        Map<String, Map<Posten, Double>> quellen = new HashMap<>();
        for (Teil teil : phase.teile()) {
            Map<Posten, Double> posten = pegel.posten(teil.maschine(), phase.punkt());
            posten.put(Posten.SEKUNDEN, Zeitspanne.STUNDE * teil.stunden());
            posten.put(Posten.ZEITKORREKTUR, teil.abzug());
            quellen.put(teil.maschine().id(), posten);
        }
        return new Nachweis(punkt.ort().id(), punkt.zeit(), false, quellen, Optional::empty);
    }
}
