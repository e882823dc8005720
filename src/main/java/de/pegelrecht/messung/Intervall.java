package de.pegelrecht.messung;

/**
 * One row of a meter file. There are millions, so a level that the file lacks is NaN.
 *
 * @param beginn in milliseconds since the epoch
 * @param dauer in milliseconds
 * @param takt the maximum of the 5 s Takt that the row lies in, or a long row's own L_AFTeq
 */
public record Intervall(
        long beginn, long dauer, double laeq, double lafmax, double takt, double lceq, Zustand zustand) {
    /** In milliseconds. It is part of what a meter means by L_AFTeq, so no rule can change it. */
    public static final long TAKT = 5000;

    /** No microphone bears more, in dB. */
    public static final int HOECHSTER_PEGEL = 160;

    /** What a row is good for. */
    public enum Zustand {
        GUELTIG,
        /** The true level is at least this high; the meter may have noted none. */
        UEBERSTEUERT,
        /** The operator has paused the meter; there is no level. */
        PAUSE,
        /** The meter's software has marked it as excluded; there is no level. */
        AUSGESCHLOSSEN,
        /** The level is missing, impossible or marked as invalid. */
        UNGUELTIG
    }
}
