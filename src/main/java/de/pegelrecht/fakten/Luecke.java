package de.pegelrecht.fakten;

/**
 * A row's level lacks an input.
 *
 * @param pfad where it belongs in the case file
 * @param was what it is, as the subject of a sentence
 */
public record Luecke(Pruefpunkt punkt, String pfad, String was) implements Punktbezogen {
    /** The row needs the Beurteilungspegel that the case should state for this place and time. */
    public static Luecke ohneBeurteilungspegel(Pruefpunkt punkt, Stelle stelle) {
        return new Luecke(
                punkt,
                stelle.pfad(stelle.selten() ? "selten.beurteilungspegel" : "beurteilungspegel"),
                "der Beurteilungspegel für " + stelle.text());
    }
}
