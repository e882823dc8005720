package de.pegelrecht.messung;

import de.pegelrecht.akustik.Dezibel;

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
        /** Fast lags behind the level, so the shorter the row, the further its maximum can lie below its mean. */
        boolean maximumZuNiedrig(long dauer) {
            return lafmax < laeq && lafmax < laeq - Dezibel.pegel(1 + (double) Kennwerte.FAST / dauer) - 0.2;
        }

        Werte ohneMaximum() {
            return new Werte(laeq, Double.NaN, lafteq, lceq, zustand);
        }

        static Werte ohne(Intervall.Zustand zustand) {
            return new Werte(Double.NaN, Double.NaN, Double.NaN, Double.NaN, zustand);
        }
    }

    Rohzeile mit(long beginn, long laenge) {
        return new Rohzeile(nummer, beginn, versatz, bis, bisVersatz, bisMitDatum, laenge, werte, stopp);
    }

    boolean hatEigeneDauer() {
        return bis != Zeitleser.FEHLT || dauer != Zeitleser.FEHLT;
    }
}
