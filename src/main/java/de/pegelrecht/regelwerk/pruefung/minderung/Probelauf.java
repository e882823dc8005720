package de.pegelrecht.regelwerk.pruefung.minderung;

import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.engine.Session;
import java.util.Optional;
import java.util.function.Function;

/** Runs the rules anew for one part of a case. */
public interface Probelauf {
    /** Runs one place of the changed case, and reads the session before it is closed. */
    <T> T mit(Gegenstand ort, Abwandlung abwandlung, Function<Session, T> leser);

    /** What the rules take off a level that is measured for monitoring. */
    Optional<Double> messabschlag();
}
