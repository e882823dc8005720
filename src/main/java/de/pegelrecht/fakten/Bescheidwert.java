package de.pegelrecht.fakten;

import de.pegelrecht.fall.Pegeltabelle;
import java.util.List;

/** What the installation's permit allows it at a place and time. */
public record Bescheidwert(Pruefpunkt punkt, double wert) implements Punktbezogen {

    /** The limit and its row, if the permit names this time. */
    public static List<Record> fuer(Stelle stelle, Pegeltabelle bescheid) {
        return bescheid.pegel(stelle.zeit())
                .map(wert -> List.<Record>of(stelle.bescheid(), new Bescheidwert(stelle.bescheid(), wert)))
                .orElse(List.of());
    }
}
