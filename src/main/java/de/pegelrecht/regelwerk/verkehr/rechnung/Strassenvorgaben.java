package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.Optional;

/** The defaults that both editions of the RLS fill in for a road, or their other answers in a Gegenprobe. */
final class Strassenvorgaben {
    private Strassenvorgaben() {}

    /** The other answer holds for both states alike, so that it neither makes nor hides a rise. */
    static double steigung(Strasse strasse, Streckenprotokoll weg) {
        if (strasse.steigung() != null) {
            return strasse.steigung();
        }
        Optional<Double> andere = weg.gegenueber().map(Strasse::steigung);
        if (weg.bisher() && andere.isPresent()) {
            return 0;
        }
        return weg.probe(Gegenfall.STEIGUNG, "steigung").map(andere::orElse).orElse(0.0);
    }

    /** The surcharge for a junction that the case does not mention. */
    static double knotenpunkt(Strasse strasse, Streckenprotokoll weg) {
        boolean entsteht = weg.bisher()
                && weg.gegenueber().stream().anyMatch(neu -> neu.umfeld().knotenAngegeben());
        return strasse.umfeld().knotenAngegeben() || entsteht || weg.schnellstrasse(strasse)
                ? 0
                : weg.probe(Gegenfall.KNOTENPUNKT, strasse.fahrstreifen().isEmpty() ? "ampelabstand" : "ampeln")
                        .orElse(0.0);
    }

    /** Vehicles an hour from the daily traffic, of which the road's class gives an hour {@code anteil}. */
    static double jeStunde(Strasse strasse, double anteil, Streckenprotokoll weg) {
        double dtv = weg.brauche(strasse.dtv(), "dtv", "die tägliche Verkehrsstärke");
        if (weg.zeit() == Zeit.TAG) {
            return dtv * anteil;
        }
        double mehr = weg.bisher()
                ? 0
                : weg.gegenueber().map(Strasse::dtv).map(alt -> dtv - alt).orElse(0.0);
        double stunde = anteil * weg.probe(Gegenfall.NACHTANTEIL, "m.nacht").orElse(1.0);
        return mehr > 0
                ? weg.probe(Gegenfall.MEHRVERKEHR_NACHTS, "m.nacht")
                        .map(prozent -> (dtv - mehr) * stunde + mehr * prozent / 100)
                        .orElse(dtv * stunde)
                : dtv * stunde;
    }

    /** Per cent of lorries, where the road's class gives {@code prozent}. */
    static double lkwAnteil(double prozent, String schluessel, Streckenprotokoll weg) {
        return Math.min(
                100, prozent * weg.probe(Gegenfall.LKW_ANTEIL, schluessel).orElse(1.0));
    }

    /** Lorries keep a posted limit. */
    static double angegebenesLkwTempo(double lkw, double zulaessig, Streckenprotokoll weg) {
        String was = "das Tempo der Lkw, soweit es über dem zulässigen liegt";
        return lkw > zulaessig && !weg.widerspruch("geschwindigkeit_lkw", was) ? zulaessig : lkw;
    }

    /** The speed of lorries, where the method gives {@code regel}. Slower ones can harm only a comparison. */
    static double lkwTempo(Strasse strasse, double regel, Streckenprotokoll weg) {
        return weg.gegenueber().isEmpty() || weg.schnellstrasse(strasse)
                ? regel
                : Math.min(
                        regel,
                        weg.probe(Gegenfall.LANGSAME_LKW, "geschwindigkeit_lkw").orElse(regel));
    }

    /** Names what neither method uses. */
    static void meldeUebergangenes(Strasse strasse, Streckenprotokoll weg) {
        if (strasse.dtv() != null
                && Verkehrswege.ZEITEN.stream()
                        .allMatch(zeit -> TagUndNacht.fuer(strasse.m(), zeit).isPresent())) {
            weg.uebergeht("die tägliche Verkehrsstärke, weil die stündliche vorgeht");
        }
        if (!strasse.lwStrich().leer() && !strasse.tempo().leer()) {
            weg.uebergeht("die Geschwindigkeit, weil die Schallleistung je Meter sie schon enthält");
        }
    }
}
