package de.pegelrecht.fakten;

/**
 * Where the middles of windows are taken to be, in metres.
 *
 * @param abstand the widest gap between the points with which a search starts
 * @param fein the widest gap on the loudest stretches
 * @param rand what they keep from the ends of a façade
 */
public record Fensterraster(double erdgeschoss, double geschosshoehe, double abstand, double fein, double rand) {}
