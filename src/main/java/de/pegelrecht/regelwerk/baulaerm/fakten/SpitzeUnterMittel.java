package de.pegelrecht.regelwerk.baulaerm.fakten;

/** At {@code meter}, the machine's highest sound power gives less than its mean level. */
public record SpitzeUnterMittel(Maschine maschine, double meter, double spitze, double mittel) {}
