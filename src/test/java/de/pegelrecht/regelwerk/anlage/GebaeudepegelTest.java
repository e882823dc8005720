package de.pegelrecht.regelwerk.anlage;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.pegelrecht.Pegelrecht;
import de.pegelrecht.PruefvermerkRun;
import de.pegelrecht.SampleCases;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Fassadenpunkt;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.input.geo.GeoSamples;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.junit.jupiter.api.Test;

/** A building as a place against many single places before its façades. */
class GebaeudepegelTest {
    private static final Pegelrecht PEGELRECHT = Pegelrecht.mitgeliefert().mitVorschlaegen(false);
    private static final String HAUS =
            "- {id: Haus, gebiet: GI, vorbelastung: keine, gebaeude: Haus, fensterhoehen: [2, 5]}\n";

    @Property(seed = "13", tries = 12, shrinking = ShrinkingMode.OFF)
    void noSinglePlaceIsLouderAndTheReportedOneIsAsLoud(@ForAll long saat) {
        Random zufall = new Random(saat);
        double winkel = zufall.nextDouble(2 * Math.PI);
        String umfeld = umfeld(zufall, winkel);
        List<Pruefung> amHaus = pruefe(PEGELRECHT, umfeld, HAUS).pruefungen();
        List<String> lagen = new ArrayList<>();
        for (Pruefung zeile : amHaus) {
            Fassadenpunkt punkt = requireNonNull(zeile.fassadenpunkt());
            lagen.add("[" + punkt.ost() + ", " + punkt.nord() + ", " + punkt.hoehe() + "]");
        }
        for (int seite = 0; seite < 4; seite++) {
            for (int schritt = 0; schritt <= 20; schritt++) {
                String wo = gedreht(4.5, -3.5 + 0.35 * schritt, winkel + seite * Math.PI / 2);
                lagen.addAll(List.of("[" + wo + ", 2]", "[" + wo + ", 5]"));
            }
        }
        StringBuilder orte = new StringBuilder();
        IntStream.range(0, lagen.size())
                .forEach(i -> orte.append(
                        "- {id: P" + i + ", gebiet: GI, vorbelastung: keine, lage: " + lagen.get(i) + "}\n"));
        List<Pruefung> einzeln = pruefe(PEGELRECHT, umfeld, orte.toString()).pruefungen();

        assertThat(amHaus).hasSize(4);
        for (int i = 0; i < amHaus.size(); i++) {
            Pruefung zeile = amHaus.get(i);
            List<Double> pegel = einzeln.stream()
                    .filter(eine -> eine.zeit() == zeile.zeit() && eine.groesse() == zeile.groesse())
                    .map(GebaeudepegelTest::pegel)
                    .toList();
            assertThat(pegel).hasSameSizeAs(lagen);
            assertThat(pegel.get(i)).isEqualTo(pegel(zeile));
            assertThat(pegel).allSatisfy(einer -> assertThat(einer).isLessThanOrEqualTo(pegel(zeile) + 0.1));
        }
    }

