package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.text.German;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Finds what may screen a substitute place from a source although the prognosis leaves it out. */
record Ersatzsicht(
        Standort standort, Ausdehnung quelle, @Nullable Punkt mikrofon) {
    /** In metres: an edge just below the line of sight still screens. */
    private static final double STREIFEND = 0.5;

    /** In metres: what a source stands against is not in its way. */
    private static final double ANLIEGEND = 0.05;

    private static final double SCHRITT = 2;

    /** Its name with the article. Without coordinates, anything may be in the way. */
    Optional<String> hindernis() {
        List<Hindernisangabe> uebergangen = standort.oertlichkeit().hindernisse().stream()
                .filter(eines -> eines.vollstaendig() && eines.steht(true))
                .filter(eines -> standort.ueberschlaegig() || !eines.steht(false))
                .toList();
        boolean mitGelaende =
                standort.ueberschlaegig() && standort.oertlichkeit().gelaende() != null;
        if (uebergangen.isEmpty() && !mitGelaende) {
            return Optional.empty();
        }
        List<Geometry> linien = sichtlinien();
        return uebergangen.stream()
                .filter(eines -> linien.isEmpty() || linien.stream().anyMatch(linie -> verdeckt(eines, linie)))
                .findFirst()
                .map(eines -> "das Hindernis " + German.quote(eines.id()))
                .or(() -> mitGelaende && (linien.isEmpty() || linien.stream().anyMatch(this::imBoden))
                        ? Optional.of("das Gelände")
                        : Optional.empty());
    }

    /** From the source's edge, with heights above the sea. An unknown height counts as the ground's. */
    private List<Geometry> sichtlinien() {
        if (mikrofon == null || quelle.leer()) {
            return List.of();
        }
        Geometry figur = quelle.grundriss();
        double hoehe = quelle.hoeheBekannt() ? quelle.hoehen().getMin() : 0;
        Coordinate ziel = ueberGrund(mikrofon.x(), mikrofon.y(), requireNonNullElse(mikrofon.hoehe(), 0.0));
        Geometry rand = figur.getDimension() == 2 ? figur.getBoundary() : figur;
        return Stream.of(Densifier.densify(rand, Math.max(SCHRITT, rand.getLength() / 100))
                        .getCoordinates())
                .<Geometry>map(start -> figur.getFactory()
                        .createLineString(new Coordinate[] {ueberGrund(start.x, start.y, hoehe), ziel}))
                .toList();
    }

    private Coordinate ueberGrund(double x, double y, double hoehe) {
        return new Coordinate(x, y, standort.gelaende().hoehe(x, y) + hoehe);
    }

    private boolean verdeckt(Hindernisangabe eines, Geometry linie) {
        return eines.grundriss().intersects(linie)
                && Stream.of(eines.grundriss().intersection(linie).getCoordinates())
                        .filter(stelle -> stelle.distance(linie.getCoordinate()) > ANLIEGEND)
                        .anyMatch(stelle -> oberkante(eines, stelle) + STREIFEND > sichthoehe(linie, stelle));
    }

    private double oberkante(Hindernisangabe eines, Coordinate stelle) {
        if (eines.hoehe() == null) {
            return Collections.max(eines.oberkante());
        }
        return eines.hoehe()
                + Stream.concat(Stream.of(stelle), Stream.of(eines.grundriss().getCoordinates()))
                        .mapToDouble(ecke -> standort.gelaende().hoehe(ecke.x, ecke.y))
                        .max()
                        .orElseThrow();
    }

    private boolean imBoden(Geometry linie) {
        return Stream.of(Densifier.densify(linie, SCHRITT / 4).getCoordinates())
                .anyMatch(stelle ->
                        standort.gelaende().hoehe(stelle.x, stelle.y) > sichthoehe(linie, stelle) + ANLIEGEND);
    }

    private static double sichthoehe(Geometry linie, Coordinate stelle) {
        Coordinate[] enden = linie.getCoordinates();
        return enden[0].z + (enden[1].z - enden[0].z) * stelle.distance(enden[0]) / linie.getLength();
    }
}
