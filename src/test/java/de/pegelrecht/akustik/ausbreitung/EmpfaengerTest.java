package de.pegelrecht.akustik.ausbreitung;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.daempfung.Iso9613;
import de.pegelrecht.akustik.daempfung.Klima;
import de.pegelrecht.akustik.daempfung.NurAbstand;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.daempfung.Vdi2714;
import de.pegelrecht.akustik.daempfung.Verfahren;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.gelaende.Hoehenraster;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Boden;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.akustik.umgebung.Reflexionsgrad;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.AffineTransformation;

/** Properties of the geometric core, on random sites with walls, buildings and all methods. */
class EmpfaengerTest {
    private static final Raumpunkt ORT = new Raumpunkt(0, 0, 4);
    private static final List<Verfahren> VERFAHREN = List.of(
            new Iso9613(Klima.ALLE.get(0), new Boden(0.5, List.of()), 2),
            new Iso9613(Klima.ALLE.get(1), null, 0),
            new Vdi2714(true),
            Rls.VON_1990,
            Rls.VON_2019);

    @Property(tries = 60, seed = "9613")
    void movingAndTurningTheSiteChangesNothing(@ForAll long saat, @ForAll @DoubleRange(max = 6.28) double winkel) {
        AffineTransformation lage =
                AffineTransformation.rotationInstance(winkel).translate(32_477_000, 5_550_000);
        assertThat(pegel(saat, lage)).isCloseTo(pegel(saat, new AffineTransformation()), within(0.1));
    }

    @Property(tries = 300, seed = "2714")
    void aHigherWallThatDoesNotReflectIsNeverLouder(
            @ForAll long saat,
            @ForAll @DoubleRange(min = 0.1, max = 12) double hoehe,
            @ForAll @DoubleRange(min = 0.01, max = 3) double mehr) {
        Random zufall = new Random(saat);
        Verfahren verfahren = VERFAHREN.get(zufall.nextInt(VERFAHREN.size()));
        Geometry wand = linie(
                -zufall.nextDouble() * 80,
                5 + zufall.nextDouble() * 40,
                zufall.nextDouble() * 80,
                5 + zufall.nextDouble() * 40);
        Sender quelle =
                sender(Quellform.punkt(new Raumpunkt(0, 50 + zufall.nextDouble() * 200, zufall.nextDouble() * 10)));
        DoubleUnaryOperator pegel = meter ->
                Weg.pegel(new Empfaenger(new Bebauung(List.of(new Hindernis("", wand, meter, 0))), verfahren, ORT)
                        .mittel(quelle));
        // The RLS-90 trades up to 4.8 dB of ground for at least 4.77 dB of screen.
        assertThat(pegel.applyAsDouble(hoehe + mehr))
                .isLessThanOrEqualTo(pegel.applyAsDouble(hoehe) + (verfahren == Rls.VON_1990 ? 0.03 : 1e-9));
    }

    @Property(tries = 40, seed = "2019")
    void aLineIsTheSumOfThousandsOfPointsAndItsPeakTheLoudestOfThem(@ForAll long saat) {
        Random zufall = new Random(saat);
        Bebauung bebauung = bebauung(zufall, new AffineTransformation());
        Verfahren verfahren = VERFAHREN.get(zufall.nextInt(VERFAHREN.size()));
        Empfaenger empfaenger = new Empfaenger(bebauung, verfahren, ORT);
        Raumpunkt von = new Raumpunkt(-150 * zufall.nextDouble(), 75 + 40 * zufall.nextDouble(), 0.5);
        Raumpunkt bis = new Raumpunkt(150 * zufall.nextDouble(), 75 + 40 * zufall.nextDouble(), 0.5);
        int anzahl = 8000;
        double[] punkte = IntStream.range(0, anzahl)
                .mapToDouble(i ->
                        Weg.pegel(empfaenger.mittel(sender(Quellform.punkt(von.richtung(bis, (i + 0.5) / anzahl))))))
                .toArray();
        Sender linie = sender(Quellform.linie(List.of(von, bis)));
        assertThat(Weg.pegel(empfaenger.mittel(linie))).isCloseTo(Dezibel.mittel(punkte), within(0.1));
        // Roads have no peaks.
        if (!(verfahren instanceof Rls)) {
            assertThat(Weg.pegel(empfaenger.spitze(linie)))
                    .isGreaterThan(DoubleStream.of(punkte).max().orElseThrow() - 0.1);
        }
    }

    @Property(tries = 12, seed = "1990")
    void anAreaIsTheSumOfItsHalves(@ForAll long saat) {
        Random zufall = new Random(saat);
        Empfaenger empfaenger = new Empfaenger(
                bebauung(zufall, new AffineTransformation()), VERFAHREN.get(zufall.nextInt(VERFAHREN.size())), ORT);
        ToDoubleFunction<Envelope> pegel = rahmen -> Weg.pegel(
                empfaenger.mittel(sender(Quellform.flaeche((Polygon) Grundriss.FABRIK.toGeometry(rahmen), 1))));
        double halb = Dezibel.mittel(
                pegel.applyAsDouble(new Envelope(-50, 10, 75, 120)),
                pegel.applyAsDouble(new Envelope(10, 70, 75, 120)));
        assertThat(pegel.applyAsDouble(new Envelope(-50, 70, 75, 120))).isCloseTo(halb, within(0.1));
    }

