package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Stelle;

/** No limit applies at this place and time. */
public record OhneSchutz(Stelle stelle) {}
