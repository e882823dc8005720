package de.pegelrecht.messung.reader.column;

import de.pegelrecht.akustik.Dezibel;
import java.util.DoubleSummaryStatistics;

/**
 * Finds a running mean that began before the first row or starts anew. Such a mean never loses energy, and true levels
 * soon do, so the rows are judged in stretches that lose none.
 */
public final class RunningMeanCheck {
    /** What two roundings to 0.1 dB can add up to. */
    private static final double ROUNDING = 0.11;

    private static final int ENOUGH_ROWS = 30;
    private static final int ENOUGH_STEPS = 5;
    private static final int JUMP = 10;

    /** The dB by which maxima jump before a climb, and by which they may stay above a level that only sinks. */
    private static final int FAR = 8;

    /** A rising mean lies below the row's level, which maxima this close keep from being much higher. */
    private static final int CLOSE = 4;

    /** The rises of a climb that is suspect, and of one that is no chance even in a long file. */
    private static final int CLIMB = 4;

    private static final int SURE_CLIMB = 8;

    private Stretch stretch = new Stretch();
    private long rows;
    private long suspectRows;
    private boolean sure;

    /** An extreme that the row lacks is NaN. */
    public void add(double level, double minimum, double maximum) {
        if (Double.isNaN(level)) {
            return;
        }
        rows++;
        if (level + Dezibel.pegel(stretch.levels.getCount() + 1.0) < stretch.energy - ROUNDING) {
            suspectRows += stretch.suspectRows();
            stretch = new Stretch();
        }
        stretch.add(level, minimum, maximum);
        sure |= stretch.longestClimb >= SURE_CLIMB;
    }

    public boolean found() {
        return sure || 4 * (suspectRows + stretch.suspectRows()) > rows || (isSmooth() && !maximaFollow());
    }

    /** All rows creep, or hardly follow maxima that jump. Steady noise flickers, and a typed level is constant or stepped. */
    public boolean isSmooth() {
        long steps = stretch.smallSteps;
        boolean creeps = steps >= ENOUGH_STEPS && range(stretch.levels) > 4 * ROUNDING;
        boolean lags = steps > 1 && 4 * steps < rows && range(stretch.maxima) >= JUMP;
        return stretch.levels.getCount() == rows && rows >= ENOUGH_ROWS && (creeps || lags);
    }

    /** Every row's maximum stays so near its level that a smooth one is a drift. */
    boolean maximaFollow() {
        return stretch.maxima.getCount() == rows
                && stretch.outside == 0
                && (stretch.rose
                        ? stretch.lastingExcess <= CLOSE && range(stretch.maxima) < JUMP
                        : stretch.lastingExcess <= FAR);
    }

    private static double range(DoubleSummaryStatistics values) {
        return values.getMax() - values.getMin();
    }

    private static final class Stretch {
        private final DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
        private final DoubleSummaryStatistics maxima = new DoubleSummaryStatistics();
        private double energy = Dezibel.STILLE;
        private double last = Double.NaN;
        private double lastMaximum = Double.NaN;
        private long smallSteps;
        private long outside;
        private boolean rose;

        /** How far the maxima lay above the level in the last two rows, and at most in three in a row. */
        private final double[] excess = new double[2];

        private double lastingExcess;

        /** The maximum before the present climb; NaN outside of one. */
        private double beforeJump = Double.NaN;

        private double firstStep;
        private int climb;
        private int longestClimb;

        void add(double level, double minimum, double maximum) {
            double step = level - last;
            levels.accept(level);
            energy = Math.max(energy, level + Dezibel.pegel((double) levels.getCount()));
            smallSteps += step != 0 && Math.abs(step) < 2 * ROUNDING ? 1 : 0;
            outside += Math.abs(step) < 1 && (level > maximum + 1 || level < minimum - 1) ? 1 : 0;
            rose |= level > levels.getMin() + ROUNDING;
            if (!Double.isNaN(maximum)) {
                maxima.accept(maximum);
                lastingExcess = Math.max(lastingExcess, Math.min(maximum - level, Math.min(excess[0], excess[1])));
                excess[(int) (maxima.getCount() % 2)] = maximum - level;
            }
            followClimb(step, maximum);
            last = level;
            lastMaximum = maximum;
        }

        /** In a climb, the maxima jump and stay up, while the level only rises, in steps that do not grow. */
        private void followClimb(double step, double maximum) {
            if (!(maximum >= beforeJump + FAR && step >= 0 && step <= 1.5 * firstStep + ROUNDING)) {
                double jump = maximum - lastMaximum;
                beforeJump = jump >= FAR && step >= 0 && step < jump / 4 ? lastMaximum : Double.NaN;
                firstStep = step;
                climb = 0;
            }
            if (step > 0 && !Double.isNaN(beforeJump)) {
                longestClimb = Math.max(longestClimb, ++climb);
            }
        }

        long suspectRows() {
            boolean impossible = outside > 2 ? range(levels) > 2 * ROUNDING : outside > 0 && longestClimb > 1;
            return impossible || longestClimb >= CLIMB ? levels.getCount() : 0;
        }
    }
}
