package de.pegelrecht.input.binding;

import de.pegelrecht.fall.format.Unit;

/** The values that a number of a case may take, and its unit. */
public record Range(double min, double max, Unit unit) {
    public static final Range PEGEL = new Range(-30, 170, Unit.DECIBEL);
    public static final Range COORDINATE = new Range(-1e8, 1e8, Unit.METRE);
    public static final Range HEIGHT = new Range(0, 1000, Unit.METRE);
    public static final Range COUNT = new Range(0, 1e6, Unit.NONE);
    public static final Range DAYS = new Range(0, 366, Unit.DAY);
    public static final Range BODEN = new Range(0, 1, Unit.NONE);

    /** For the third number of a point: the range of its key, if that has one of its own. */
    public Range ofHeights() {
        return unit == Unit.METRE ? this : HEIGHT;
    }

    boolean contains(double value) {
        return value >= min && value <= max;
    }
}
