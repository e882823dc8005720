package de.pegelrecht.messung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Holds the first rows of a file against what physics allows, since headings can be wrong. */
record Pegelprobe(Kopf kopf) {
    /** What two roundings to 0.1 dB can add up to. */
    private static final double RUNDUNG = 0.11;

    private static final int AUSSAGEKRAEFTIG = 20;
    private static final int WENIGSTE_STUFEN = 5;

    /** A mean may start anew each minute. Over fewer rows, steady noise would pass for one. */
    private static final int NEUBEGINN = 60;

    private static final Pattern LAUFEND = Pattern.compile("(?i).*eq[ _]?\\(t\\).*");

    /** OpeNoise's name for the mean since the start. */
    static boolean heisstLaufend(Spalte spalte) {
        return LAUFEND.matcher(spalte.name()).matches();
    }

    /** Those that mostly hold possible levels and do not count the rows. */
    List<Spalte> pegelspalten() {
        return kopf.spalten().stream()
                .filter(spalte -> {
                    double[] werte = kopf.zellen(spalte)
                            .mapToDouble(Pegelzelle::inJederBewertung)
                            .filter(wert -> wert >= Pegelzelle.KLEINSTER && wert <= Pegelzelle.GROESSTER)
                            .toArray();
                    boolean zaehlt = werte.length > 2
                            && IntStream.range(1, werte.length).allMatch(i -> werte[i] == werte[i - 1] + 1);
                    return 2 * werte.length > kopf.probe().size() && !zaehlt;
                })
                .toList();
    }

    /** A mean since the start never loses energy, so it can fall only ever more slowly. True levels soon break that. */
    boolean istLaufend(Spalte spalte) {
        double[] werte = gueltige(spalte);
        if (!waechst(werte, werte.length) && !(werte.length >= 2 * NEUBEGINN && waechst(werte, NEUBEGINN))) {
            return false;
        }
        long stufen = Arrays.stream(werte).distinct().count();
        long abwaerts = IntStream.range(1, werte.length)
                .filter(i -> werte[i] < werte[i - 1])
                .count();
        boolean spanne = stufen > 1
                && Arrays.stream(werte).max().orElseThrow()
                                - Arrays.stream(werte).min().orElseThrow()
                        > 1;
        return (stufen > 2 && (heisstLaufend(spalte) || mitteltEineAndere(spalte, werte)))
                || (werte.length >= AUSSAGEKRAEFTIG && spanne && stufen > WENIGSTE_STUFEN && abwaerts > 2);
    }

    /** Swaps or drops the columns of the extremes where most rows are impossible. */
    void berichtige(Map<Rolle, Spalte> gewaehlt, Befunde befunde) {
        Spalte mittel = requireNonNull(gewaehlt.get(Rolle.LAEQ));
        Spalte maximum = gewaehlt.get(Rolle.LAFMAX);
        Spalte minimum = gewaehlt.get(Rolle.MINIMUM);
        if (maximum != null
                && minimum != null
                && liegtUnter(maximum, minimum, RUNDUNG)
                && !liegtUnter(minimum, mittel, RUNDUNG)) {
            befunde.hinweis("Die Spalten " + Spaltenliste.text(List.of(minimum, maximum))
                    + " sind vertauscht: Das Minimum liegt über dem Maximum. Als LAFmax gilt die höhere.");
            gewaehlt.put(Rolle.LAFMAX, minimum);
            gewaehlt.put(Rolle.MINIMUM, maximum);
        } else if (minimum != null && liegtUnter(mittel, minimum, 1)) {
            throw befunde.fehler(
                    kopf.zeile(),
                    "Der Mittelungspegel in Spalte " + mittel.text() + " liegt meist unter dem Minimum in Spalte "
                            + minimum.text() + ". Das ist unmöglich; berichtigen Sie die Überschriften.");
        } else if (maximum != null && (liegtUnter(maximum, mittel, RUNDUNG) || steigtNur(maximum, mittel))) {
            befunde.hinweis("Spalte " + maximum.text()
                    + (steigtNur(maximum, mittel)
                            ? " hält den höchsten Pegel seit dem Beginn fest"
                            : " liegt meist unter dem Mittelungspegel")
                    + " und kann nicht der LAFmax der Zeile sein. Er gilt als unbekannt.");
            gewaehlt.remove(Rolle.LAFMAX);
        }
    }

    private static boolean waechst(double[] werte, int neubeginn) {
        double energie = Dezibel.STILLE;
        for (int i = 0; i < werte.length; i++) {
            double bisher = werte[i] + Dezibel.pegel(i % neubeginn + 1);
            if (i % neubeginn > 0 && bisher < energie - RUNDUNG) {
                return false;
            }
            energie = i % neubeginn == 0 ? bisher : Math.max(energie, bisher);
        }
        return true;
    }

    private boolean mitteltEineAndere(Spalte spalte, double[] mittel) {
        return pegelspalten().stream()
                .filter(andere -> !andere.equals(spalte))
                .map(this::gueltige)
                .anyMatch(werte -> {
                    double summe = 0;
                    boolean anders = false;
                    for (int i = 0; i < Math.min(werte.length, mittel.length); i++) {
                        summe += Dezibel.energie(werte[i]);
                        anders |= Math.abs(werte[i] - mittel[i]) > 4 * RUNDUNG;
                        if (Math.abs(Dezibel.pegel(summe / (i + 1)) - mittel[i]) > 2 * RUNDUNG) {
                            return false;
                        }
                    }
                    return anders;
                });
    }

    /** It holds its value while the level falls far below it, and never falls itself. */
    private boolean steigtNur(Spalte maximum, Spalte mittel) {
        double[] werte = gueltige(maximum);
        long stufen = Arrays.stream(werte).distinct().count();
        return werte.length >= AUSSAGEKRAEFTIG
                && stufen > 2
                && 2 * stufen < Arrays.stream(gueltige(mittel)).distinct().count()
                && IntStream.range(1, werte.length).allMatch(i -> werte[i] >= werte[i - 1]);
    }

    private boolean liegtUnter(Spalte eine, Spalte andere, double um) {
        double[] unten = kopf.pegel(eine);
        double[] oben = kopf.pegel(andere);
        return unten.length > 2
                && 2
                                * IntStream.range(0, unten.length)
                                        .filter(i -> unten[i] < oben[i] - um)
                                        .count()
                        > unten.length;
    }

    private double[] gueltige(Spalte spalte) {
        return Arrays.stream(kopf.pegel(spalte))
                .filter(wert -> !Double.isNaN(wert))
                .toArray();
    }
}
