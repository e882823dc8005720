package de.pegelrecht.akustik.wegsuche;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.akustik.umgebung.Kreuzung;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import de.pegelrecht.akustik.umgebung.Reflexionsgrad;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineSegment;

/** The lengths of ways, against figures worked out on paper. */
class WegsucheTest {
    private static final Raumpunkt QUELLE = new Raumpunkt(0, 0, 1);
    private static final Raumpunkt ORT = new Raumpunkt(100, 0, 1);

    @Test
    void aBermScreensWithoutSideWaysAndABumpWithinTheAccuracyDoesNot() {
        Schirmung wall =
                schirmung(new Bebauung(List.of(), kuppe(6)), QUELLE, ORT).orElseThrow();

        assertThat(wall.oben().z()).isCloseTo(2 * Math.hypot(50, 5) - 100, within(1e-6));
        assertThat(wall.seitlich()).isEmpty();
        assertThat(schirmung(new Bebauung(List.of(), kuppe(1.15f)), QUELLE, ORT))
                .isEmpty();
    }

    /** The berm's section is a triangle of 20 m by 6 m, so 60 of the 100 m² below the ray are filled. */
    @Test
    void theMeanHeightIsTheAreaBetweenRayAndGround() {
        Wegsuche suche = new Wegsuche(new Bebauung(List.of(), kuppe(6)), ORT, 0);

        assertThat(suche.strahl(QUELLE, suche.bilder().get(0), 0, 0).mittlereHoehe())
                .isCloseTo(0.4, within(1e-6));
    }

    /** Ten whole waves of 1 m add nothing to the area, so a level ray 3 m above their mean has that mean height. */
    @Test
    void aLongRayOverAFineGridKeepsItsMeanHeight() {
        float[] hoehen = new float[2 * 801];
        for (int i = 0; i < hoehen.length; i++) {
            hoehen[i] = (float) (50 + Math.sin(i % 801 * Math.PI / 40));
        }
        Wegsuche suche = new Wegsuche(
                new Bebauung(List.of(), new Hoehenraster(0, 0, 1, 801, hoehen)), new Raumpunkt(800, 0, 3), 0);

        assertThat(suche.strahl(new Raumpunkt(0, 0, 3), suche.bilder().get(0), 0, 0)
                        .mittlereHoehe())
                .isCloseTo(3, within(0.02));
    }

    @Test
    void aWallFollowsTheGroundBetweenItsEnds() {
        Gelaende gelaende = kuppe(6);
        Hindernis wand = Hindernis.ueberGrund("", linie(30, -4, 70, 4), 2, new Reflexionsgrad(0), gelaende);

        assertThat(schirmung(new Bebauung(List.of(wand), gelaende), QUELLE, ORT)
                        .orElseThrow()
                        .oben()
                        .z())
                .isCloseTo(2 * Math.hypot(50, 7) - 100, within(0.1));
    }

    @Test
    void aSideWayTakesInTheNeighbourThatItWouldRunThrough() {
        List<Hindernis> haeuser = List.of(haus(48, 52, -5, 5), haus(20, 30, 1, 20));

        assertThat(schirmung(new Bebauung(haeuser), QUELLE, ORT).orElseThrow().seitlich())
                .map(Umweg::z)
                .satisfiesExactly(
                        links -> assertThat(links)
                                .isCloseTo(Math.hypot(20, 20) + 10 + Math.hypot(70, 20) - 100, within(1e-6)),
                        rechts -> assertThat(rechts).isCloseTo(2 * Math.hypot(48, 5) + 4 - 100, within(1e-6)));
    }

    /** The yard is open to the north-west. The right way leaves it there too, and goes round behind the source. */
    @Test
    void outOfAYardAndIntoItTheWaysAreTheSame() {
        Bebauung hof = new Bebauung(List.of(new Hindernis("", linie(-10, 5, -10, -10, 10, -10, 10, 10), 9, 0)));
        double kurz = Math.hypot(10, 10) + Math.hypot(90, 10) - 100;
        double lang = Math.hypot(10, 5) + 15 + 20 + Math.hypot(90, 10) - 100;

        for (List<Raumpunkt> enden : List.of(List.of(QUELLE, ORT), List.of(ORT, QUELLE))) {
            assertThat(schirmung(hof, enden.get(0), enden.get(1)).orElseThrow().seitlich())
                    .map(Umweg::z)
                    .satisfiesExactlyInAnyOrder(
                            z -> assertThat(z).isCloseTo(kurz, within(0.02)),
                            z -> assertThat(z).isCloseTo(lang, within(0.02)));
        }
    }

