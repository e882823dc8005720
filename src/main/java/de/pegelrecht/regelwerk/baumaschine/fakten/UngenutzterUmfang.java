package de.pegelrecht.regelwerk.baumaschine.fakten;

/** The case states the length of the Messlinie beside a finished Emissionspegel, which needs none. */
public record UngenutzterUmfang(Vorgang vorgang, double meter) {}
