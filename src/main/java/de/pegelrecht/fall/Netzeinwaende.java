package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.algorithm.ConvexHull;
import org.locationtech.jts.algorithm.MinimumDiameter;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Refuses lines and spot heights that describe no ground, or two. */
final class Netzeinwaende {
    /** Heights that differ by less are the same. */
    private static final double GLEICH = 0.01;

    /** A piece of a line, or a spot height as one without length. */
    private record Stueck(int nummer, String schluessel, LineSegment lage) {
        Envelope huelle() {
            Envelope huelle = new Envelope(lage.p0, lage.p1);
            huelle.expandBy(Raumpunkt.RAND);
            return huelle;
        }

        double hoehe(Coordinate stelle) {
            return lage.getLength() == 0
                    ? lage.p0.z
                    : lage.p0.z + lage.segmentFraction(stelle) * (lage.p1.z - lage.p0.z);
        }

        boolean endetBei(Coordinate stelle) {
            return Math.min(lage.p0.distance(stelle), lage.p1.distance(stelle)) <= Raumpunkt.RAND;
        }
    }

    private Netzeinwaende() {}

    static void pruefe(List<Linie> linien, List<Punkt> punkte, SelfChecking.Objections objections) {
        String erster = linien.isEmpty() ? "punkte" : "linien";
        Optional<Punkt> ohneHoehe = Stream.concat(
                        linien.stream().flatMap(linie -> linie.punkte().stream()), punkte.stream())
                .filter(punkt -> punkt.hoehe() == null)
                .findFirst();
        if (ohneHoehe.isPresent()) {
            objections.add(
                    punkte.contains(ohneHoehe.get()) ? "punkte" : "linien",
                    "Dem Punkt "
                            + Koordinaten.text(
                                    ohneHoehe.get().x(), ohneHoehe.get().y())
                            + " fehlt die Höhe. Schreiben Sie [Ost, Nord, Höhe über dem Meer].");
            return;
        }
        List<Stueck> stuecke = new ArrayList<>();
        for (Linie linie : linien) {
            for (int i = 1; i < linie.punkte().size(); i++) {
                stuecke.add(stueck(
                        stuecke.size(),
                        "linien",
                        linie.punkte().get(i - 1),
                        linie.punkte().get(i)));
            }
        }
        punkte.forEach(punkt -> stuecke.add(stueck(stuecke.size(), "punkte", punkt, punkt)));
        Coordinate[] ecken = stuecke.stream()
                .flatMap(eines -> Stream.of(eines.lage().p0, eines.lage().p1))
                .toArray(Coordinate[]::new);
        if (new MinimumDiameter(new ConvexHull(ecken, Grundriss.FABRIK).getConvexHull(), true).getLength()
                < Hindernis.RAND) {
            objections.add(
                    erster,
                    "Das Gelände braucht mindestens drei Punkte, die nicht auf einer Geraden liegen. Ergänzen Sie Punkte, bis sie alle Orte, Quellen und Hindernisse umschließen.");
            return;
        }
        pruefeBeruehrungen(stuecke, objections);
    }

    private static Stueck stueck(int nummer, String schluessel, Punkt von, Punkt bis) {
        return new Stueck(
                nummer,
                schluessel,
                new LineSegment(
                        new Coordinate(von.x(), von.y(), requireNonNull(von.hoehe())),
                        new Coordinate(bis.x(), bis.y(), requireNonNull(bis.hoehe()))));
    }

    /** Names the first fault, since one stray line crosses many. */
    private static void pruefeBeruehrungen(List<Stueck> stuecke, SelfChecking.Objections objections) {
        STRtree index = new STRtree();
        stuecke.forEach(eines -> index.insert(eines.huelle(), eines));
        for (Stueck eines : stuecke) {
            for (Object treffer : index.query(eines.huelle())) {
                Stueck anderes = (Stueck) treffer;
                Optional<String> fehler =
                        anderes.nummer() <= eines.nummer() ? widerspruch(eines, anderes) : Optional.empty();
                if (fehler.isPresent()) {
                    objections.add(eines.schluessel(), fehler.get());
                    return;
                }
            }
        }
    }

    private static Optional<String> widerspruch(Stueck eines, Stueck anderes) {
        for (Coordinate ecke : List.of(eines.lage().p0, eines.lage().p1, anderes.lage().p0, anderes.lage().p1)) {
            for (Stueck darunter : List.of(eines, anderes)) {
                if (darunter.lage().distance(ecke) <= Raumpunkt.RAND
                        && Math.abs(darunter.hoehe(ecke) - ecke.z) > GLEICH) {
                    return Optional.of(
                            "Bei " + Koordinaten.text(ecke.x, ecke.y) + " hat das Gelände zwei Höhen: "
                                    + German.number(darunter.hoehe(ecke)) + " m und " + German.number(ecke.z)
                                    + " m. Streichen Sie eine; für eine Stützmauer rücken Sie Fuß und Kopf um 10 cm auseinander.");
                }
            }
        }
        return Optional.ofNullable(eines.lage().intersection(anderes.lage()))
                .filter(stelle -> !eines.endetBei(stelle) && !anderes.endetBei(stelle))
                .map(stelle -> "Die Linien des Geländes kreuzen sich bei " + Koordinaten.text(stelle.x, stelle.y)
                        + ". Lassen Sie eine vorher enden, oder geben Sie beiden dort einen gemeinsamen Punkt.");
    }
}
