package de.pegelrecht.regelwerk.talaerm.fakten;

/** The two surcharges for tones or impulses that are given by ear, in dB. */
public record Zuschlagsstufen(double hoerbar, double auffaellig) {}
