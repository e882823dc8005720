package de.pegelrecht.messung.reader.column;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.messung.reader.cell.LevelCell;
import de.pegelrecht.messung.reader.layout.ColumnRole;
import de.pegelrecht.messung.reader.layout.LogColumn;
import de.pegelrecht.messung.reader.layout.LogHeader;
import de.pegelrecht.messung.reader.remark.Remarks;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Holds the first rows of a file against what physics allows, since headings can be wrong. */
record LevelPlausibility(LogHeader header) {
    /** What two roundings to 0.1 dB can add up to. */
    private static final double ROUNDING = 0.11;

    private static final int ENOUGH_ROWS = 20;
    private static final int MIN_STEPS = 5;
    private static final int MOST_DIGITS = 8;

    /** A mean may start anew each minute. Over fewer rows, steady noise would pass for one. */
    private static final int RESTART_ROWS = 60;

    private static final Pattern RUNNING = Pattern.compile("(?i).*eq[ _]?\\(t\\).*");

    /** OpeNoise's name for the mean since the start. */
    static boolean isNamedRunning(LogColumn column) {
        return RUNNING.matcher(column.name()).matches();
    }

    /** Those that mostly hold possible levels and do not count the rows. */
    List<LogColumn> levelColumns() {
        return header.columns(column -> {
            double[] values = header.cells(column)
                    .mapToDouble(LevelCell::anyWeighting)
                    .filter(value -> value >= LevelCell.MIN && value <= LevelCell.MAX)
                    .toArray();
            boolean countsRows = values.length > 2
                    && IntStream.range(1, values.length).allMatch(i -> values[i] == values[i - 1] + 1);
            return 2 * values.length > header.sample().size() && !countsRows;
        });
    }

    /** A mean since the start never loses energy, so it can fall only ever more slowly. True levels soon break that. */
    boolean isRunningMean(LogColumn column) {
        double[] values = validLevels(column);
        if (!energyGrows(values, values.length)
                && !(values.length >= 2 * RESTART_ROWS && energyGrows(values, RESTART_ROWS))) {
            return false;
        }
        long steps = Arrays.stream(values).distinct().count();
        long falls = IntStream.range(1, values.length)
                .filter(i -> values[i] < values[i - 1])
                .count();
        DoubleSummaryStatistics range = Arrays.stream(values).summaryStatistics();
        return (steps > 2 && (isNamedRunning(column) || averagesAnother(column, values)))
                || (values.length >= ENOUGH_ROWS
                        && range.getMax() - range.getMin() > 1
                        && steps > MIN_STEPS
                        && falls > 2
                        && !drifts(column));
    }

    private boolean drifts(LogColumn column) {
        double[] levels = header.levels(column);
        return header.columns(one -> one.role() == ColumnRole.LAFMAX || one.role() == ColumnRole.MAXIMUM).stream()
                .map(header::levels)
                .anyMatch(maxima -> {
                    RunningMeanCheck check = new RunningMeanCheck();
                    IntStream.range(0, levels.length).forEach(i -> check.add(levels[i], Double.NaN, maxima[i]));
                    return check.maximaFollow();
                });
    }

    /** As a maximum would: mostly, or far in some row. */
    boolean liesAbove(LogColumn column, LogColumn mean) {
        return liesBelow(mean, column, 1) || rowsBelow(mean, column, 10) > 0;
    }

    /** In a file of commas, a decimal comma cuts a level into a whole number and its tenths. */
    boolean isCutAtComma(LogColumn column) {
        if (column.index() + 1 >= header.columns().size()
                || !header.cells(column).allMatch(cell -> cell.matches("(\\d{2,3})?"))) {
            return false;
        }
        LogColumn next = header.columns().get(column.index() + 1);
        List<String> digits = header.cells(next).distinct().toList();
        return next.role() == null
                && digits.stream().allMatch(cell -> cell.matches("\\d{0,2}"))
                && ((digits.stream().filter(cell -> cell.matches("\\d0?")).count() >= MOST_DIGITS
                                && digits.stream().allMatch(cell -> cell.matches("\\d?0?")))
                        || (next.heading().isEmpty()
                                && !digits.contains("")
                                && header.first().cell(next.index() + 1).startsWith("dB")));
    }

