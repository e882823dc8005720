package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Ort;

/** The case states a project's level at this place. */
public record MitVorhabenspegel(Ort ort) {}
