package de.pegelrecht.verkehrsweg.fakten;

/** Something that the case states about a route, and that the computation leaves aside. */
public record UebergangeneAngabe(String weg, String was) {}
