package de.pegelrecht.fakten;

/**
 * A row's level in one building phase.
 *
 * @param wert silence if nothing is known of it
 * @param lauteste the name of its loudest machine
 */
public record Phasenpegel(
        Pruefpunkt punkt,
        int nummer,
        String name,
        double wert,
        String lauteste,
        boolean vollstaendig,
        boolean massgeblich)
        implements Punktbezogen {
    /** The same level in another row. */
    public Phasenpegel fuer(Pruefpunkt anderer) {
        return new Phasenpegel(anderer, nummer, name, wert, lauteste, vollstaendig, massgeblich);
    }
}
