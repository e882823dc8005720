package de.pegelrecht.messung.reader.column;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Frequenzbewertung;
import de.pegelrecht.input.table.row.TableRow;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The mean levels of a row in octaves or thirds, from which its L_Aeq and L_Ceq follow. */
public final class BandColumns {
    private static final Pattern FREQUENCY = Pattern.compile(
            "(?i)(?<![\\d.,/])(\\d{1,5}(?:[.,]\\d{1,3})?) ?(k)?(?:hz|(?<=k)\\b)|^(\\d{1,5}(?:[.,]\\d{1,3})?)$");
    private static final Pattern QUANTITY = Pattern.compile("(?i)l([acz])f?eq(_dt)?");

    /** The thirds of 63 Hz and 8 kHz. A spectrum that lacks any between them understates the level. */
    private static final int LOWEST = 18;

    private static final int HIGHEST = 39;

    /** The third of 31.5 Hz; the C-weighting passes it nearly whole. */
    private static final int LOWEST_FOR_C = 15;

    private static final int MIN_BANDS = 8;

    private record Band(LogColumn column, double hertz, Frequenzbewertung weighting) {}

    private final List<Band> all;
    private final double[] toA;
    private final double[] toC;

    private BandColumns(List<Band> all) {
        this.all = all;
        Band first = all.get(0);
        // Taking the A-weighting back would blow up the meter's own noise at low frequencies.
        boolean withC =
                first.weighting() != Frequenzbewertung.A && Frequenzbewertung.terz(first.hertz()) <= LOWEST_FOR_C;
        toA = factors(Frequenzbewertung.A);
        toC = withC ? factors(Frequenzbewertung.C) : new double[0];
    }

    /** With {@code perRowOnly}, only quantities that end in "_dt" count. A bare "Leq" has the weighting that the file states. */
    static Optional<BandColumns> find(LogHeader header, boolean perRowOnly, StatedWeightings weightings) {
        String leq = "L" + weightings.frequency().orElse("?") + "eq";
        Map<Frequenzbewertung, List<Band>> byWeighting = new EnumMap<>(Frequenzbewertung.class);
        for (LogColumn column : header.columns()) {
            String above =
                    column.group().matches("(?is).*l[acz][a-z]*(eq|max|min).*") ? column.group() : header.section();
            String bare = column.heading().matches("(?is).*db\\W*[acz]\\b.*|.*db\\W*lin.*") ? "" : column.heading();
            Matcher quantity = QUANTITY.matcher(
                    column.heading().matches("(?is).*l[acz].*")
                            ? column.heading()
                            : above + " " + bare.replaceFirst("(?i)^leq", leq));
            OptionalDouble hertz = hertz(column);
            if (hertz.isPresent() && quantity.find() && (!perRowOnly || quantity.group(2) != null)) {
                Frequenzbewertung weighting =
                        Frequenzbewertung.valueOf(quantity.group(1).toUpperCase(Locale.ROOT));
                byWeighting
                        .computeIfAbsent(weighting, key -> new ArrayList<>())
                        .add(new Band(column, hertz.getAsDouble(), weighting));
            }
        }
        return byWeighting.values().stream()
                .filter(BandColumns::isComplete)
                .reduce((one, later) -> later)
                .map(BandColumns::new);
    }

    /** A number is a band's heading only among others like it. */
    static boolean isBand(LogColumn column, LogHeader header) {
        return hertz(column).isPresent()
                && header.columns(one -> hertz(one).isPresent()).size() >= MIN_BANDS;
    }

    LogColumn first() {
        return all.get(0).column();
    }

    public IntStream columns() {
        return all.stream().mapToInt(band -> band.column().index());
    }

    String text() {
        return (toC.length == 0 ? "Der LAeq ist" : "LAeq und LCeq sind") + " aus den " + all.size() + " "
                + all.get(0).weighting() + "-bewerteten Bändern von "
                + German.number(all.get(0).hertz()) + " bis "
                + German.number(all.get(all.size() - 1).hertz())
                + " Hz berechnet. Der Breitbandpegel des Geräts kann etwas abweichen, bei tiefen Tönen auch um mehr als 1 dB.";
    }

    /** A row's levels. Unless it is {@code complete}, a band is missing and the L_Aeq is a lower bound. */
    public record Sums(double laeq, double lceq, boolean complete) {}

    public Sums levels(TableRow row) {
        double sumA = 0;
        double sumC = 0;
        boolean complete = true;
        for (int i = 0; i < toA.length; i++) {
            double energy = Dezibel.energie(
                    LevelCell.anyWeighting(row.cell(all.get(i).column().index())));
            complete &= !Double.isNaN(energy);
            sumA += Double.isNaN(energy) ? 0 : energy * toA[i];
            sumC += toC.length == 0 ? Double.NaN : energy * toC[i];
        }
        return new Sums(
                LevelCell.ifPossible(10 * Math.log10(sumA)), LevelCell.ifPossible(10 * Math.log10(sumC)), complete);
    }

    private double[] factors(Frequenzbewertung target) {
        return all.stream()
                .mapToDouble(band -> Dezibel.energie(
                        target.bei(band.hertz()) - band.weighting().bei(band.hertz())))
                .toArray();
    }

    private static OptionalDouble hertz(LogColumn column) {
        return Stream.of(column.name(), column.unit())
                .map(FREQUENCY::matcher)
                .filter(Matcher::find)
                .mapToDouble(number -> Double.parseDouble(requireNonNullElse(number.group(1), number.group(3))
                                .replace(',', '.'))
                        * (number.group(2) == null ? 1 : 1000))
                .filter(hertz -> hertz > 0)
                .findFirst();
    }

    private static boolean isComplete(List<Band> bands) {
        long[] thirds = bands.stream()
                .mapToLong(band -> Frequenzbewertung.terz(band.hertz()))
                .toArray();
        long[] steps = IntStream.range(1, thirds.length)
                .mapToLong(i -> thirds[i] - thirds[i - 1])
                .distinct()
                .toArray();
        return steps.length == 1
                && (steps[0] == 1 || steps[0] == 3)
                && thirds[0] <= LOWEST
                && thirds[thirds.length - 1] >= HIGHEST;
    }
}
