package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Ort;

/** The authority has found that lasting extraneous noise masks the site at this place. */
public record Verdeckt(Ort ort) {}
