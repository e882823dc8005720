package de.pegelrecht.akustik.zeit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;

/** Compares the interval arithmetic with counting minute by minute. */
class MittelungszeitTest {
    private static final int WOCHE = 7 * 24 * 60;

    @Property(seed = "1")
    void aDurationGoesWhereItWeighsMost(
            @ForAll @IntRange(max = WOCHE - 1) int beginn,
            @ForAll @IntRange(min = 1, max = 1440) int laenge,
            @ForAll @IntRange(min = 1, max = 1440) int dauer,
            @ForAll @IntRange(min = -900, max = 900) int versatz) {
        int tag = Math.floorMod(beginn + versatz, WOCHE);
        List<Double> gewichte = new ArrayList<>();
        for (int minute = beginn; minute < beginn + laenge; minute++) {
            int imTag = Math.floorMod(minute - tag, WOCHE);
            gewichte.add(imTag >= 960 ? 0 : imTag < 60 || imTag >= 840 ? 10.0 : 1.0);
        }
        double erwartet = gewichte.stream()
                        .sorted(Comparator.reverseOrder())
                        .limit(dauer)
                        .mapToDouble(g -> g)
                        .sum()
                / 960;

        Mittelungszeit zeit = new Mittelungszeit(
                List.of(spanne(tag, 960)), 960 * 60, List.of(spanne(tag, 60), spanne(tag + 840, 120)), 10, false);
        Wochenplan plan = new Wochenplan(List.of(new Wochenplan.Einsatz(spanne(beginn, laenge), dauer * 60)));
        assertThat(zeit.gewicht(plan)).isCloseTo(erwartet, within(1e-9));
    }

    @Property(seed = "2")
    void whatIsCoveredAndWhatIsLeftMakeTheWhole(@ForAll @Size(max = 6) List<@IntRange(max = 1500) Integer> anfaenge) {
        Zeitspanne ganz = spanne(300, 900);
        List<Zeitspanne> andere =
                anfaenge.stream().map(anfang -> spanne(anfang, 120)).toList();
        long bedeckt = IntStream.range(300, 1200)
                .filter(minute -> anfaenge.stream().anyMatch(anfang -> minute >= anfang && minute < anfang + 120))
                .count();
        assertThat(Zeitspanne.gesamtlaenge(ganz.schnitt(andere))).isEqualTo(bedeckt * 60);
        assertThat(Zeitspanne.gesamtlaenge(ganz.ohne(andere))).isEqualTo((900 - bedeckt) * 60);
    }

    private static Zeitspanne spanne(int minute, int minuten) {
        return new Zeitspanne(minute * 60, (minute + minuten) * 60);
    }
}
