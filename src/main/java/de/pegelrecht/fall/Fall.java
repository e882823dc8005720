package de.pegelrecht.fall;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under any regulation. */
public interface Fall {
    Kopf kopf();

    /** The rule folders of other regulations that this case refers to; most cases are spared loading them. */
    default List<String> weitereRegeln() {
        return List.of();
    }

    /** Like those, but rules exported by an older release may lack them: the case then goes without. */
    default List<String> entbehrlicheRegeln() {
        return List.of();
    }

    /** Its sources of the kind that installations and sports facilities have. */
    default List<Quelle> quellenangaben() {
        return List.of();
    }

    /** Null unless the authority has shifted the night. */
    default @Nullable LocalTime nachtbeginn() {
        return null;
    }

    /** Enters all that has a place on the plan. */
    default void skizziere(Lageskizze skizze) {}
}
