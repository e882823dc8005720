package de.pegelrecht.immission.fassade;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import de.pegelrecht.fakten.Fensterraster;
import de.pegelrecht.fall.Gebaeudeangabe;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;

/** Where a building can have windows. Immutable and safe to share between threads. */
public final class Fassaden {
    /** The site: all its obstacles, whether its method reckons with them or not, and the plans of its sources. */
    public record Nachbarschaft(List<Hindernis> hindernisse, Gelaende gelaende, List<Geometry> quellen) {
        List<Hindernis> in(Envelope huelle) {
            return hindernisse.stream()
                    .filter(eines -> eines.grundriss().getEnvelopeInternal().intersects(huelle))
                    .toList();
        }

        List<Hindernis> gebaeudeAn(Geometry grundriss) {
            Envelope huelle = grundriss.getEnvelopeInternal();
            huelle.expandBy(2 * Hindernis.RAND);
            return in(huelle).stream()
                    .filter(eines ->
                            eines.gebaeude() && eines.grundriss().isWithinDistance(grundriss, 2 * Hindernis.RAND))
                    .toList();
        }
    }

    /** The share of a storey by which a window must be away from all stated ones to belong to another. */
    private static final double EIGENES_GESCHOSS = 0.75;

    private final List<Fensterreihe> reihen = new ArrayList<>();
    private final List<String> angebaut;
    private final double fein;
    private final boolean zuNiedrig;
    private final Set<Double> ungenannt = new TreeSet<>();

    /** {@code zwischenhoehen} adds rows at every multiple of so many metres, and the storeys not stated; 0 for none. */
    public Fassaden(
            Gebaeudeangabe haus,
            Nachbarschaft umfeld,
            double vorDemFenster,
            Fensterraster raster,
            double zwischenhoehen) {
        fein = raster.fein();
        List<Hindernis> teile = umfeld.hindernisse().stream()
                .filter(eines -> eines.gebaeude() && haus.umfasst(eines.id()))
                .toList();
        boolean niedrigeSeite = false;
        for (Hindernis teil : teile) {
            for (Fassadenseite seite : Fassadenseite.von(teil, vorDemFenster, raster.rand())) {
                List<Double> start = Startstellen.an(seite, raster.abstand(), umfeld.quellen(), umfeld::in);
                List<Hindernis> nachbarn = umfeld.gebaeudeAn(seite.grundriss());
                DoubleSummaryStatistics wand = start.stream()
                        .mapToDouble(stelle ->
                                teil.oberkante() - umfeld.gelaende().unter(Raumpunkt.bei(seite.bei(stelle, 0), 0)))
                        .summaryStatistics();
                Stream<Double> alle = haus.fensterhoehen().stream().sorted();
                if (haus.fensterhoehen().isEmpty()) {
                    alle = Stream.concat(
                            stufen(raster.erdgeschoss(), raster.geschosshoehe(), wand.getMax()),
                            stufen(zwischenhoehen, zwischenhoehen, wand.getMax()));
                } else if (Collections.min(haus.fensterhoehen()) > wand.getMin()) {
                    niedrigeSeite = true;
                    alle = Stream.concat(
                            alle, stufen(zwischenhoehen, zwischenhoehen, Collections.min(haus.fensterhoehen())));
                }
                List<Double> weitere = weitereGeschosse(haus.fensterhoehen(), raster, wand.getMax())
                        .filter(hoehe -> new Fensterreihe(seite, 0, hoehe, umfeld.gelaende(), nachbarn, start)
                                .startfenster()
                                .findAny()
                                .isPresent())
                        .toList();
                ungenannt.addAll(weitere);
                List<Double> hoehen = Stream.concat(alle, zwischenhoehen > 0 ? weitere.stream() : Stream.empty())
                        .distinct()
                        .toList();
                for (int i = 0; i < hoehen.size(); i++) {
                    reihen.add(new Fensterreihe(seite, i, hoehen.get(i), umfeld.gelaende(), nachbarn, start));
                }
            }
        }
        zuNiedrig = niedrigeSeite;
        reihen.removeIf(reihe -> reihe.startfenster().findAny().isEmpty());
        angebaut = teile.stream()
                .flatMap(teil -> umfeld.gebaeudeAn(teil.grundriss()).stream())
                .map(Hindernis::id)
                .filter(id -> !haus.umfasst(id))
                .distinct()
                .toList();
    }

    /** The storeys below, between and above the stated ones. */
    private static Stream<Double> weitereGeschosse(List<Double> genannte, Fensterraster raster, double wand) {
        double schritt = raster.geschosshoehe();
        List<Double> folge = genannte.stream().sorted().toList();
        if (folge.isEmpty()) {
            return Stream.empty();
        }
        double abstand = EIGENES_GESCHOSS * schritt;
        Stream<Double> darunter = stufen(folge.get(0) % schritt, schritt, Math.min(wand, folge.get(0) - abstand))
                .filter(hoehe -> hoehe >= raster.erdgeschoss() / 2);
        Stream<Double> darueber = IntStream.range(0, folge.size())
                .boxed()
                .flatMap(i -> stufen(
                        folge.get(i) + schritt,
                        schritt,
                        i + 1 < folge.size() ? Math.min(wand, folge.get(i + 1) - abstand) : wand));
        return Stream.concat(darunter, darueber);
    }

    /** The heights of storeys that would fit beside the stated ones, in ascending order. */
    public List<Double> ungenannt() {
        return List.copyOf(ungenannt);
    }

    private static Stream<Double> stufen(double erste, double schritt, double hoechste) {
        return schritt <= 0
                ? Stream.empty()
                : Stream.iterate(0, i -> i + 1)
                        .map(i -> Dezibel.bereinigt(erste + i * schritt))
                        .takeWhile(hoehe -> hoehe <= hoechste);
    }

    /** The heights at which there is room for a window, in ascending order. */
    public List<Double> hoehen() {
        return reihen.stream().map(Fensterreihe::hoehe).distinct().sorted().toList();
    }

    /** Somewhere a side ends below the lowest of the stated heights, as it may uphill. */
    public boolean zuNiedrig() {
        return zuNiedrig;
    }

    /** The other buildings that touch it. */
    public List<String> angebaut() {
        return angebaut;
    }

    /** The points with which every search starts. */
    public List<Fensterpunkt> startfenster() {
        return reihen.stream().flatMap(Fensterreihe::startfenster).toList();
    }

    /**
     * The window with the highest level. There must be one.
     *
     * @param pegel gives the levels of several at once, so that it can use all cores
     */
    public Fensterpunkt lautestes(Function<List<Fensterpunkt>, List<Double>> pegel) {
        return new Fenstersuche(pegel).in(reihen, fein);
    }
}
