package de.pegelrecht.immission.ausbreitung;

/** A source whose mean level follows the RLS-90: what its vehicles add to the level of cars, and their height. */
public record Parkflaeche(double zuschlag, double hoehe) {}
