package de.pegelrecht.messung;

import static de.pegelrecht.messung.Intervall.TAKT;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** Adds the maximum of its 5 s Takt to each row. Takte count from the first row, and anew after each gap. */
final class Takte {

    private final long schritt;
    private final Consumer<Intervall> ziel;
    private final Befunde befunde;
    private final List<Zeile> zeilen = new ArrayList<>();
    private long ende = Long.MIN_VALUE;
    private long taktende;
    private long angebrochen;

    private record Zeile(long beginn, long dauer, Rohzeile.Werte werte) {}

    Takte(long schritt, Consumer<Intervall> ziel, Befunde befunde) {
        this.schritt = schritt;
        this.ziel = ziel;
        this.befunde = befunde;
    }

    void nimm(long beginn, long dauer, Rohzeile.Werte werte) {
        Zeile zeile = new Zeile(beginn, dauer, werte);
        boolean eigener = dauer >= TAKT && !Double.isNaN(werte.lafteq());
        // A row that reaches into two Takte does not show which of them had its maximum, unless it is as short as Fast.
        if (eigener || (TAKT % schritt != 0 && schritt > Kennwerte.FAST) || dauer > schritt + Raster.spiel(schritt)) {
            leere();
            gibAb(zeile, eigener ? werte.lafteq() : Double.NaN);
            ende = Long.MIN_VALUE;
            return;
        }
        if (beginn != ende || beginn + dauer / 2 >= taktende) {
            leere();
            // Rows that do not fill a Takt evenly must not make the Takte drift.
            taktende = (beginn == ende && TAKT % schritt != 0 ? taktende : beginn) + TAKT;
        }
        zeilen.add(zeile);
        ende = beginn + dauer;
    }

    void schliesse() {
        leere();
        if (angebrochen > 0) {
            befunde.hinweis("Unvollständige 5-s-Takte, am Ende oder an einer Unterbrechung: " + angebrochen
                    + ". Sie zählen mit ihrem höchsten Pegel und ihrer kürzeren Dauer.");
        }
    }

    private void leere() {
        double maximum = 0;
        long gemessen = 0;
        for (int i = 0; i < zeilen.size(); i++) {
            Rohzeile.Werte werte = zeilen.get(i).werte();
            if (!Double.isNaN(werte.laeq()) || !Double.isNaN(werte.lafmax())) {
                // A measured row without a maximum makes the Takt's NaN.
                maximum = Math.max(maximum, werte.lafmax());
                gemessen += zeilen.get(i).dauer();
            }
        }
        if (maximum > 0 && gemessen <= TAKT - (schritt + 1) / 2) {
            angebrochen++;
        }
        for (int i = 0; i < zeilen.size(); i++) {
            gibAb(zeilen.get(i), Double.isNaN(zeilen.get(i).werte().laeq()) ? Double.NaN : maximum);
        }
        zeilen.clear();
    }

    private void gibAb(Zeile zeile, double takt) {
        Rohzeile.Werte werte = zeile.werte();
        ziel.accept(new Intervall(
                zeile.beginn(), zeile.dauer(), werte.laeq(), werte.lafmax(), takt, werte.lceq(), werte.zustand()));
    }
}
