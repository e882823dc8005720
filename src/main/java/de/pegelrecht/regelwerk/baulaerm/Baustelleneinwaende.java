package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Gebaeudeeinwaende;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Messeinwaende;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Refuses the keys of a site that contradict each other or would have no effect. */
final class Baustelleneinwaende {
    private Baustelleneinwaende() {}

    static void pruefe(Maschinenangaben maschine, SelfChecking.Objections objections) {
        long angaben = Stream.of(maschine.emissionspegel(), maschine.lwa(), maschine.messung())
                .filter(Objects::nonNull)
                .count();
        if (angaben
                        + (maschine.messwerte().isEmpty() ? 0 : 1)
                        + (maschine.wirkpegel().leer() ? 0 : 1)
                > 1) {
            objections.add(
                    "id", "Geben Sie nur eines an: „messwerte“, „messung“, „wirkpegel“, „emissionspegel“ oder „lwa“.");
        }
        if (maschine.emission() && maschine.messabstand() != null) {
            objections.add(
                    "messabstand",
                    "Emissionspegel und Schallleistung haben keinen Messabstand. Streichen Sie ihn oder geben Sie den Pegel als „wirkpegel“ an.");
        }
        if (!maschine.wirkpegel().leer() && maschine.wirkpegel().alle().allMatch(Pegelangabe::keine)) {
            objections.add(
                    "wirkpegel",
                    "„keine“ gilt nur für einzelne Immissionsorte. Nennen Sie für wenigstens einen den Wirkpegel, oder streichen Sie die Maschine.");
        }
        pruefeLeistung(maschine, objections);
        pruefeWeg(maschine, objections);
    }

    private static void pruefeLeistung(Maschinenangaben maschine, SelfChecking.Objections objections) {
        Pegelangabe spitze = maschine.lwaMax();
        if (maschine.lwa() != null && spitze != null && !spitze.keine() && spitze.wert() < maschine.lwa()) {
            objections.add("lwa_max", "„lwa_max“ kann nicht unter „lwa“ liegen. Sind die Werte vertauscht?");
        }
        if (maschine.hatPegel() && maschine.lwa() == null && maschine.ki() != null) {
            objections.add(
                    "ki",
                    "Nur zu „lwa“ kommen die Impulse hinzu; in den anderen Pegeln stecken sie schon. Streichen Sie „ki“.");
        }
        if (maschine.hatPegel() && !maschine.emission() && maschine.aufstellung() != null) {
            objections.add("aufstellung", "Ein gemessener Pegel enthält die Aufstellung schon. Streichen Sie sie.");
        }
    }

    private static void pruefeWeg(Maschinenangaben maschine, SelfChecking.Objections objections) {
        if (maschine.verortet() && !maschine.abstand().leer()) {
            objections.add("abstand", "Der Abstand folgt schon aus den Koordinaten. Streichen Sie „abstand“.");
        }
        if (!maschine.verortet()
                && maschine.ausdehnung().hoehe() != null
                && Stream.of("lage", "linie", "umriss").allMatch(objections::wasRead)) {
            objections.add(
                    "hoehe",
                    "Die Höhe gehört zu „lage“, „linie“ oder „umriss“. Ergänzen Sie die Koordinaten, oder streichen Sie sie.");
        }
        if (maschine.jeOrt() && !maschine.amOrtGemessen()) {
            objections.add(
                    "wirkpegel",
                    "Ein Wirkpegel je Immissionsort enthält den Weg dorthin schon. Streichen Sie „messabstand“, „abstand“ und die Koordinaten, oder nennen Sie einen einzigen Wirkpegel.");
        } else if (maschine.hatPegel() && maschine.amOrtGemessen()) {
            if (!maschine.abschirmung().leer()) {
                objections.add(
                        "abschirmung",
                        "Ein Pegel am Immissionsort enthält die Abschirmung schon. Streichen Sie sie, oder nennen Sie „messabstand“ und „abstand“.");
            }
            if (maschine.spitzenleistung().isPresent()) {
                objections.add(
                        "lwa_max",
                        "Ohne Abstand folgt aus „lwa_max“ kein Pegel. Nennen Sie stattdessen am Immissionsort den „spitzenpegel“.");
            }
        }
    }

