package de.pegelrecht.regelwerk.kontingent.suche;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The solver against trying every combination. */
class VerteilerTest {
    private static final int VON = 30;

    @Property(tries = 60, seed = "45691")
    void theTotalIsThatOfTheBestCombination(@ForAll long saat, @ForAll @IntRange(min = 1, max = 4) int flaechen) {
        Verteilungsaufgabe aufgabe = aufgabe(new Random(saat), flaechen, 5, VON + 11);
        Optional<int[]> beste =
                erlaubte(aufgabe).max(Comparator.comparingDouble(kontingente -> leistung(aufgabe, kontingente)));
        vergleiche(aufgabe, Verteiler.summe(aufgabe), beste);
    }

    @Property(tries = 60, seed = "45692")
    void evenQuotasRaiseTheLowestFirst(@ForAll long saat, @ForAll @IntRange(min = 1, max = 4) int flaechen) {
        Verteilungsaufgabe aufgabe = aufgabe(new Random(saat), flaechen, 5, VON + 11);
        Optional<int[]> beste = erlaubte(aufgabe)
                .max(Comparator.<int[]>comparingInt(kontingente -> sockel(aufgabe, kontingente))
                        .thenComparingDouble(kontingente -> leistung(aufgabe, kontingente)));
        Optional<Verteilung> loesung = Verteiler.gleichmaessig(aufgabe);
        vergleiche(aufgabe, loesung, beste);
        assertThat(loesung.map(eine -> sockel(
                        aufgabe,
                        eine.kontingente().stream().mapToInt(wert -> wert).toArray())))
                .isEqualTo(beste.map(kontingente -> sockel(aufgabe, kontingente)));
    }

    /** The lowest quota that is not at its cap. */
    private static int sockel(Verteilungsaufgabe aufgabe, int[] kontingente) {
        return IntStream.range(0, kontingente.length)
                .filter(i -> kontingente[i] < aufgabe.spannen().get(i).bis())
                .map(i -> kontingente[i])
                .min()
                .orElse(Integer.MAX_VALUE);
    }

    @Test
    void aLargePlanGetsAllowedQuotasAndTheSameOnesTwice() {
        Verteilungsaufgabe aufgabe = aufgabe(new Random(1), 18, 20, 150);
        Verteilung loesung = Verteiler.summe(aufgabe).orElseThrow();
        assertThat(erlaubt(
                        aufgabe,
                        loesung.kontingente().stream().mapToInt(wert -> wert).toArray()))
                .isTrue();
        assertThat(loesung.luecke()).isBetween(0.0, 1.0);
        assertThat(Verteiler.summe(aufgabe)).contains(loesung);
    }

    private static void vergleiche(Verteilungsaufgabe aufgabe, Optional<Verteilung> loesung, Optional<int[]> beste) {
        assertThat(loesung.isPresent()).isEqualTo(beste.isPresent());
        loesung.ifPresent(eine -> {
            assertThat(erlaubt(
                            aufgabe,
                            eine.kontingente().stream().mapToInt(wert -> wert).toArray()))
                    .isTrue();
            assertThat(eine.schallleistung())
                    .isCloseTo(10 * Math.log10(leistung(aufgabe, beste.orElseThrow())), within(1e-5));
            assertThat(eine.luecke()).isZero();
        });
    }

    private static Verteilungsaufgabe aufgabe(Random zufall, int flaechen, int orte, int bis) {
        return new Verteilungsaufgabe(
                Stream.generate(() -> Stream.generate(() -> Math.pow(10, -2.8 - 2 * zufall.nextDouble()) / flaechen)
                                .limit(flaechen)
                                .toList())
                        .limit(orte)
                        .toList(),
                Stream.generate(() -> 1000 + 9000 * zufall.nextDouble())
                        .limit(flaechen)
                        .toList(),
                Stream.generate(() ->
                                new Verteilungsaufgabe.Spanne(VON - 6 + zufall.nextInt(5), bis - zufall.nextInt(9)))
                        .limit(flaechen)
                        .toList());
    }

    private static Stream<int[]> erlaubte(Verteilungsaufgabe aufgabe) {
        Stream<int[]> alle = Stream.of(new int[0]);
        for (Verteilungsaufgabe.Spanne spanne : aufgabe.spannen()) {
            alle = alle.flatMap(anfang -> IntStream.rangeClosed(spanne.von(), spanne.bis())
                    .mapToObj(stufe -> IntStream.concat(IntStream.of(anfang), IntStream.of(stufe))
                            .toArray()));
        }
        return alle.filter(kontingente -> erlaubt(aufgabe, kontingente));
    }

    private static boolean erlaubt(Verteilungsaufgabe aufgabe, int[] kontingente) {
        return aufgabe.anteile().stream().allMatch(ort -> gewichtet(ort, kontingente) <= 1);
    }

    private static double leistung(Verteilungsaufgabe aufgabe, int[] kontingente) {
        return gewichtet(aufgabe.flaechen(), kontingente);
    }

    private static double gewichtet(List<Double> gewichte, int[] kontingente) {
        double summe = 0;
        for (int i = 0; i < kontingente.length; i++) {
            summe += gewichte.get(i) * Math.pow(10, kontingente[i] / 10.0);
        }
        return summe;
    }
}