    /** Swaps or drops the columns of the extremes where most rows are impossible. */
    void correct(Map<ColumnRole, LogColumn> chosen, Remarks remarks) {
        LogColumn mean = requireNonNull(chosen.get(ColumnRole.LAEQ));
        LogColumn maximum = chosen.get(ColumnRole.LAFMAX);
        LogColumn minimum = chosen.get(ColumnRole.MINIMUM);
        if (maximum != null
                && minimum != null
                && liesBelow(maximum, minimum, ROUNDING)
                && !liesBelow(minimum, mean, ROUNDING)) {
            remarks.add("Die Spalten " + ColumnCandidates.text(List.of(minimum, maximum))
                    + " sind vertauscht: Das Minimum liegt über dem Maximum. Als LAFmax gilt die höhere.");
            chosen.put(ColumnRole.LAFMAX, minimum);
            chosen.put(ColumnRole.MINIMUM, maximum);
        } else if (minimum != null && liesBelow(mean, minimum, 1)) {
            throw remarks.error(
                    header.headingRow(),
                    "Der Mittelungspegel in Spalte " + mean.text() + " liegt meist unter dem Minimum in Spalte "
                            + minimum.text() + ". Das ist unmöglich; berichtigen Sie die Überschriften.");
        } else if (maximum != null && runsAbove(mean, maximum)) {
            throw remarks.error(header.headingRow(), Remarks.RUNNING_MEAN);
        } else if (maximum != null && (liesBelow(maximum, mean, ROUNDING) || onlyRises(maximum, mean))) {
            remarks.add("Spalte " + maximum.text()
                    + (onlyRises(maximum, mean)
                            ? " hält den höchsten Pegel seit dem Beginn fest"
                            : " liegt meist unter dem Mittelungspegel")
                    + " und kann nicht der LAFmax der Zeile sein. Er gilt als unbekannt.");
            chosen.remove(ColumnRole.LAFMAX);
        }
    }

    private static boolean energyGrows(double[] values, int restart) {
        double energy = Dezibel.STILLE;
        for (int i = 0; i < values.length; i++) {
            double soFar = values[i] + Dezibel.pegel(i % restart + 1);
            if (i % restart > 0 && soFar < energy - ROUNDING) {
                return false;
            }
            energy = i % restart == 0 ? soFar : Math.max(energy, soFar);
        }
        return true;
    }

    private boolean averagesAnother(LogColumn column, double[] mean) {
        return levelColumns().stream()
                .filter(other -> other.index() != column.index())
                .map(this::validLevels)
                .anyMatch(values -> {
                    double sum = 0;
                    boolean differs = false;
                    for (int i = 0; i < Math.min(values.length, mean.length); i++) {
                        sum += Dezibel.energie(values[i]);
                        differs |= Math.abs(values[i] - mean[i]) > 4 * ROUNDING;
                        if (Math.abs(Dezibel.pegel(sum / (i + 1)) - mean[i]) > 2 * ROUNDING) {
                            return false;
                        }
                    }
                    return differs;
                });
    }

    /** It holds its value while the level falls far below it, and never falls itself. */
    private boolean onlyRises(LogColumn maximum, LogColumn mean) {
        double[] values = validLevels(maximum);
        long steps = Arrays.stream(values).distinct().count();
        return values.length >= ENOUGH_ROWS
                && steps > 2
                && 2 * steps < Arrays.stream(validLevels(mean)).distinct().count()
                && IntStream.range(1, values.length).allMatch(i -> values[i] >= values[i - 1]);
    }

    /** A level that sinks slowly while it lies above the maxima still holds the noise of earlier rows. */
    private boolean runsAbove(LogColumn mean, LogColumn maximum) {
        double[] values = validLevels(mean);
        return rowsBelow(maximum, mean, 1) > 2
                && energyGrows(values, values.length)
                && IntStream.range(1, values.length)
                                .filter(i -> values[i] < values[i - 1])
                                .count()
                        > 2;
    }

    private boolean liesBelow(LogColumn one, LogColumn other, double margin) {
        return header.sample().size() > 2
                && 2 * rowsBelow(one, other, margin) > header.sample().size();
    }

    private long rowsBelow(LogColumn one, LogColumn other, double margin) {
        double[] lower = header.levels(one);
        double[] upper = header.levels(other);
        return IntStream.range(0, lower.length)
                .filter(i -> lower[i] < upper[i] - margin)
                .count();
    }

    private double[] validLevels(LogColumn column) {
        return Arrays.stream(header.levels(column))
                .filter(value -> !Double.isNaN(value))
                .toArray();
    }
}
