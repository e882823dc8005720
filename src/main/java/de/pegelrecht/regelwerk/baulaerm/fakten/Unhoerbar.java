package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Ort;

/** The case says that the machine is not heard at this place. */
public record Unhoerbar(Maschine maschine, Ort ort) {}