    static void pruefe(BaulaermFall.Baustellenort ort, SelfChecking.Objections objections) {
        if (ort.haus().leer()) {
            Gebaeudeeinwaende.pruefeOhneGebaeude(ort.haus(), objections);
            return;
        }
        new TreeMap<>(Map.of(
                        "lage",
                        ort.immissionsort().lage() != null,
                        "beurteilungspegel",
                        !ort.pegel().beurteilungspegel().leer(),
                        "spitzenpegel",
                        !ort.pegel().spitzenpegel().leer(),
                        "messung",
                        ort.messung() != null))
                .forEach((schluessel, genannt) -> {
                    if (genannt) {
                        objections.add(schluessel, Gebaeudeeinwaende.nurAnEinemPunkt(schluessel, ort.id()));
                    }
                });
    }

    static void pruefe(BaulaermFall fall, SelfChecking.Objections objections) {
        for (BaulaermFall.Baustellenort ort : fall.immissionsorte()) {
            if (ort.messung() != null && fall.quellen().stream().anyMatch(maschine -> maschine.erreicht(ort.id()))) {
                objections.add(ort, "messung", Messeinwaende.MESSUNG_UND_QUELLEN);
            }
            if (!ort.haus().leer()) {
                pruefeGebaeude(fall, ort, objections);
            }
        }
        Standort standort = fall.standort();
        List<Immissionsort> orte = fall.immissionsorte().stream()
                .map(BaulaermFall.Baustellenort::immissionsort)
                .toList();
        Standorteinwaende lage = new Standorteinwaende(fall.oertlichkeit(), objections);
        lage.pruefeBaustelle(orte, standort.prognose());
        if (standort.verfahren() == Prognoseverfahren.VDI_2714) {
            objections.add(
                    "prognose.verfahren",
                    "Dieses Verfahren gehört zur 18. BImSchV. Möglich sind: ueberschlaegig, iso-9613-2.");
        } else if (!standort.ueberschlaegig()) {
            lage.pruefeHoehen(orte);
        }
        if (standort.prognose().c0() != null) {
            objections.add(
                    "prognose.c0", "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „c0“.");
        }
        boolean schirmt = !standort.ueberschlaegig()
                && (!standort.hindernisse().isEmpty() || fall.oertlichkeit().gelaende() != null);
        for (Maschinenangaben maschine : fall.quellen()) {
            Ausdehnung wo = maschine.ausdehnung();
            if (maschine.verortet()) {
                lage.pruefeMaschine(
                        maschine.id(), wo, orte, meldung -> objections.add(maschine, wo.schluessel(), meldung));
            }
            if (schirmt && maschine.verortet() && !maschine.abschirmung().leer()) {
                objections.add(
                        maschine,
                        "abschirmung",
                        "Die Abschirmung folgt hier aus Hindernissen und Gelände und zählte sonst doppelt. Streichen Sie sie, und tragen Sie den Schirm unter „hindernisse“ ein.");
            }
        }
    }

    private static void pruefeGebaeude(
            BaulaermFall fall, BaulaermFall.Baustellenort ort, SelfChecking.Objections objections) {
        Consumer<String> melde = meldung -> objections.add(ort, "gebaeude", meldung);
        if (objections.wasRead("hindernisse")) {
            List<Quelle> quellen =
                    fall.quellen().stream().map(Maschinenangaben::ohneLeistung).toList();
            ort.haus()
                    .gebaeude()
                    .forEach(id -> Gebaeudeeinwaende.pruefeTeil(
                            id, quellen, fall.oertlichkeit().hindernisse(), melde));
        }
        if (fall.quellen().isEmpty() && objections.wasRead("quellen")) {
            melde.accept(
                    "Der lauteste Punkt eines Gebäudes folgt aus den Maschinen. Ergänzen Sie „quellen“ mit Pegel und Koordinaten.");
        }
        for (Maschinenangaben maschine : fall.quellen()) {
            if (!maschine.verortet()) {
                objections.add(
                        maschine,
                        "lage",
                        "Der Immissionsort " + German.quote(ort.id())
                                + " ist ein ganzes Gebäude. Dafür braucht die Maschine Koordinaten: „lage“, „linie“ oder „umriss“.");
            } else if (maschine.abschirmung().fuer(ort.id()).isPresent()) {
                objections.add(maschine, "abschirmung", Gebaeudeeinwaende.nurAnEinemPunkt("abschirmung", ort.id()));
            }
        }
    }
}
