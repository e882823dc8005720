package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;

/**
 * A part of a line in which trains count with another speed than their own.
 *
 * @param rand the metres that it reaches beyond its ends
 */
public record Gleisbereich(
        Bahnart bahn, Betriebsweise betrieb, String namen, double tempo, double rand, String wortlaut)
        implements Tafelzeile {
    public Gleisbereich mitTempo(double kmh) {
        return new Gleisbereich(bahn, betrieb, namen, kmh, rand, wortlaut);
    }

    public Gleisbereich jeSeite(double meter) {
        return new Gleisbereich(bahn, betrieb, namen, tempo, meter, wortlaut);
    }
}
