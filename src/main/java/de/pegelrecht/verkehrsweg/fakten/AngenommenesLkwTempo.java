package de.pegelrecht.verkehrsweg.fakten;

/** A road's lorries are taken at the speed of its class, since the case names none. */
public record AngenommenesLkwTempo(String strasse, double tempo) {}
