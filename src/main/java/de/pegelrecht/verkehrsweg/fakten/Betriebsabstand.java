package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Ort;

/** How far a place lies from the installation's grounds. */
public record Betriebsabstand(Ort ort, double meter) {}
