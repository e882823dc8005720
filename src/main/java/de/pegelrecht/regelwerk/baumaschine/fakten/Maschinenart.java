package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The kinds of machine that had emission limits. */
public enum Maschinenart {
    RADLADER,
    KOMPRESSOR,
    BETONPUMPE,
    PLANIERRAUPE,
    KETTENLADER,
    BAGGER,
    BETONMISCHER,
    TRANSPORTBETONMISCHER
}
