package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Stellenbezogen;

/** The noise protection that the project builds lowers a level by so many dB, which the comparison has left out. */
public record Schutzwirkung(Stelle stelle, double dezibel) implements Stellenbezogen {}
