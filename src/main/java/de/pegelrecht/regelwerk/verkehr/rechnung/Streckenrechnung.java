package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.regelwerk.verkehr.wege.Strecke;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;

/** A method for roads or for tracks. */
interface Streckenrechnung<S extends Strecke> {
    /** The route's level at a place; {@code weg} takes what it has used and missed. */
    double pegel(S strecke, Immissionsort ort, Streckenprotokoll weg);
}
