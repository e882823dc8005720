package de.pegelrecht.regelwerk.pruefung.minderung;

import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.pruefung.zeile.Probeergebnis;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Runs the rules anew for one part of a case. */
public interface Probelauf {
    /** The rows of one place in the changed case. */
    Map<Pruefpunkt, Probeergebnis> mit(Gegenstand ort, Abwandlung abwandlung);

    /** The rows of a trial, and the Gegenproben that its rules ask for. */
    record Versuch(Map<Pruefpunkt, Probeergebnis> zeilen, List<Gegenprobe> gegenproben) {}

    /** The same under the other answers of these Gegenproben. */
    Versuch versuche(Gegenstand ort, Abwandlung abwandlung, List<Gegenprobe> unterstellt);

    /** What the rules take off a level that is measured for monitoring. */
    Optional<Double> messabschlag();
}
