package de.pegelrecht.fakten;

import de.pegelrecht.fall.Prognoseverfahren;

/** Some level follows from sound power by this method. {@code gelaendeAngegeben} if the case describes ground, air or obstacles. */
public record Ausbreitung(
        Prognoseverfahren verfahren,
        boolean klimaAngegeben,
        boolean bodenAngegeben,
        boolean c0Angegeben,
        boolean gelaendeAngegeben,
        int temperatur,
        int luftfeuchte) {}