    /** On a small grid, sources lie on walls and receivers, rays run along walls and through corners, and heights are 0. */
    @Property(tries = 400, seed = "17534")
    void degenerateGeometryGivesAFiniteLevel(@ForAll long saat) {
        Random zufall = new Random(saat);
        Supplier<Raumpunkt> punkt =
                () -> new Raumpunkt(5 * zufall.nextInt(4), 5 * zufall.nextInt(4), 3 * zufall.nextInt(3));
        Bebauung bebauung = new Bebauung(List.of(
                new Hindernis("", Grundriss.FABRIK.toGeometry(new Envelope(5, 10, 5, 10)), 3, 1),
                new Hindernis("", linie(0, 5 * zufall.nextInt(4), 15, 5 * zufall.nextInt(4)), 6, 0.8)));
        Empfaenger empfaenger = new Empfaenger(bebauung, VERFAHREN.get(zufall.nextInt(VERFAHREN.size())), punkt.get());
        Raumpunkt von = punkt.get();
        Sender sender = sender(
                zufall.nextBoolean()
                        ? Quellform.punkt(von)
                        : Quellform.linie(List.of(von, new Raumpunkt(von.x() + 10, 5 * zufall.nextInt(4), von.z()))));
        assertThat(Weg.pegel(empfaenger.mittel(sender))).isFinite();
        assertThat(Weg.pegel(empfaenger.spitze(sender))).isFinite();
    }

    @Test
    void aRayAlongAFacadeIsNotScreenedAndOneFromItThroughTheBuildingIs() {
        Sender ecke = sender(Quellform.punkt(new Raumpunkt(30, 0, 2)));
        double frei = Weg.pegel(new Empfaenger(Bebauung.FREI, VERFAHREN.get(0), ORT).mittel(ecke));
        assertThat(hinter(List.of(new Envelope(10, 20, 0, 10)), ecke)).isEqualTo(frei);
        assertThat(hinter(List.of(new Envelope(10, 20, -10, 0)), ecke)).isEqualTo(frei);
        assertThat(hinter(List.of(new Envelope(30, 40, -10, 10)), ecke)).isCloseTo(frei, within(0.01));
        assertThat(hinter(List.of(new Envelope(10, 30, -10, 10)), ecke)).isLessThan(frei - 15);
    }

    @Test
    void buildingsThatTouchScreenLikeOne() {
        Sender quelle = sender(Quellform.punkt(new Raumpunkt(60, 0, 2)));
        assertThat(hinter(
                        List.of(new Envelope(20, 30, -20, 0), new Envelope(20, 30, 0, 1), new Envelope(20, 30, 1, 20)),
                        quelle))
                .isCloseTo(hinter(List.of(new Envelope(20, 30, -20, 20)), quelle), within(1e-6));
    }

    /** Source and place lie 20 m apart and 10 m before the wall, so the mirror source has half of the direct energy. */
    @Test
    void aReflectionOnAJointCountsOnceAndOnlyOnTheSideThatReflects() {
        Sender quelle = sender(Quellform.punkt(new Raumpunkt(20, 0, 4)));
        ToDoubleFunction<List<Hindernis>> pegel =
                waende -> Weg.pegel(new Empfaenger(new Bebauung(waende), new NurAbstand(0), ORT).mittel(quelle));
        double frei = pegel.applyAsDouble(List.of());
        Function<Reflexionsgrad.Seite, List<Hindernis>> einseitig = seite -> List.of(new Hindernis(
                "", linie(0, 10, 20, 10), 9, new Reflexionsgrad(new Reflexionsgrad(1).jeOktave(), seite)));

        assertThat(pegel.applyAsDouble(List.of(
                        new Hindernis("", linie(0, 10, 10, 10), 9, 1), new Hindernis("", linie(10, 10, 20, 10), 9, 1))))
                .isCloseTo(frei + 1.761, within(0.001));
        assertThat(pegel.applyAsDouble(einseitig.apply(Reflexionsgrad.Seite.RECHTS)))
                .isCloseTo(frei + 1.761, within(0.001));
        assertThat(pegel.applyAsDouble(einseitig.apply(Reflexionsgrad.Seite.LINKS)))
                .isEqualTo(frei);
    }

