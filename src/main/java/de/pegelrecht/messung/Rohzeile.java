package de.pegelrecht.messung;

/**
 * A row before it has its place in time. Times are milliseconds on the meter's clock, or {@link Zeitleser#FEHLT}.
 *
 * @param bis without a date of its own, on the day of {@code zeit}
 * @param stopp the row only says that the measurement ended
 */
record Rohzeile(
        int nummer,
        long zeit,
        long versatz,
        long bis,
        long bisVersatz,
        boolean bisMitDatum,
        long dauer,
        Werte werte,
        boolean stopp) {
    /** The levels of a row. */
    record Werte(double laeq, double lafmax, double lafteq, double lceq, Intervall.Zustand zustand) {
        static Werte ohne(Intervall.Zustand zustand) {
            return new Werte(Double.NaN, Double.NaN, Double.NaN, Double.NaN, zustand);
        }
    }

    boolean hatEigeneDauer() {
        return bis != Zeitleser.FEHLT || dauer != Zeitleser.FEHLT;
    }
}
