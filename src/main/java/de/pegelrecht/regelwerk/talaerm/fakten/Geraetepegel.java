package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Satz;

/** A device's Emissionspegel under the LAI guide, in whole dB. */
public record Geraetepegel(Ort ort, double wert, Satz satz) implements Begruendet {}
