package de.pegelrecht.ergebnis;

import java.math.BigDecimal;

/**
 * A level that the case states, beside the one computed from its data.
 *
 * @param text the difference and its likely cause, as German sentences
 */
public record Gegenueberstellung(
        String immissionsort,
        Zeit zeit,
        Groesse groesse,
        boolean selten,
        BigDecimal angegeben,
        BigDecimal berechnet,
        String text) {}
