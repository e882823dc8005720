package de.pegelrecht.regelwerk.talaerm.fakten;

/** A place is outside the installation's reach if its level is at least this far below the limit. */
public record Einwirkungsschwelle(double abstand) {}