    /** A block with a yard that is open on one side, one end of the ray in the yard, and the other anywhere outside. */
    @Property(tries = 300, seed = "18")
    void sideWaysAreTheSameInBothDirections(@ForAll long saat) {
        Random zufall = new Random(saat);
        Geometry hof = Grundriss.FABRIK
                .toGeometry(new Envelope(-10, 10, -10, 10))
                .union(Grundriss.FABRIK.toGeometry(new Envelope(-3, 2, 0, 30)));
        Bebauung block = new Bebauung(List.of(new Hindernis(
                "", Grundriss.FABRIK.toGeometry(new Envelope(-20, 20, -20, 20)).difference(hof), 9, 0)));
        Raumpunkt innen = new Raumpunkt(18 * zufall.nextDouble() - 9, 18 * zufall.nextDouble() - 9, 2);
        double winkel = 2 * Math.PI * zufall.nextDouble();
        Raumpunkt aussen = new Raumpunkt(60 * Math.cos(winkel), 60 * Math.sin(winkel), 4);
        List<Umweg> hin =
                schirmung(block, innen, aussen).map(Schirmung::seitlich).orElse(List.of());
        List<Umweg> her =
                schirmung(block, aussen, innen).map(Schirmung::seitlich).orElse(List.of());

        assertThat(her).hasSameSizeAs(hin);
        IntStream.range(0, hin.size())
                .forEach(
                        i -> assertThat(her.get(1 - i).z()).isCloseTo(hin.get(i).z(), within(0.02)));
    }

    @Property(tries = 200, seed = "3")
    void theIndexFindsEachCrossingOnce(@ForAll long saat) {
        Random zufall = new Random(saat);
        Supplier<Coordinate> punkt = () -> new Coordinate(300 * zufall.nextDouble(), 200 * zufall.nextDouble());
        List<LineSegment> waende = Stream.generate(punkt)
                .limit(40)
                .map(von -> new LineSegment(
                        von, new Coordinate(von.x + 30 * zufall.nextGaussian(), von.y + 30 * zufall.nextGaussian())))
                .toList();
        LineSegment strahl = new LineSegment(new Coordinate(900 * zufall.nextDouble() - 300, -100), punkt.get());
        Bebauung bebauung = new Bebauung(waende.stream()
                .map(wand -> new Hindernis("", wand.toGeometry(Grundriss.FABRIK), 3, 0))
                .toList());

        Kreuzungen kreuzungen = bebauung.kreuzungen();
        kreuzungen.suche(new Raumpunkt(strahl.p0.x, strahl.p0.y, 0), new Raumpunkt(strahl.p1.x, strahl.p1.y, 0), 0);

        assertThat(kreuzungen.alle())
                .isSortedAccordingTo(Comparator.comparingDouble(Kreuzung::weg))
                .hasSize((int) waende.stream()
                        .filter(wand -> wand.intersection(strahl) != null)
                        .count());
    }

    private static Optional<Schirmung> schirmung(Bebauung bebauung, Raumpunkt quelle, Raumpunkt ort) {
        Wegsuche suche = new Wegsuche(bebauung, ort, 0);
        return Optional.ofNullable(
                suche.schirmung(suche.strahl(quelle, suche.bilder().get(0), 0, 0)));
    }

    /** Level at 50 m but for a crest at x = 50. */
    private static Gelaende kuppe(float hoehe) {
        float[] hoehen = new float[11];
        Arrays.fill(hoehen, 50);
        hoehen[5] += hoehe;
        return new Hoehenraster(0, 0, 10, hoehen.length, hoehen);
    }

    private static Hindernis haus(double west, double ost, double sued, double nord) {
        return new Hindernis("", Grundriss.FABRIK.toGeometry(new Envelope(west, ost, sued, nord)), 9, 0);
    }

    private static Geometry linie(double... xy) {
        return Grundriss.FABRIK.createLineString(IntStream.range(0, xy.length / 2)
                .mapToObj(i -> new Coordinate(xy[2 * i], xy[2 * i + 1]))
                .toArray(Coordinate[]::new));
    }
}
