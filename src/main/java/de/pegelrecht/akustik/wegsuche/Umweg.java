package de.pegelrecht.akustik.wegsuche;

/**
 * A way round an obstacle.
 *
 * @param vor from the source to the first edge
 * @param dazwischen from the first edge to the last; 0 for a single one
 * @param nach from the last edge to the receiver
 * @param z by how much it is longer than the straight line; negative if that passes above the edge
 */
public record Umweg(double vor, double dazwischen, double nach, double z) {}
