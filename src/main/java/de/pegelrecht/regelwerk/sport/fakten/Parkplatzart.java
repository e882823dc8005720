package de.pegelrecht.regelwerk.sport.fakten;

/** The vehicles that a car park is for. */
public enum Parkplatzart {
    PKW,
    MOTORRAD,
    LKW,
    BUS
}
