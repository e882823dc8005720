package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.Koordinaten;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

/**
 * Finds coordinates such as 1.200 that were probably meant as 1200. Millimetres are common, so it objects only where the
 * large reading lies closer to some point of the case than the small one, or the small one shrinks a figure to nothing.
 * Only the plainest kind is an error; stored cases hold the others and must still open, so they are left to the rules.
 */
final class Tausenderpunkte {
    private static final Pattern MILLIMETER = Pattern.compile("[+-]?\\d+\\.\\d{3,}");

    private static final Pattern STRAHLT_AB = Pattern.compile("^(quellen|teilflaechen|vorhaben)|\\.fahrstreifen");

    /** In metres: a coordinate this far from all others does not belong to their site. */
    private static final double ABSEITS = 100;

    /** In metres: no lane is shorter, and no area of a plan narrower. */
    private static final double KLEINSTE_ANLAGE = 10;

    private static final double KUERZESTE_QUELLE = 2;
    private static final double SCHLANKSTE_QUELLE = 50;

    private record Verdacht(Fundort ort, double wert) {
        double gross() {
            return 1000 * wert;
        }
    }

    private static final class Achse {
        private final DoubleSummaryStatistics alle = new DoubleSummaryStatistics();
        private final DoubleStream.Builder eindeutige = DoubleStream.builder();
        private final List<Verdacht> verdaechtige = new ArrayList<>();

        boolean grossLiegtNaeher(Verdacht einer) {
            double mitte = (einer.wert() + einer.gross()) / 2;
            return einer.wert() > 0 ? alle.getMax() > mitte : alle.getMin() < mitte;
        }

        boolean zeigtMillimeter() {
            return verdaechtige.stream()
                    .anyMatch(einer -> Math.max(einer.gross() - alle.getMax(), alle.getMin() - einer.gross())
                            > Koordinaten.GROESSTE_ENTFERNUNG);
        }

        /** In a case that has millimetres anyway, the small reading must also stand apart. */
        List<Verdacht> zweideutige(boolean mitMillimetern) {
            List<Verdacht> naeher =
                    verdaechtige.stream().filter(this::grossLiegtNaeher).toList();
            if (naeher.isEmpty() || !mitMillimetern) {
                return naeher;
            }
            TreeSet<Double> sichere = Stream.concat(
                            eindeutige.build().boxed(),
                            verdaechtige.stream()
                                    .filter(einer -> !grossLiegtNaeher(einer))
                                    .map(Verdacht::wert))
                    .collect(Collectors.toCollection(TreeSet::new));
            return naeher.stream()
                    .filter(einer ->
                            abstand(sichere, einer.wert()) > Math.max(ABSEITS, abstand(sichere, einer.gross())))
                    .toList();
        }
    }

    private final List<Achse> achsen = List.of(new Achse(), new Achse());
    private final List<Verdacht> geschrumpfte = new ArrayList<>();

    private boolean mitDezimalpunkt;
    private boolean mitMillimetern;

    /** Reads one coordinate; {@code achse} is 0 for east and 1 for north. */
    double lies(Fundort ort, int achse) {
        double wert = Zahlen.zahl(ort.text(), Zahlen.KOORDINATE);
        achsen.get(achse).alle.accept(wert);
        if (ort.text().indexOf('.') >= 0) {
            String ziffern = ziffern(ort);
            if (Zahlen.TAUSENDER.matcher(ziffern).matches()) {
                achsen.get(achse).verdaechtige.add(new Verdacht(ort, wert));
                return wert;
            }
            mitDezimalpunkt = true;
            mitMillimetern = mitMillimetern || MILLIMETER.matcher(ziffern).matches();
        }
        achsen.get(achse).eindeutige.accept(wert);
        return wert;
    }

    /** Right after the points of a line or ring are read. What radiates by its length or area must not shrink. */
    void pruefeFigur(Fundort figur, List<Punkt> punkte, boolean ring) {
        boolean quelle = figur.pfad().startsWith("quellen");
        if (punkte.isEmpty() || !STRAHLT_AB.matcher(figur.pfad()).find()) {
            return;
        }
        double[] masse = {
            spanne(punkte.stream().mapToDouble(Punkt::x)),
            spanne(punkte.stream().mapToDouble(Punkt::y))
        };
        for (int achse = 0; achse < masse.length; achse++) {
            double mass = ring ? masse[achse] : Math.hypot(masse[0], masse[1]);
            double kleinstes =
                    !quelle ? KLEINSTE_ANLAGE : ring ? masse[1 - achse] / SCHLANKSTE_QUELLE : KUERZESTE_QUELLE;
            List<Verdacht> bisher = achsen.get(achse).verdaechtige;
            if (masse[achse] > 0 && mass < kleinstes && !bisher.isEmpty()) {
                Verdacht letzter = bisher.get(bisher.size() - 1);
                if (letzter.ort().pfad().startsWith(figur.pfad() + "[")) {
                    geschrumpfte.add(letzter);
                }
            }
        }
    }

    /** After all points are read: refuses those in a case where no other coordinate has a decimal point. */
    void melde(Fehlerliste fehler) {
        if (mitDezimalpunkt) {
            return;
        }
        achsen.stream()
                .flatMap(achse -> achse.zweideutige(false).stream())
                .forEach(einer -> fehler.melde(
                        einer.ort(),
                        Zahlen.zweideutig(einer.ort().text(), ziffern(einer.ort()))
                                .meldung()));
    }

    /** The doubts that remain in a case without errors. */
    List<Koordinatenzweifel> zweifel(Fundort fall) {
        boolean genau = mitMillimetern || achsen.stream().anyMatch(Achse::zeigtMillimeter);
        return Stream.concat(
                        achsen.stream().flatMap(achse -> achse.zweideutige(genau).stream()),
                        genau ? Stream.empty() : geschrumpfte.stream())
                .map(Verdacht::ort)
                .distinct()
                .limit(Grenzen.FEHLER)
                .map(ort -> new Koordinatenzweifel(
                        ort.pfad(),
                        eintrag(fall, ort.pfad()),
                        ort.text(),
                        ziffern(ort).replace(".", ""),
                        ziffern(ort) + "0"))
                .toList();
    }

    /** The name of the list entry in which the path lies, or the label of its key. */
    private static String eintrag(Fundort fall, String pfad) {
        String[] teile = pfad.split("[\\[\\]]", 3);
        return fall.unter(teile[0]).elemente().stream()
                .skip(Integer.parseInt(teile[1]))
                .findFirst()
                .map(einer -> einer.unter("id"))
                .filter(id -> !id.knoten().leer())
                .map(Fundort::text)
                .orElseGet(() -> Beschriftung.pfad("", teile[0]));
    }

    private static double spanne(DoubleStream werte) {
        DoubleSummaryStatistics alle = werte.summaryStatistics();
        return alle.getMax() - alle.getMin();
    }

    private static double abstand(NavigableSet<Double> werte, double wert) {
        return Stream.of(werte.floor(wert), werte.ceiling(wert))
                .filter(Objects::nonNull)
                .mapToDouble(nachbar -> Math.abs(nachbar - wert))
                .min()
                .orElse(0);
    }

    private static String ziffern(Fundort ort) {
        return ort.text().replace('−', '-').replace('–', '-').replaceFirst("\\s*m$", "");
    }
}
