package de.pegelrecht.regelwerk;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Pegelfeld;
import java.util.List;

/** A case whose level can be computed anywhere on its site. */
public interface Kartierbar {
    /** The case with one more place, which stands for every cell of a map. Like a {@link Fallteil}, it knows no session. */
    interface Kartenteil {
        /** The facts of use, from which the rules state their yardsticks. */
        FactList beschreibe();

        /** What the rules must learn next, before any level is computed. */
        default FactList ergaenze(FactSnapshot massstaebe) {
            return new FactList();
        }

        Pegelfeld feld(FactSnapshot massstaebe, Stelle stelle);

        /** What must be so, besides a level that is too high, for a limit to bind there. */
        default List<Record> anlass(Stelle stelle, double pegel) {
            return List.of();
        }
    }

    List<Immissionsort> orte();

    Oertlichkeit oertlichkeit();

    /** {@code ort} has the next free number, and {@code zelle} lies in the open. */
    Kartenteil mitZelle(Ort ort, Immissionsort zelle);
}
