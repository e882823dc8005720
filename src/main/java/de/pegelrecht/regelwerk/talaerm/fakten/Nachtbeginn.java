package de.pegelrecht.regelwerk.talaerm.fakten;

import java.time.LocalTime;

/** The start of the night that the case asks for. */
public record Nachtbeginn(LocalTime uhrzeit) {}
