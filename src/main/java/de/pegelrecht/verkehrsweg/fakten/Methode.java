package de.pegelrecht.verkehrsweg.fakten;

/** The ways of computing traffic noise that the program has. */
public enum Methode {
    STRASSE_1990,
    STRASSE_2019,
    SCHIENE_1990,
    SCHIENE_2014
}