    @Test
    void theWaysAreThoseToEachRowsPoint() {
        Ergebnis ergebnis = pruefe(PEGELRECHT.mitSchallwegen(), umfeld(new Random(1), 0), HAUS);
        Pruefung nachts = ergebnis.pruefungen().stream()
                .filter(zeile -> zeile.zeit() == Zeit.NACHT && zeile.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .findFirst()
                .orElseThrow();
        double energie = requireNonNull(ergebnis.schallwege()).stream()
                .filter(weg -> weg.zeit() == Zeit.NACHT && weg.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .mapToDouble(Schallweg::pegel)
                .map(pegel -> Math.pow(10, pegel / 10))
                .sum();
        assertThat(10 * Math.log10(energie)).isCloseTo(pegel(nachts), within(0.02));
        assertThat(Pegelrecht.ausJson(Pegelrecht.alsJson(ergebnis)).pruefungen())
                .isEqualTo(ergebnis.pruefungen());
    }

    @Test
    void geodataAreReadRoundANamedBuildingAndThePlanShowsItsPoint() {
        String stadt = GeoSamples.cityModel(
                GeoSamples.NRW,
                GeoSamples.building("Haus", "31001_1000", GeoSamples.lod1(398_180, 5_756_995, 10, 50, 56)),
                GeoSamples.building("Dahinter", "31001_1000", GeoSamples.lod1(398_300, 5_756_995, 10, 50, 56)));
        String fall = SampleCases.HEAD + "hindernisse: [{datei: stadt.gml}]\n"
                + "quellen: [{id: Q, lwa: 90, lage: [398000, 5757000, 2]}]\nimmissionsorte:\n" + HAUS;

        Lageskizze skizze = PruefvermerkRun.run(
                        PEGELRECHT, "fall.yaml", fall.getBytes(UTF_8), Map.of("stadt.gml", stadt.getBytes(UTF_8)))
                .skizze();

        assertThat(skizze.objekte())
                .filteredOn(objekt -> objekt.art() == Lageskizze.Art.HINDERNIS)
                .extracting(objekt -> objekt.form().getEnvelopeInternal().getMinX())
                .containsExactlyInAnyOrder(398_180.0, 398_300.0);
        assertThat(skizze.objekte())
                .filteredOn(objekt -> objekt.art() == Lageskizze.Art.IMMISSIONSORT)
                .isNotEmpty()
                .allSatisfy(
                        objekt -> assertThat(objekt.form().getCoordinate().x).isEqualTo(398_179.5));
    }

    /** A square house, reflecting walls round it, and sources beyond them, of which every other one runs only by day. */
    private static String umfeld(Random zufall, double winkel) {
        StringBuilder text = new StringBuilder("prognose: {verfahren: iso-9613-2, boden: 0}\nhindernisse:\n");
        List<String> ecken = IntStream.range(0, 4)
                .mapToObj(i -> "[" + gedreht(4, 4, winkel + i * Math.PI / 2) + "]")
                .toList();
        text.append("- {id: Haus, hoehe: 7, absorption: 0.2, umriss: " + ecken + "}\n");
        for (int i = 0; i < 6; i++) {
            double richtung = zufall.nextDouble(2 * Math.PI);
            text.append("- {id: W" + i + ", hoehe: " + zufall.nextInt(3, 12) + ", absorption: 0.2, linie: [["
                    + gedreht(zufall.nextDouble(8, 14), -zufall.nextDouble(2, 7), richtung) + "], ["
                    + gedreht(zufall.nextDouble(8, 14), zufall.nextDouble(2, 7), richtung) + "]]}\n");
        }
        text.append("quellen:\n");
        for (int i = 0; i < 5; i++) {
            text.append(
                    "- {id: Q" + i + ", ki: 0, kt: 0, aufstellung: frei, lwa: " + zufall.nextInt(75, 85) + ", lwa_max: "
                            + zufall.nextInt(90, 100) + ", lage: ["
                            + gedreht(zufall.nextDouble(16, 40), 0, zufall.nextDouble(2 * Math.PI)) + ", "
                            + zufall.nextInt(1, 6)
                            + "]" + (i % 2 == 0 ? "" : ", betrieb: [{von: '07:00', bis: '20:00'}]") + "}\n");
        }
        return text.toString();
    }

    private static String gedreht(double x, double y, double winkel) {
        return String.format(
                Locale.ROOT,
                "%.2f, %.2f",
                500 + x * Math.cos(winkel) - y * Math.sin(winkel),
                500 + x * Math.sin(winkel) + y * Math.cos(winkel));
    }

    private static Ergebnis pruefe(Pegelrecht pegelrecht, String umfeld, String orte) {
        return SampleCases.check(pegelrecht, SampleCases.HEAD + umfeld + "immissionsorte:\n" + orte);
    }

    private static double pegel(Pruefung zeile) {
        return requireNonNull(zeile.pegel()).doubleValue();
    }
}
