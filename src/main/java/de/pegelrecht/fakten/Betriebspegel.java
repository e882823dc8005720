package de.pegelrecht.fakten;

/**
 * The summed L_Aeq of the sources while they run, for comparison with extraneous noise.
 *
 * @param mitImpulszuschlag the same with each source's surcharge for impulses
 */
public record Betriebspegel(Stelle stelle, double wert, double mitImpulszuschlag) implements Stellenbezogen {}
