package de.pegelrecht.fakten;

import de.pegelrecht.akustik.Dezibel;

/** Levels are rounded half up to so many decimals before they are compared. */
public record Rundung(int stellen, String wortlaut) implements Massstab {
    public double runde(double pegel) {
        return Dezibel.runde(pegel, stellen);
    }

    /** Against a limit with a decimal, a level keeps one too. */
    public double rundeGegen(double pegel, double grenze) {
        return Dezibel.runde(pegel, grenze == runde(grenze) ? stellen : Math.max(1, stellen));
    }
}
