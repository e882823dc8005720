package de.pegelrecht.regelwerk.sport.fakten;

/** On some Sunday or holiday the facility is in use at midday. */
public record MittagGenutzt() {}
