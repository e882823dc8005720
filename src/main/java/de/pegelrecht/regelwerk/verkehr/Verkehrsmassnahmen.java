package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahme;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.List;

/** The changes to roads and tracks. How a route gets quieter, by its surface, speed or a wall, is left to the planner. */
final class Verkehrsmassnahmen implements Massnahmenkatalog {

    @Override
    public List<Massnahme> massnahmen(Pruefpunkt punkt, String quelle) {
        return List.of(Massnahme.leiser(quelle));
    }

    @Override
    public String insgesamt(Zeit zeit, String betrag) {
        return "Der Verkehrslärm wird insgesamt um " + betrag + " leiser.";
    }
}