    @Property(tries = 40, seed = "17")
    void levelGroundAtAnyHeightIsFlatGround(@ForAll long saat) {
        Random zufall = new Random(saat);
        Verfahren verfahren = VERFAHREN.get(zufall.nextInt(VERFAHREN.size()));
        Geometry haus = Grundriss.FABRIK.toGeometry(new Envelope(-10 * zufall.nextDouble(), 15, 20, 35));
        Sender quelle = sender(
                Quellform.linie(List.of(new Raumpunkt(-40, 80, 1), new Raumpunkt(60 * zufall.nextDouble(), 70, 1))));
        ToDoubleFunction<Gelaende> pegel = gelaende -> Weg.pegel(new Empfaenger(
                        new Bebauung(
                                Stream.of(haus, linie(-90, 100, 90, 110))
                                        .map(eines ->
                                                Hindernis.ueberGrund("", eines, 6, new Reflexionsgrad(0.8), gelaende))
                                        .toList(),
                                gelaende),
                        verfahren,
                        ORT)
                .mittel(quelle));

        assertThat(pegel.applyAsDouble(new Hoehenraster(-200, -200, 400, 2, new float[] {312, 312, 312, 312})))
                .isCloseTo(pegel.applyAsDouble(Gelaende.EBEN), within(0.01));
    }

    @Property(tries = 100, seed = "8")
    void theBandsOfTheProtocolAddUpToTheEnergyOfTheirWay(@ForAll long saat) {
        Random zufall = new Random(saat);
        Empfaenger empfaenger = new Empfaenger(
                bebauung(zufall, new AffineTransformation()), VERFAHREN.get(zufall.nextInt(VERFAHREN.size())), ORT);
        Map<Oktave, Double> leistung = new EnumMap<>(Oktave.class);
        Stream.of(Oktave.values()).forEach(oktave -> leistung.put(oktave, 70 + 20 * zufall.nextDouble()));
        Quellform form =
                Quellform.punkt(new Raumpunkt(60 * zufall.nextDouble() - 30, 90, 0.5 + 5 * zufall.nextDouble()));

        assertThat(empfaenger.mittel(new Sender(form, leistung, strahl -> 3, 1, Sender.EigeneWaende.KEINE)))
                .isNotEmpty()
                .allSatisfy(weg -> assertThat(Dezibel.summeVon(weg.baender(), Weg.Band::pegel))
                        .isCloseTo(Dezibel.pegel(weg.energie()), within(1e-9)));
    }

    private static double hinter(List<Envelope> gebaeude, Sender sender) {
        Bebauung bebauung = new Bebauung(gebaeude.stream()
                .map(rahmen -> new Hindernis("", Grundriss.FABRIK.toGeometry(rahmen), 10, 0))
                .toList());
        return Weg.pegel(new Empfaenger(bebauung, VERFAHREN.get(0), ORT).mittel(sender));
    }

    private static double pegel(long saat, AffineTransformation lage) {
        Random zufall = new Random(saat);
        BiFunction<Double, Double, Raumpunkt> bei = (x, y) -> {
            Coordinate neu = lage.transform(new Coordinate(x, y), new Coordinate());
            return new Raumpunkt(neu.x, neu.y, 2);
        };
        Empfaenger empfaenger = new Empfaenger(
                bebauung(zufall, lage), VERFAHREN.get(zufall.nextInt(VERFAHREN.size())), bei.apply(0.0, 0.0));
        Quellform form = switch (zufall.nextInt(3)) {
            case 0 -> Quellform.punkt(bei.apply(30 * zufall.nextDouble(), 90.0));
            case 1 -> Quellform.linie(List.of(bei.apply(-60.0, 80.0), bei.apply(10.0, 95.0), bei.apply(70.0, 85.0)));
            default ->
                Quellform.flaeche(
                        (Polygon) lage.transform(Grundriss.FABRIK.toGeometry(new Envelope(-20, 25, 80, 110))), 2);
        };
        return Weg.pegel(empfaenger.mittel(sender(form)));
    }

    /** Three buildings and a wall between the receiver and the sources, and a wall behind both. */
    private static Bebauung bebauung(Random zufall, AffineTransformation lage) {
        List<Geometry> grundrisse = new ArrayList<>(List.of(
                linie(-90, 130, 90, 125 + 10 * zufall.nextDouble()),
                linie(-70 * zufall.nextDouble(), 65, 40 * zufall.nextDouble(), 70)));
        for (int i = 0; i < 3; i++) {
            double x = -45 + 30 * i + 8 * zufall.nextDouble();
            double y = -25 + 60 * zufall.nextDouble();
            grundrisse.add(Grundriss.FABRIK.toGeometry(
                    new Envelope(x, x + 6 + 15 * zufall.nextDouble(), i == 1 ? 20 : y, i == 1 ? 35 : y + 15)));
        }
        return new Bebauung(grundrisse.stream()
                .map(eines -> new Hindernis("", lage.transform(eines), 1 + 14 * zufall.nextDouble(), 0.8))
                .toList());
    }

    private static Geometry linie(double x1, double y1, double x2, double y2) {
        return Grundriss.FABRIK.createLineString(new Coordinate[] {new Coordinate(x1, y1), new Coordinate(x2, y2)});
    }

    private static Sender sender(Quellform form) {
        return new Sender(
                form, Map.of(Oktave.HZ_125, 90.0, Oktave.HZ_1000, 95.0), strahl -> 0, 0, Sender.EigeneWaende.KEINE);
    }
}
