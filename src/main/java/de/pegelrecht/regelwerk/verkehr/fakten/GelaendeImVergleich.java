package de.pegelrecht.regelwerk.verkehr.fakten;

/** The routes before the project run over the same terrain as those after it. The case may confirm that it stays. */
public record GelaendeImVergleich(boolean bestaetigt) {}
