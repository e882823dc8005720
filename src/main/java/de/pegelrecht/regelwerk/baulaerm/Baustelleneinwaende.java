package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Gebaeudeeinwaende;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Messeinwaende;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.Stimmig;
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

    static void pruefe(Maschinenangaben maschine, Stimmig.Einwaende einwaende) {
        long angaben = Stream.of(maschine.emissionspegel(), maschine.lwa(), maschine.messung())
                .filter(Objects::nonNull)
                .count();
        if (angaben
                        + (maschine.messwerte().isEmpty() ? 0 : 1)
                        + (maschine.wirkpegel().leer() ? 0 : 1)
                > 1) {
            einwaende.melde(
                    "id", "Geben Sie nur eines an: „messwerte“, „messung“, „wirkpegel“, „emissionspegel“ oder „lwa“.");
        }
        if (maschine.emission() && maschine.messabstand() != null) {
            einwaende.melde(
                    "messabstand",
                    "Emissionspegel und Schallleistung haben keinen Messabstand. Streichen Sie ihn oder geben Sie den Pegel als „wirkpegel“ an.");
        }
        if (!maschine.wirkpegel().leer() && maschine.wirkpegel().alle().allMatch(Pegelangabe::keine)) {
            einwaende.melde(
                    "wirkpegel",
                    "„keine“ gilt nur für einzelne Immissionsorte. Nennen Sie für wenigstens einen den Wirkpegel, oder streichen Sie die Maschine.");
        }
        pruefeLeistung(maschine, einwaende);
        pruefeWeg(maschine, einwaende);
    }

    private static void pruefeLeistung(Maschinenangaben maschine, Stimmig.Einwaende einwaende) {
        Pegelangabe spitze = maschine.lwaMax();
        if (maschine.lwa() != null && spitze != null && !spitze.keine() && spitze.wert() < maschine.lwa()) {
            einwaende.melde("lwa_max", "„lwa_max“ kann nicht unter „lwa“ liegen. Sind die Werte vertauscht?");
        }
        if (maschine.hatPegel() && maschine.lwa() == null && maschine.ki() != null) {
            einwaende.melde(
                    "ki",
                    "Nur zu „lwa“ kommen die Impulse hinzu; in den anderen Pegeln stecken sie schon. Streichen Sie „ki“.");
        }
        if (maschine.hatPegel() && !maschine.emission() && maschine.aufstellung() != null) {
            einwaende.melde("aufstellung", "Ein gemessener Pegel enthält die Aufstellung schon. Streichen Sie sie.");
        }
    }

    private static void pruefeWeg(Maschinenangaben maschine, Stimmig.Einwaende einwaende) {
        if (maschine.verortet() && !maschine.abstand().leer()) {
            einwaende.melde("abstand", "Der Abstand folgt schon aus den Koordinaten. Streichen Sie „abstand“.");
        }
        if (!maschine.verortet()
                && maschine.ausdehnung().hoehe() != null
                && Stream.of("lage", "linie", "umriss").allMatch(einwaende::gelesen)) {
            einwaende.melde(
                    "hoehe",
                    "Die Höhe gehört zu „lage“, „linie“ oder „umriss“. Ergänzen Sie die Koordinaten, oder streichen Sie sie.");
        }
        if (maschine.jeOrt() && !maschine.amOrtGemessen()) {
            einwaende.melde(
                    "wirkpegel",
                    "Ein Wirkpegel je Immissionsort enthält den Weg dorthin schon. Streichen Sie „messabstand“, „abstand“ und die Koordinaten, oder nennen Sie einen einzigen Wirkpegel.");
        } else if (maschine.hatPegel() && maschine.amOrtGemessen()) {
            if (!maschine.abschirmung().leer()) {
                einwaende.melde(
                        "abschirmung",
                        "Ein Pegel am Immissionsort enthält die Abschirmung schon. Streichen Sie sie, oder nennen Sie „messabstand“ und „abstand“.");
            }
            if (maschine.spitzenleistung().isPresent()) {
                einwaende.melde(
                        "lwa_max",
                        "Ohne Abstand folgt aus „lwa_max“ kein Pegel. Nennen Sie stattdessen am Immissionsort den „spitzenpegel“.");
            }
        }
    }

    static void pruefe(BaulaermFall.Baustellenort ort, Stimmig.Einwaende einwaende) {
        if (ort.haus().leer()) {
            Gebaeudeeinwaende.pruefeOhneGebaeude(ort.haus(), einwaende);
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
                        einwaende.melde(schluessel, Gebaeudeeinwaende.nurAnEinemPunkt(schluessel, ort.id()));
                    }
                });
    }

    static void pruefe(BaulaermFall fall, Stimmig.Einwaende einwaende) {
        for (BaulaermFall.Baustellenort ort : fall.immissionsorte()) {
            if (ort.messung() != null && fall.quellen().stream().anyMatch(maschine -> maschine.erreicht(ort.id()))) {
                einwaende.melde(ort, "messung", Messeinwaende.MESSUNG_UND_QUELLEN);
            }
            if (!ort.haus().leer()) {
                pruefeGebaeude(fall, ort, einwaende);
            }
        }
        Standort standort = fall.standort();
        List<Immissionsort> orte = fall.immissionsorte().stream()
                .map(BaulaermFall.Baustellenort::immissionsort)
                .toList();
        Standorteinwaende lage = new Standorteinwaende(fall.oertlichkeit(), einwaende);
        lage.pruefeBaustelle(orte, standort.prognose());
        if (standort.verfahren() == Prognoseverfahren.VDI_2714) {
            einwaende.melde(
                    "prognose.verfahren",
                    "Dieses Verfahren gehört zur 18. BImSchV. Möglich sind: ueberschlaegig, iso-9613-2.");
        } else if (!standort.ueberschlaegig()) {
            lage.pruefeHoehen(orte);
        }
        if (standort.prognose().c0() != null) {
            einwaende.melde(
                    "prognose.c0", "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „c0“.");
        }
        boolean schirmt = !standort.ueberschlaegig()
                && (!standort.hindernisse().isEmpty() || fall.oertlichkeit().gelaende() != null);
        for (Maschinenangaben maschine : fall.quellen()) {
            Ausdehnung wo = maschine.ausdehnung();
            if (maschine.verortet()) {
                lage.pruefeMaschine(
                        maschine.id(), wo, orte, meldung -> einwaende.melde(maschine, wo.schluessel(), meldung));
            }
            if (schirmt && maschine.verortet() && !maschine.abschirmung().leer()) {
                einwaende.melde(
                        maschine,
                        "abschirmung",
                        "Die Abschirmung folgt hier aus Hindernissen und Gelände und zählte sonst doppelt. Streichen Sie sie, und tragen Sie den Schirm unter „hindernisse“ ein.");
            }
        }
    }

    private static void pruefeGebaeude(BaulaermFall fall, BaulaermFall.Baustellenort ort, Stimmig.Einwaende einwaende) {
        Consumer<String> melde = meldung -> einwaende.melde(ort, "gebaeude", meldung);
        if (einwaende.gelesen("hindernisse")) {
            List<Quelle> quellen =
                    fall.quellen().stream().map(Maschinenangaben::ohneLeistung).toList();
            ort.haus()
                    .gebaeude()
                    .forEach(id -> Gebaeudeeinwaende.pruefeTeil(
                            id, quellen, fall.oertlichkeit().hindernisse(), melde));
        }
        if (fall.quellen().isEmpty() && einwaende.gelesen("quellen")) {
            melde.accept(
                    "Der lauteste Punkt eines Gebäudes folgt aus den Maschinen. Ergänzen Sie „quellen“ mit Pegel und Koordinaten.");
        }
        for (Maschinenangaben maschine : fall.quellen()) {
            if (!maschine.verortet()) {
                einwaende.melde(
                        maschine,
                        "lage",
                        "Der Immissionsort " + German.quote(ort.id())
                                + " ist ein ganzes Gebäude. Dafür braucht die Maschine Koordinaten: „lage“, „linie“ oder „umriss“.");
            } else if (maschine.abschirmung().fuer(ort.id()).isPresent()) {
                einwaende.melde(maschine, "abschirmung", Gebaeudeeinwaende.nurAnEinemPunkt("abschirmung", ort.id()));
            }
        }
    }
}
