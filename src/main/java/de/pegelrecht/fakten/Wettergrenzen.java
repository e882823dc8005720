package de.pegelrecht.fakten;

/** For judging a stated C_met: the highest C0, and the sum of the heights where the case names none. */
public record Wettergrenzen(double c0, double hoehen) {}
