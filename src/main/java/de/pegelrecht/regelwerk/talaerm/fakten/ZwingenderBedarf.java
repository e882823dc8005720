package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** Without the exception a rare event fails here; elsewhere the exception can only help it. */
public record ZwingenderBedarf(Stelle stelle) implements Stellenbezogen {}
