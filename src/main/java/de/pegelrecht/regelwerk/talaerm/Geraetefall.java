package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.pruefung.geraet.Geraet;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Sees a TA Lärm case as that of a single device, and moves a place for the search of its least distance. */
record Geraetefall(TaLaermFall fall) {
    /** Empty unless the only source is a point that runs in regular operation and is known by its sound power alone. */
    Optional<Geraet> geraet(List<Ort> orte) {
        if (fall.quellen().size() != 1 || !fall.ersatzmessungen().isEmpty() || fall.selteneEreignisse() != null) {
            return Optional.empty();
        }
        TaLaermQuelle einzige = fall.quellen().get(0);
        Quelle quelle = einzige.angaben();
        if (!istGeraet(quelle) || einzige.verkehr() != null || einzige.notsituation()) {
            return Optional.empty();
        }
        Map<Ort, Geraet.Entfernung> entfernungen = new LinkedHashMap<>();
        for (Ort ort : orte) {
            Anlagenort angaben = fall.immissionsorte().get(ort.nummer()).angaben();
            if (nurBerechnet(angaben)) {
                entfernungen.put(ort, entfernung(quelle, angaben));
            }
        }
        return Optional.of(new Geraet(quelle, entfernungen));
    }

    private static boolean istGeraet(Quelle quelle) {
        return quelle.hatSchallleistung()
                && quelle.katalog() == null
                && quelle.bauteil() == null
                && quelle.vorgaengeJeStunde() == 0
                && !quelle.ausdehnung().ausgedehnt()
                && quelle.lafmax().leer()
                && quelle.messung().isEmpty()
                && !quelle.selten();
    }

    /** A level that is stated, logged or indoors does not follow the device's data. */
    private static boolean nurBerechnet(Anlagenort ort) {
        return !ort.innen()
                && ort.messung() == null
                && ort.selten() == null
                && ort.angegeben(false).beurteilungspegel().leer()
                && ort.angegeben(false).spitzenpegel().leer();
    }

    private Geraet.Entfernung entfernung(Quelle quelle, Anlagenort ort) {
        Standort standort = fall.standort();
        boolean frei = ort.haus().leer()
                && fall.oertlichkeit().hindernisse().isEmpty()
                && fall.oertlichkeit().gelaende() == null
                && standort.prognose().bodenflaechen().isEmpty()
                && Stream.of(quelle.cmet(), quelle.bewuchs(), quelle.bebauung()).allMatch(JeOrt::leer);
        Punkt von = quelle.ausdehnung().lage();
        Punkt nach = ort.immissionsort().lage();
        if (frei && von == null && standort.ueberschlaegig()) {
            return new Geraet.Entfernung(
                    Geraet.Entfernung.Art.LUFTLINIE,
                    quelle.abstand().fuer(ort.id()).orElse(null));
        }
        return frei && von != null && nach != null && quelle.abstand().leer()
                ? new Geraet.Entfernung(Geraet.Entfernung.Art.GRUNDRISS, von.grundrissabstand(nach))
                : Geraet.Entfernung.OHNE_BEDEUTUNG;
    }

    /** The case with this place so far from the device. The site is the same all round, so the direction is free. */
    TaLaermFall mitAbstand(Ort ort, double meter) {
        TaLaermQuelle quelle = fall.quellen().get(0);
        List<TaLaermOrt> orte = new ArrayList<>(fall.immissionsorte());
        Punkt von = quelle.angaben().ausdehnung().lage();
        if (von == null) {
            quelle = quelle.mit(quelle.angaben()
                    .zuAnderemOrt(meter, quelle.angaben().di().fuer(ort.id()).orElse(null)));
        } else {
            TaLaermOrt bisher = orte.get(ort.nummer());
            Punkt nach = requireNonNull(bisher.angaben().immissionsort().lage());
            orte.set(ort.nummer(), bisher.bei(new Punkt(von.x() + meter, von.y(), nach.hoehe())));
        }
        return fall.mit(orte, List.of(quelle));
    }
}
