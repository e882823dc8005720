package de.pegelrecht.akustik.daempfung;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.emission.Gleisrichtwirkung;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.akustik.umgebung.Reflexionsgrad;
import de.pegelrecht.akustik.wegsuche.Bildauslese;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class Schall03Test {
    private static final Schall03 STRECKE = new Schall03(
            List.of(0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117.0),
            3,
            new Schall03.Schirme(40, 100, Dezibel.energie(25), Map.of("Wand", 3.0), 5),
            null);

    private static final Quellform GLEIS = Quellform.linie(List.of(new Raumpunkt(-1, 0, 0), new Raumpunkt(1, 0, 0)));

    private static List<Weg> wege(Raumpunkt quelle, Raumpunkt ort, Hindernis... hindernisse) {
        Map<Oktave, Double> leistung =
                Stream.of(Oktave.values()).collect(Collectors.toMap(oktave -> oktave, oktave -> 80.0));
        return new Empfaenger(new Bebauung(List.of(hindernisse)), STRECKE, ort)
                .mittel(new Sender(
                        Quellform.punkt(quelle), leistung, new Gleisrichtwirkung(GLEIS), 0, Sender.EigeneWaende.KEINE));
    }

    private static Hindernis wand(String id, double x1, double y1, double x2, double y2, double hoehe, double grad) {
        return Hindernis.wand(
                id, List.of(new Raumpunkt(x1, y1, hoehe), new Raumpunkt(x2, y2, hoehe)), new Reflexionsgrad(grad));
    }

    /** Testaufgabe 2.3, as knoten-muenchen.de quotes it. */
    @ParameterizedTest
    @CsvSource({"0, 25.244, 39.04, 1.733, 0.834", "4, 25.005, 38.95, 3.749, 0", "5, 25.045, 38.97, 4.242, 0"})
    void theTermsOfThePublishedTaskComeOut(double hoehe, double d, double adiv, double hm, double agr) {
        Weg weg = wege(new Raumpunkt(0, 0, hoehe), new Raumpunkt(0, 25, 3.5)).get(0);
        Strahl strahl = weg.strahl();
        Daempfung daempfung = weg.baender().get(Oktave.HZ_1000.spalte()).daempfung();

        assertThat(strahl.abstand()).isCloseTo(d, within(0.0005));
        assertThat(strahl.mittlereHoehe() * strahl.grundriss() / strahl.abstand())
                .isCloseTo(hm, within(0.0005));
        assertThat(daempfung.abstand()).isCloseTo(adiv, within(0.0051));
        assertThat(daempfung.boden()).isCloseTo(agr, within(0.0005));
        assertThat(daempfung.luft()).isCloseTo(0.093, within(0.0005));
        assertThat(weg.zuschlag()).isCloseTo(1.73, within(0.005));
    }

    /** Over (10; 5) and (20; 5) from the ground to (30; 0), 40 m along: Gl. 25 with 32.361 m across, or Gl. 26 with the 50 m on the plan. */
    @ParameterizedTest
    @CsvSource({"0, 1.451", "0.5, 1.468"})
    void parallelEdgesTakeTheShortestWayAndOthersThatInTheVerticalPlane(double schraeg, double z) {
        double x = 80.0 / 3;
        Weg weg = wege(
                        new Raumpunkt(0, 0, 0),
                        new Raumpunkt(40, 30, 0),
                        wand("A", -500, 10, 500, 10, 5, 0),
                        wand("B", x - 10, 20 - 10 * schraeg, x + 10, 20 + 10 * schraeg, 5, 0))
                .get(0);

        assertThat(weg.schirmung().orElseThrow().ueberParalleleKanten().z()).isCloseTo(z, within(0.001));
    }

    @Property(tries = 200, seed = "3")
    void theQuickSumIsThatOfTheBands(
            @ForAll @DoubleRange(min = -80, max = 80) double x,
            @ForAll @DoubleRange(min = 0.5, max = 9) double hoehe,
            @ForAll @DoubleRange(min = 0.2, max = 60) double breite) {
        List<Weg> wege = wege(
                new Raumpunkt(0, 0, 0.6),
                new Raumpunkt(x, 30, 4),
                wand("Wand", x / 7.5 - breite, 4, x / 7.5 + breite, 4, hoehe, 1),
                wand("Front", -100, -7, 100, -6, 8, 0.8));

        assertThat(wege)
                .isNotEmpty()
                .allSatisfy(weg -> assertThat(Dezibel.summeVon(weg.baender(), Weg.Band::pegel))
                        .isCloseTo(Dezibel.pegel(weg.energie()), within(1e-6)));
    }

    @ParameterizedTest
    @CsvSource({"33, 70, 2", "113, 152, 5"})
    void aSampleOfTheImagesAmongManyBuildingsKeepsTheLevel(double x, double y, double z) {
        List<Hindernis> haeuser = IntStream.range(0, 64)
                .mapToObj(i -> new Hindernis(
                        "H" + i,
                        Grundriss.FABRIK.toGeometry(new Envelope(
                                i % 8 * 40,
                                i % 8 * 40 + 15 + i * 7 % 11,
                                20 + (i >> 3) * 40,
                                32 + (i >> 3) * 40 + i * 5 % 13)),
                        7 + i % 6,
                        0.8))
                .toList();
        Bebauung stadt = new Bebauung(haeuser);
        Quellform linie = Quellform.linie(List.of(new Raumpunkt(-200, 0, 0.6), new Raumpunkt(500, 0, 0.6)));
        Sender zug = new Sender(
                linie,
                Map.of(Oktave.HZ_500, 75.0, Oktave.HZ_1000, 80.0, Oktave.HZ_2000, 79.0, Oktave.HZ_4000, 73.0),
                new Gleisrichtwirkung(linie),
                0,
                Sender.EigeneWaende.KEINE);
        Raumpunkt ort = new Raumpunkt(x, y, z);
        Bildauslese auslese = new Bildauslese(stadt, punkt -> punkt.y(), STRECKE.aussicht(zug.leistung()), false);

        List<Weg> stichprobe = new Empfaenger(stadt, STRECKE, ort, auslese).mittel(zug);

        assertThat(stichprobe).anyMatch(weg -> weg.bild().gewicht() > 1);
        assertThat(Weg.pegel(stichprobe))
                .isCloseTo(Weg.pegel(new Empfaenger(stadt, STRECKE, ort).mittel(zug)), within(0.03));
    }
}
