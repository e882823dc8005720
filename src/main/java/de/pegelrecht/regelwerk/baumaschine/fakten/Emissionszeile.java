package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The limits of both stages for one size class and one Vorgang. */
public record Emissionszeile(Klasse klasse, Vorgangsart vorgang, double ersteStufe, double zweiteStufe) {}
