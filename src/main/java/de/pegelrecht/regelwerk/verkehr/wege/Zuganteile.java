package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.geometrie.Querlinie;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** Checks that the tracks' shares neither lose trains nor count them twice before a change. */
final class Zuganteile {
    /** Three tracks with 33 % each. */
    private static final double ALLE = 99;

    /** The tracks of one line lie within so many metres of each other. */
    private static final double REICHWEITE = 1000;

    private Zuganteile() {}

    static void pruefe(List<Gleis> neue, List<Gleis> alte, SelfChecking.Objections objections) {
        for (List<Gleis> gleise : List.of(neue, alte)) {
            for (Gleis gleis : gleise) {
                double summe = gleis.zuege().stream()
                        .mapToDouble(zug -> summe(zug, neben(gleis, gleise)))
                        .min()
                        .orElse(ALLE);
                if (summe < ALLE && gleis.befahren()) {
                    objections.add(
                            gleis,
                            "anteil",
                            "Die Anteile der Gleise mit diesen Zügen ergeben zusammen nur " + German.number(summe)
                                    + " %; die übrigen Züge fehlten in der Rechnung. Legen Sie auch das Gegengleis mit denselben Zügen an, oder nennen Sie ohne „anteil“ nur die Züge dieses Gleises.");
                }
            }
        }
        for (Gleis alt : alte) {
            if (alt.anteil() == null
                    && alt.zuege().stream()
                            .anyMatch(zug -> mit(zug, neue).anyMatch(neu -> neu.anteil() != null)
                                    && mit(zug, alte).count() > 1
                                    && summe(zug, alte) > summe(zug, neue))) {
                objections.add(
                        alt,
                        "zuege",
                        "Im neuen Zustand teilen sich die Gleise diese Züge, im bisherigen zählt jedes sie voll. Nennen Sie auch hier den „anteil“.");
            }
        }
    }

    /** A piece that continues a track carries the same trains, not the others. */
    private static List<Gleis> neben(Gleis gleis, List<Gleis> gleise) {
        if (gleis.linie() == null) {
            return gleise;
        }
        Querlinie quer = Querlinie.durch(gleis.linie().grundriss(), REICHWEITE);
        return gleise.stream()
                .filter(eines ->
                        eines.linie() == null || quer.trifft(eines.linie().grundriss()))
                .toList();
    }

    private static double summe(Gleis.Zugklasse zug, List<Gleis> gleise) {
        return mit(zug, gleise)
                .mapToDouble(gleis -> Objects.requireNonNullElse(gleis.anteil(), 100.0))
                .sum();
    }

    private static Stream<Gleis> mit(Gleis.Zugklasse zug, List<Gleis> gleise) {
        return gleise.stream().filter(gleis -> gleis.zuege().stream().anyMatch(zug::gleicht));
    }
}
