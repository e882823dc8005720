package de.pegelrecht.regelwerk.talaerm.fakten;

/** By how many dB the loudest and the quietest minute of a log at a substitute place differ. */
public record Ersatzverlauf(Ersatzort ersatzort, double spanne) {}
