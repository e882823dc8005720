package de.pegelrecht.regelwerk;

import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.schritte.Stellwerk;
import de.pegelrecht.schritte.Voraussetzung;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;

/** Java's two steps in one session. The rules run after each. */
public interface Durchgang {
    /** A case with more Immissionsorte runs in parts, since a session's cost per place grows with its size. */
    int ORTE_JE_SITZUNG = 50;

    /** Inserts the facts of use, from which the rules state their yardsticks. */
    void beschreibe(Session sitzung);

    /** Computes the levels with those yardsticks, and inserts them with the rows to be decided. */
    void berechne(Session sitzung, Begleitung begleitung);

    /**
     * Some of its places with a change, or for a Gegenprobe. It runs after this one, and reuses what that has read and traced. Other changes may
     * run beside it, so it leaves all that as it is.
     */
    Durchgang abgewandelt(List<Gegenstand> orte, Abwandlung abwandlung);

    /** What can be changed, by the yardsticks of the finished session. */
    Stellwerk stellwerk(Session sitzung);

    /** What a pass takes for granted about the sources and the site of the whole case, by the finished session. */
    default List<Voraussetzung> voraussetzungen(Session sitzung) {
        return List.of();
    }

    /** One part for each run of Immissionsorte; the factory gets the first number and the one after the last. */
    static List<Durchgang> fuerOrte(int anzahl, BiFunction<Integer, Integer, Durchgang> teil) {
        List<Durchgang> teile = new ArrayList<>();
        for (int von = 0; von < anzahl; von += ORTE_JE_SITZUNG) {
            teile.add(teil.apply(von, Math.min(anzahl, von + ORTE_JE_SITZUNG)));
        }
        return teile;
    }
}
