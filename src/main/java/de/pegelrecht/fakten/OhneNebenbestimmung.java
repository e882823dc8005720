package de.pegelrecht.fakten;

/** The drafts set no condition for this place. */
public record OhneNebenbestimmung(Ort ort) {}
