package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Massstab;

/** How a Vorgang is measured: at how many points, how the result is converted, and whether tones get a surcharge. */
public record Messvorschrift(
        Vorgangsart vorgang, int messpunkte, Umrechnung umrechnung, boolean mitTonzuschlag, String wortlaut)
        implements Massstab {}
