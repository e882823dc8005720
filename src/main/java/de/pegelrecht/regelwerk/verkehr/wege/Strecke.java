package de.pegelrecht.regelwerk.verkehr.wege;

import java.util.List;
import java.util.Optional;

/** A road, a car park, a track or a source of a yard. */
public sealed interface Strecke permits Strasse, Parkplatzangabe, Gleis, Rangierquelle {
    String id();

    Querschnitt querschnitt();

    /** The route with its id among those of the other state. */
    default <S extends Strecke> Optional<S> unter(List<S> andere) {
        return andere.stream().filter(eine -> eine.id().equals(id())).findFirst();
    }
}
