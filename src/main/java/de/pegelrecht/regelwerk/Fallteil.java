package de.pegelrecht.regelwerk;

import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Java's two steps in one session. The rules run after each. */
public interface Fallteil {
    /** A case with more Immissionsorte runs in parts, since a session's cost per place grows with its size. */
    int ORTE_JE_SITZUNG = 50;

    /** Inserts the facts of use, from which the rules state their yardsticks. */
    void beschreibe(Session sitzung);

    /** Computes the levels with those yardsticks, and inserts them with the rows to be decided. */
    void berechne(Session sitzung, Rechenprotokoll protokoll);

    /**
     * Some of its places with a change, or for a Gegenprobe. It runs after this one, and reuses what that has read and traced. Other changes may
     * run beside it, so it leaves all that as it is.
     */
    Fallteil abgewandelt(List<Gegenstand> orte, Abwandlung abwandlung);

    /** What can be changed, by the yardsticks of the finished session. */
    Massnahmenkatalog massnahmen(Session sitzung);

    /** What a pass takes for granted about the sources and the site of the whole case, by the finished session. */
    default List<Voraussetzung> voraussetzungen(Session sitzung) {
        return List.of();
    }

    /** One part for each run of Immissionsorte; the factory gets the first number and the one after the last. */
    static List<Fallteil> fuerOrte(int anzahl, BiFunction<Integer, Integer, Fallteil> teil) {
        List<Fallteil> teile = new ArrayList<>();
        for (int von = 0; von < anzahl; von += ORTE_JE_SITZUNG) {
            teile.add(teil.apply(von, Math.min(anzahl, von + ORTE_JE_SITZUNG)));
        }
        return teile;
    }
}
