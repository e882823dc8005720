package de.pegelrecht.fakten;

/** With the Vorbelastung, another period than the installation's loudest has the highest total. */
public record AndererZeitraum(Stelle stelle, String zeitraum, double eigen, double vorbelastung)
        implements Stellenbezogen {}
