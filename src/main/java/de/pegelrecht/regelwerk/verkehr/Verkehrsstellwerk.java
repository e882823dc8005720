package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.schritte.Hebel;
import de.pegelrecht.schritte.Stellwerk;
import java.util.List;

/** The changes to roads and tracks. How a route gets quieter, by its surface, speed or a wall, is left to the planner. */
final class Verkehrsstellwerk implements Stellwerk {

    @Override
    public List<Hebel> hebel(Pruefpunkt punkt, String quelle) {
        return List.of(Hebel.leiser(quelle));
    }

    @Override
    public String insgesamt(Zeit zeit, String betrag) {
        return "Der Verkehrslärm wird insgesamt um " + betrag + " leiser.";
    }
}
