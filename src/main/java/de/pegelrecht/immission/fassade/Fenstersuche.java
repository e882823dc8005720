package de.pegelrecht.immission.fassade;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the highest level in rows of windows: it climbs from each high point of the grid by halving the gaps beside it. */
final class Fenstersuche {
    /** A high point that lies so many dB below the highest is not climbed. */
    private static final double AUSSICHTSLOS = 3;

    private static final int GIPFEL = 16;

    /** So many gaps of the grid, the loudest, are filled with closer points. */
    private static final int STRECKEN = 48;

    /** A climb ends where the level beside it differs by less than so many dB, or at gaps of so many metres. */
    private static final double FLACH = 0.01;

    private static final double ENG = 0.02;

    private record Probe(Fensterreihe reihe, double stelle, Optional<Fensterpunkt> fenster) {
        Probe(Fensterreihe reihe, double stelle) {
            this(reihe, stelle, reihe.bei(stelle));
        }

        Probe halbwegs(Probe andere) {
            return new Probe(reihe, (stelle + andere.stelle) / 2);
        }
    }

    /** At the end of a row, a point is its own neighbour. */
    private record Gipfel(Probe links, Probe mitte, Probe rechts) {}

    private final Function<List<Fensterpunkt>, List<Double>> rechnung;
    private final Map<Fensterpunkt, Double> pegel = new LinkedHashMap<>();

    Fenstersuche(Function<List<Fensterpunkt>, List<Double>> rechnung) {
        this.rechnung = rechnung;
    }

    /** {@code fein} is the widest gap that is left on the loudest stretches. */
    Fensterpunkt in(List<Fensterreihe> reihen, double fein) {
        List<List<Probe>> grob = reihen.stream()
                .map(reihe -> reihe.start().stream()
                        .map(stelle -> new Probe(reihe, stelle))
                        .toList())
                .toList();
        rechne(grob.stream().flatMap(List::stream));
        List<List<Probe>> raster = verdichte(grob, fein);
        rechne(raster.stream().flatMap(List::stream));
        double schwelle = Collections.max(pegel.values()) - AUSSICHTSLOS;
        List<Gipfel> offen = raster.stream()
                .flatMap(this::gipfel)
                .filter(gipfel -> wert(gipfel.mitte()) > schwelle && lohnt(gipfel))
                .sorted(Comparator.comparingDouble(gipfel -> -wert(gipfel.mitte())))
                .limit(GIPFEL)
                .toList();
        while (!offen.isEmpty()) {
            List<List<Probe>> feiner = offen.stream()
                    .map(einer -> List.of(
                            einer.links(),
                            einer.links().halbwegs(einer.mitte()),
                            einer.mitte(),
                            einer.mitte().halbwegs(einer.rechts()),
                            einer.rechts()))
                    .toList();
            rechne(feiner.stream().flatMap(List::stream));
            offen = feiner.stream().map(this::steige).filter(this::lohnt).toList();
        }
        return Collections.max(pegel.entrySet(), Map.Entry.comparingByValue()).getKey();
    }

    /** Reflections overlap in narrow strips, of which the points beside them show nothing. */
    private List<List<Probe>> verdichte(List<List<Probe>> raster, double fein) {
        double schwelle = Collections.max(pegel.values()) - AUSSICHTSLOS;
        Set<Probe> vorLauten = raster.stream()
                .flatMap(reihe -> IntStream.range(1, reihe.size())
                        .mapToObj(i ->
                                Map.entry(reihe.get(i - 1), Math.max(wert(reihe.get(i - 1)), wert(reihe.get(i))))))
                .filter(strecke -> strecke.getValue() > schwelle)
                .sorted(Map.Entry.<Probe, Double>comparingByValue().reversed())
                .limit(STRECKEN)
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(() -> Collections.newSetFromMap(new IdentityHashMap<>())));
        List<List<Probe>> dichter = new ArrayList<>();
        for (List<Probe> reihe : raster) {
            List<Probe> neu = new ArrayList<>();
            for (int i = 0; i < reihe.size(); i++) {
                Probe von = reihe.get(i);
                neu.add(von);
                double laenge = vorLauten.contains(von) ? reihe.get(i + 1).stelle() - von.stelle() : 0;
                int teile = (int) Math.ceil(laenge / fein);
                for (int teil = 1; teil < teile; teil++) {
                    neu.add(new Probe(von.reihe(), von.stelle() + laenge * teil / teile));
                }
            }
            dichter.add(neu);
        }
        return dichter;
    }

    private Stream<Gipfel> gipfel(List<Probe> reihe) {
        return IntStream.range(0, reihe.size())
                .mapToObj(i -> new Gipfel(
                        reihe.get(Math.max(0, i - 1)), reihe.get(i), reihe.get(Math.min(reihe.size() - 1, i + 1))))
                .filter(einer -> wert(einer.mitte()) >= Math.max(wert(einer.links()), wert(einer.rechts())));
    }

    private Gipfel steige(List<Probe> fuenf) {
        int beste = 2;
        for (int i : new int[] {1, 3}) {
            beste = wert(fuenf.get(i)) > wert(fuenf.get(beste)) ? i : beste;
        }
        return new Gipfel(fuenf.get(beste - 1), fuenf.get(beste), fuenf.get(beste + 1));
    }

    private boolean lohnt(Gipfel gipfel) {
        return gipfel.rechts().stelle() - gipfel.links().stelle() > ENG
                && wert(gipfel.mitte()) - Math.min(wert(gipfel.links()), wert(gipfel.rechts())) > FLACH;
    }

    private void rechne(Stream<Probe> proben) {
        List<Fensterpunkt> neue = proben.flatMap(probe -> probe.fenster().stream())
                .filter(fenster -> !pegel.containsKey(fenster))
                .distinct()
                .toList();
        List<Double> werte = rechnung.apply(neue);
        for (int i = 0; i < neue.size(); i++) {
            pegel.put(neue.get(i), werte.get(i));
        }
    }

    private double wert(Probe probe) {
        return probe.fenster()
                .map(fenster -> requireNonNull(pegel.get(fenster)))
                .orElse(Dezibel.STILLE);
    }
}
