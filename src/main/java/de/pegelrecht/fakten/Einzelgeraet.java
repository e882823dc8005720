package de.pegelrecht.fakten;

/**
 * The case's only source is a device, and this place has been judged.
 *
 * @param nachtbetrieb the place has a row for the night, and the sound power at night is known
 * @param nachtleistung that sound power; 0 without one
 * @param toene the stated surcharge for tones; 0 if there is none
 * @param waende the walls next to it; -1 if the case does not state its placement
 * @param mitRaumwinkel the case states a solid angle in place of a placement
 */
public record Einzelgeraet(
        Ort ort,
        boolean nachtbetrieb,
        double nachtleistung,
        boolean toeneAngegeben,
        double toene,
        int waende,
        boolean mitRaumwinkel) {}
