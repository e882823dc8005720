package de.pegelrecht.input.tree;

/** Limits on a case and its files, far above real use, so that a broken one is refused quickly. */
public final class CaseLimits {
    static final int MEGABYTES = 64;
    public static final int BYTES = MEGABYTES << 20;
    static final int DEPTH = 30;
    /** Values that YAML aliases may add to a file. */
    static final int COPIED_VALUES = 2_000_000;
    /** Characters in a line of YAML, whose parser takes quadratic time for one long word. */
    public static final int LINE = 2_000_000;
    /** Characters in one value. */
    public static final int TEXT = 20_000;
    /** Entries of one list. */
    public static final int ENTRIES = 200_000;
    /** Points of one line or ring. */
    public static final int POINTS = 50_000;
    /** Cells of all tables together. */
    public static final int CELLS = 5_000_000;
    /** Immissionsorte times the sources, roads, tracks or Teilflächen. */
    public static final int PAIRS = 20_000_000;
    /** Errors after which reading stops. */
    public static final int ERRORS = 200;

    private CaseLimits() {}
}
