package de.pegelrecht.fakten;

/** A report is to be written. A case may rest on a prognosis and on a measurement at once. */
public record Berichtsauftrag(String regelwerk, boolean prognose, boolean detailliert, boolean messung) {}
