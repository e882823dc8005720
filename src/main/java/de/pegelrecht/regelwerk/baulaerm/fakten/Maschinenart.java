package de.pegelrecht.regelwerk.baulaerm.fakten;

/** The kinds of machine for which there is advice on reducing noise. */
public enum Maschinenart {
    BAGGER,
    PLANIERRAUPE,
    ERDBAUMASCHINE,
    SCHLAGRAMME,
    RUETTLER,
    WALZE,
    KOMPRESSOR,
    DRUCKLUFTHAMMER,
    AUFZUG,
    KRAN,
    KREISSAEGE,
    BETONMISCHER,
    PUTZMASCHINE,
    SCHLAGBOHRMASCHINE,
    SONSTIGE
}
