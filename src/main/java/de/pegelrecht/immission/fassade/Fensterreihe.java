package de.pegelrecht.immission.fassade;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Hindernis;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * One storey of one side.
 *
 * @param nachbarn the buildings that may cover some of it
 * @param start where a search starts, in ascending order
 */
record Fensterreihe(
        Fassadenseite seite,
        int geschoss,
        double hoehe,
        Gelaende gelaende,
        List<Hindernis> nachbarn,
        List<Double> start) {

    /** Empty where there can be no window: above the roof, or where a building stands before it. */
    Optional<Fensterpunkt> bei(double stelle) {
        Punkt lage = seite.bei(stelle, hoehe);
        double absolut = gelaende.absolut(Raumpunkt.bei(lage, hoehe)).z();
        boolean frei = absolut <= seite.gebaeude().oberkante()
                && nachbarn.stream()
                        .noneMatch(nachbar -> absolut <= nachbar.oberkante()
                                && nachbar.grundriss().isWithinDistance(Grundriss.punkt(lage), Hindernis.RAND));
        return frei
                ? Optional.of(new Fensterpunkt(seite.gebaeude().id(), seite.richtung(), geschoss, lage))
                : Optional.empty();
    }

    Stream<Fensterpunkt> startfenster() {
        return start.stream().flatMap(stelle -> bei(stelle).stream());
    }
}
