package de.pegelrecht.regelwerk.baulaerm.fakten;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The Schirmwerte in m for the three reductions, for a kind of machine or for an octave. */
public record Schirmzeile(@Nullable Maschinenart art, double oktave, List<Double> schirmwerte) {
    public Schirmzeile(Maschinenart art, List<Double> schirmwerte) {
        this(art, 0, schirmwerte);
    }

    public Schirmzeile(double oktave, List<Double> schirmwerte) {
        this(null, oktave, schirmwerte);
    }
    /** A stated octave goes before the kind of machine. */
    public boolean passtZu(Maschine maschine) {
        return maschine.oktave() > 0 ? oktave == maschine.oktave() : art == maschine.art();
    }
}
