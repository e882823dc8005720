package de.pegelrecht.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.stream.DoubleStream;

/** An axis from one round value to another. */
record Scale(double from, double to, double step) {
    /** In at most about so many steps of 5 dB or more, with {@code below} dB of room under the lowest level. */
    static Scale covering(DoubleStream pegel, int steps, double below) {
        DoubleSummaryStatistics values = pegel.summaryStatistics();
        double step = roundStep(Math.max(5, (values.getMax() - values.getMin()) / steps));
        return new Scale(
                Math.floor((values.getMin() - below) / step) * step,
                Math.ceil((values.getMax() + 1) / step) * step,
                step);
    }

    /** The smallest of 1, 2, 5, 10, 20 … that is at least this. */
    static double roundStep(double atLeast) {
        double powerOfTen = Math.pow(10, Math.floor(Math.log10(atLeast)));
        return DoubleStream.of(1, 2, 5)
                .map(factor -> factor * powerOfTen)
                .filter(value -> value >= atLeast)
                .findFirst()
                .orElse(10 * powerOfTen);
    }

    DoubleStream ticks() {
        return DoubleStream.iterate(from, value -> value <= to, value -> value + step);
    }

    /** Where a value lies on an axis drawn from {@code start} to {@code end}. */
    double position(double value, double start, double end) {
        return start + (value - from) / (to - from) * (end - start);
    }
}
