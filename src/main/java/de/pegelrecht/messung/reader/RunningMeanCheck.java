package de.pegelrecht.messung.reader;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.messung.Intervall;
import java.util.DoubleSummaryStatistics;
import java.util.function.Consumer;

/**
 * Finds a running mean that began before the first row, and so barely moves in the first ones. Such a mean never loses
 * energy. True levels soon do, which ends the check.
 */
final class RunningMeanCheck implements Consumer<Intervall> {
    /** What two roundings to 0.1 dB can add up to. */
    private static final double ROUNDING = 0.11;

    private static final int ENOUGH_ROWS = 30;
    private static final int ENOUGH_STEPS = 5;
    private static final int JUMP = 10;

    private final DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
    private final DoubleSummaryStatistics maxima = new DoubleSummaryStatistics();
    private boolean refuted;
    private double energy = Dezibel.STILLE;
    private double last = Double.NaN;
    private long smallSteps;

    @Override
    public void accept(Intervall row) {
        if (refuted || Double.isNaN(row.laeq())) {
            return;
        }
        levels.accept(row.laeq());
        double soFar = row.laeq() + Dezibel.pegel((double) levels.getCount());
        refuted = soFar < energy - ROUNDING;
        energy = Math.max(energy, soFar);
        smallSteps += row.laeq() != last && Math.abs(row.laeq() - last) < 2 * ROUNDING ? 1 : 0;
        last = row.laeq();
        if (!Double.isNaN(row.lafmax())) {
            maxima.accept(row.lafmax());
        }
    }

    /** The level creeps, or hardly follows maxima that jump. Steady noise flickers, and a typed level is constant or stepped. */
    boolean found() {
        boolean creeps = smallSteps >= ENOUGH_STEPS && levels.getMax() - levels.getMin() > 4 * ROUNDING;
        boolean lags =
                smallSteps > 1 && 4 * smallSteps < levels.getCount() && maxima.getMax() - maxima.getMin() >= JUMP;
        return !refuted && levels.getCount() >= ENOUGH_ROWS && (creeps || lags);
    }
}
