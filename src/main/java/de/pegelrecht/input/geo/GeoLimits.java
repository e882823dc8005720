package de.pegelrecht.input.geo;

/** Limits on geodata, so that a broken or oversized file is refused before it fills the memory. */
public final class GeoLimits {
    /** Metres round the places and sources of a case within which geodata are kept. */
    public static final int MARGIN = 200;
    /** Metres round them within which a building that is a place is looked for. */
    public static final int SEARCH = 2_000;
    /** Metres across the places and sources of a case. */
    public static final int SPAN = 100_000;
    /** Cells of the joined grid near the case. */
    public static final int CELLS = 40_000_000;
    /** Obstacles that are kept from all files of a case. */
    public static final int OBSTACLES = 50_000;
    /** Their corners together, and those of one object in a file. */
    public static final int CORNERS = 500_000;
    /** Megabytes of what is read in one piece: a line, a geometry, a strip of an image. */
    public static final int PIECE_MEGABYTES = 32;

    public static final int PIECE = PIECE_MEGABYTES << 20;
    /** Gigabytes that an archive may unpack to. */
    static final long UNPACKED_GIGABYTES = 8;
    /** Files in an archive. */
    static final int MEMBERS = 5_000;

    private GeoLimits() {}
}
