package de.pegelrecht.regelwerk;

import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.geraet.Geraet;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Some places of a case, as many as one session takes. Its methods give records, and none of them knows a session. */
public interface Fallteil {
    /** A case with more Immissionsorte runs in parts, since a session's cost per place grows with its size. */
    int ORTE_JE_SITZUNG = 50;

    /** The facts of use, from which the rules state their yardsticks. */
    FactList beschreibe();

    /** The levels by those yardsticks, with the rows to be decided. */
    FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll);

    /**
     * Some of its places with a change, or for a Gegenprobe. It runs after this one and reuses what that has read and
     * traced. Other changes may run beside it, so it leaves all that as it is.
     */
    Fallteil abgewandelt(List<Gegenstand> orte, Abwandlung abwandlung);

    /** What can be changed, by the yardsticks of the finished run. */
    Massnahmenkatalog massnahmen(FactSnapshot massstaebe);

    /** The case's only source, if that is a device. */
    default Optional<Geraet> geraet() {
        return Optional.empty();
    }

    /** What a pass takes for granted about the sources and the site of the whole case. */
    default List<Voraussetzung> voraussetzungen(FactSnapshot massstaebe) {
        return List.of();
    }

    /** One part for each run of Immissionsorte; {@code ort} makes the place with a number. */
    static List<Fallteil> fuerOrte(int anzahl, IntFunction<Ort> ort, Function<List<Ort>, Fallteil> teil) {
        List<Fallteil> teile = new ArrayList<>();
        for (int von = 0; von < anzahl; von += ORTE_JE_SITZUNG) {
            teile.add(teil.apply(IntStream.range(von, Math.min(anzahl, von + ORTE_JE_SITZUNG))
                    .mapToObj(ort)
                    .toList()));
        }
        return teile;
    }
}
