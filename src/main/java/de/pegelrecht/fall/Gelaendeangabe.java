package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.gelaende.Dreiecksnetz;
import de.pegelrecht.akustik.gelaende.Erdbau;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Derived;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.linearref.LengthIndexedLine;

/**
 * The shape of the ground as a case gives it. The third number of each point is its absolute height. Beside a grid,
 * lines and points replace it within those lines that are closed.
 */
public record Gelaendeangabe(
        List<InputFile> datei,

        @InRange(min = TIEFSTE, max = HOECHSTE, unit = Unit.METRE)
        List<Linie> linien,

        @InRange(min = TIEFSTE, max = HOECHSTE, unit = Unit.METRE)
        List<Punkt> punkte,

        @Derived @Nullable Hoehenraster raster)
        implements SelfChecking {
    /** Absolute heights, from the floor of an open-cast mine to the Alps. */
    static final int TIEFSTE = -500;

    static final int HOECHSTE = 5000;

    /** Metres by which the edge of an earthwork may miss the grid. */
    public static final double STUFE = 1;

    /** A line is a crown if the ground lies this many metres lower, this far away on both sides. */
    private static final double KRONE = 0.5;

    private static final double NEBEN_DER_KRONE = 8;

    /** Costly, and only for one without objections: ask {@link Oertlichkeit#relief()}. */
    Gelaende baue() {
        if (linien.isEmpty() && !datei.isEmpty()) {
            return requireNonNull(raster);
        }
        Gelaende netz = new Dreiecksnetz(
                linien.stream().map(linie -> imRaum(linie.punkte())).toList(), imRaum(punkte));
        return datei.isEmpty() ? netz : new Erdbau(requireNonNull(raster), netz, umschlossen());
    }

    /** The lines that reshape a grid. Without a grid nothing says what is planned, so they are the crowns of berms. */
    public List<Linie> erdbau(Gelaende relief) {
        return datei.isEmpty()
                ? linien.stream().filter(linie -> krone(linie, relief)).toList()
                : linien;
    }

    private static boolean krone(Linie linie, Gelaende relief) {
        LengthIndexedLine achse = new LengthIndexedLine(linie.grundriss());
        return DoubleStream.of(0.1, 0.3, 0.5, 0.7, 0.9)
                .map(anteil -> anteil * achse.getEndIndex())
                .anyMatch(stelle -> {
                    Coordinate oben = achse.extractPoint(stelle);
                    return Stream.of(NEBEN_DER_KRONE, -NEBEN_DER_KRONE)
                            .map(seite -> achse.extractPoint(stelle, seite))
                            .allMatch(neben -> relief.hoehe(neben.x, neben.y) < relief.hoehe(oben.x, oben.y) - KRONE);
                });
    }

    /** What the closed lines enclose. */
    private Geometry umschlossen() {
        return Grundriss.FABRIK
                .buildGeometry(linien.stream()
                        .map(linie -> linie.grundriss().getCoordinates())
                        .filter(CoordinateArrays::isRing)
                        .map(ecken -> GeometryFixer.fix(Grundriss.FABRIK.createPolygon(ecken)))
                        .toList())
                .union();
    }

    private static List<Raumpunkt> imRaum(List<Punkt> punkte) {
        return punkte.stream()
                .map(punkt -> Raumpunkt.bei(punkt, requireNonNull(punkt.hoehe())))
                .toList();
    }

    /** A contour line and a spot height bear their height as their name. */
    void skizziere(Lageskizze skizze, Gelaende relief) {
        Set<Linie> erdbau = new HashSet<>(erdbau(relief));
        linien.forEach(linie -> skizze.nimm(
                erdbau.contains(linie) ? Lageskizze.Art.ERDBAU : Lageskizze.Art.GELAENDE,
                hoehe(linie.punkte()),
                linie.grundriss()));
        punkte.forEach(punkt -> skizze.nimm(Lageskizze.Art.GELAENDE, hoehe(List.of(punkt)), Grundriss.punkt(punkt)));
    }

    private static String hoehe(List<Punkt> punkte) {
        return punkte.stream().map(Punkt::hoehe).distinct().count() == 1
                ? German.number(requireNonNull(punkte.get(0).hoehe())) + " m"
                : "";
    }

    @Override
    public void check(Objections objections) {
        if (!objections.wasRead("datei") || !objections.wasRead("linien") || !objections.wasRead("punkte")) {
            return;
        }
        if (datei.isEmpty()) {
            Netzeinwaende.pruefe(linien, punkte, objections);
        } else if (raster != null && (!linien.isEmpty() || !punkte.isEmpty()) && pruefeErdbau(raster, objections)) {
            Netzeinwaende.pruefe(linien, punkte, objections);
        }
    }

    /** False if it has objected. */
    private boolean pruefeErdbau(Gelaende bestand, Objections objections) {
        Geometry flaechen = umschlossen();
        Geometry mitRand = flaechen.buffer(Raumpunkt.RAND);
        Optional<Geometry> draussen = Stream.concat(
                        linien.stream().<Geometry>map(Linie::grundriss),
                        punkte.stream().<Geometry>map(Grundriss::punkt))
                .filter(figur -> !mitRand.covers(figur))
                .findFirst();
        if (draussen.isPresent()) {
            Coordinate stelle = draussen.get().getCoordinate();
            objections.add(
                    draussen.get().getDimension() == 0 ? "punkte" : "linien",
                    "Neben einem Geländemodell gelten Linien und Punkte nur innerhalb einer geschlossenen Linie; die Angabe bei "
                            + Koordinaten.text(stelle.x, stelle.y)
                            + " liegt nicht ganz in einer. Umfahren Sie den Fuß des Walls oder den Rand des Einschnitts mit einer Linie, die an ihrem ersten Punkt endet.");
            return false;
        }
        Geometry rand = flaechen.getBoundary();
        for (Punkt ecke :
                linien.stream().flatMap(linie -> linie.punkte().stream()).toList()) {
            double boden = bestand.hoehe(ecke.x(), ecke.y());
            if (ecke.hoehe() != null
                    && !(Math.abs(ecke.hoehe() - boden) <= STUFE)
                    && rand.isWithinDistance(Grundriss.punkt(ecke), Raumpunkt.RAND)) {
                String stelle = Koordinaten.text(ecke.x(), ecke.y());
                objections.add(
                        "linien",
                        Double.isNaN(boden)
                                ? "Die Linie liegt bei " + stelle
                                        + " außerhalb des Geländemodells oder in einer Lücke darin. Prüfen Sie die Koordinaten, oder ergänzen Sie die Kachel."
                                : "Die äußere Linie liegt bei " + stelle + " auf " + German.number(ecke.hoehe())
                                        + " m, das Geländemodell auf " + German.number(boden) + " m. Sie muss bis auf "
                                        + German.number(STUFE)
                                        + " m daran anschließen; nennen Sie die Höhe über dem Meer.");
                return false;
            }
        }
        return true;
    }
}
