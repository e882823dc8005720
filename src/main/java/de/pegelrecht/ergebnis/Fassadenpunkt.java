package de.pegelrecht.ergebnis;

import de.pegelrecht.text.German;
import java.math.BigDecimal;

/**
 * The point before a building at which a row is judged. Lengths are in metres.
 *
 * @param fassade the one of eight compass directions that the façade faces, such as "Südwest"
 * @param geschoss 0 for the ground floor
 * @param hoehe above the ground before the façade
 */
public record Fassadenpunkt(
        String gebaeude, String fassade, int geschoss, BigDecimal hoehe, BigDecimal ost, BigDecimal nord) {

    /** For people; its wording may change. */
    public String text() {
        return fassade + "fassade von " + German.quote(gebaeude) + ", "
                + (geschoss == 0 ? "Erdgeschoss" : geschoss + ". Obergeschoss") + ", " + German.number(hoehe)
                + " m über dem Boden, bei " + German.number(ost) + " Ost und " + German.number(nord) + " Nord";
    }
}
