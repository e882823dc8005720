package de.pegelrecht.messung;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Spreads the rows of a logger that writes several a second, and only whole seconds, evenly over their second. */
final class Sekundenteiler implements Supplier<@Nullable Rohzeile> {
    private static final long SEKUNDE = 1000;
    private static final int MEISTE = 200;

    /** A jittering clock repeats a stamp now and then, but keeps to one row a second. */
    private static final double WENIGSTE_JE_SEKUNDE = 1.3;

    private final Supplier<@Nullable Rohzeile> zeilen;
    private final double jeSekunde;
    private final Deque<Rohzeile> bereit = new ArrayDeque<>();
    private @Nullable Rohzeile naechste;
    private long davor = Zeitleser.FEHLT;

    Sekundenteiler(Supplier<@Nullable Rohzeile> zeilen, double jeSekunde) {
        this.zeilen = zeilen;
        this.jeSekunde = jeSekunde;
        naechste = zeilen.get();
    }

    /** The usual number of rows a second, if the first rows are such a logger's. */
    static OptionalDouble jeSekunde(List<Rohzeile> probe, Kopf kopf) {
        if (probe.stream().anyMatch(zeile -> zeile.hatEigeneDauer() || zeile.zeit() % SEKUNDE != 0)) {
            return OptionalDouble.empty();
        }
        List<List<Rohzeile>> sekunden = List.copyOf(probe.stream()
                .collect(Collectors.groupingBy(Rohzeile::zeit, LinkedHashMap::new, Collectors.toList()))
                .values());
        long[] abstaende = IntStream.range(1, sekunden.size())
                .mapToLong(i -> sekunden.get(i).get(0).zeit()
                        - sekunden.get(i - 1).get(0).zeit())
                .toArray();
        // The first and the last second are incomplete.
        double rate = IntStream.range(1, abstaende.length)
                        .map(i -> sekunden.get(i).size())
                        .sum()
                / (double) IntStream.range(1, abstaende.length)
                        .mapToLong(i -> abstaende[i] == 2 * SEKUNDE ? 2 : 1)
                        .sum();
        boolean dicht = 2
                        * Arrays.stream(abstaende)
                                .filter(abstand -> abstand == SEKUNDE)
                                .count()
                > abstaende.length;
        boolean verschieden = sekunden.stream()
                .anyMatch(zeilen ->
                        zeilen.stream().map(Rohzeile::werte).distinct().count() > 1);
        return dicht && verschieden && rate >= WENIGSTE_JE_SEKUNDE && !nenntMesspunkte(kopf, Math.round(rate))
                ? OptionalDouble.of(rate)
                : OptionalDouble.empty();
    }

    @Override
    public @Nullable Rohzeile get() {
        if (bereit.isEmpty() && naechste != null) {
            teile(naechste);
        }
        return bereit.poll();
    }

    private void teile(Rohzeile erste) {
        List<Rohzeile> gruppe = new ArrayList<>();
        while (naechste != null && naechste.zeit() == erste.zeit() && gruppe.size() < MEISTE) {
            if (!naechste.stopp()) {
                gruppe.add(naechste);
            }
            naechste = zeilen.get();
        }
        boolean beginnt = erste.zeit() != davor + SEKUNDE;
        boolean endet = naechste == null || naechste.zeit() != erste.zeit() + SEKUNDE;
        double dauer = SEKUNDE / (beginnt || endet ? Math.max(jeSekunde, gruppe.size()) : gruppe.size());
        double ab = beginnt && !endet ? SEKUNDE - dauer * gruppe.size() : 0;
        for (int i = 0; i < gruppe.size(); i++) {
            long von = Math.round(ab + i * dauer);
            bereit.add(gruppe.get(i).mit(erste.zeit() + von, Math.round(ab + (i + 1) * dauer) - von));
        }
        davor = erste.zeit();
        if (bereit.isEmpty() && naechste != null) {
            bereit.add(erste);
        }
    }

    /** A column that goes round through as many names as a second has rows tells microphones apart. */
    private static boolean nenntMesspunkte(Kopf kopf, long anzahl) {
        return anzahl > 1
                && kopf.spalten().stream()
                        .map(spalte -> kopf.zellen(spalte).toList())
                        .anyMatch(zellen -> Set.copyOf(zellen).size() == anzahl
                                && zellen.size() >= 2 * anzahl
                                && IntStream.range((int) anzahl, zellen.size())
                                        .allMatch(i -> zellen.get(i).equals(zellen.get(i - (int) anzahl))));
    }
}
