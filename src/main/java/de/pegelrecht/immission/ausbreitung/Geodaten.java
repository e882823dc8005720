package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.fakten.Gebaeudedatei;
import de.pegelrecht.fakten.Gebaeudereflexion;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Geodatenauszug;
import de.pegelrecht.fall.Hindernisangabe;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What the rules learn about obstacles from geodata, and what they lay down for them. */
public final class Geodaten {
    private Geodaten() {}

    public static void beschreibe(FactList fakten, List<Hindernisangabe> hindernisse) {
        Map<Geodatenauszug, Boolean> ohneReflexion = new LinkedHashMap<>();
        for (Hindernisangabe eines : hindernisse) {
            if (eines.herkunft() != null) {
                ohneReflexion.merge(eines.herkunft().auszug(), eines.reflexionNachVorgabe(), Boolean::logicalOr);
            }
        }
        ohneReflexion.forEach((auszug, ohne) -> fakten.addOnce(new Gebaeudedatei(auszug, ohne)));
    }

    /** Empty if no obstacle needs it, or no level is computed with them. */
    public static Optional<Gebaeudereflexion> reflexion(List<Hindernisangabe> hindernisse, FactSnapshot massstaebe) {
        return massstaebe.has(Gebaeudedatei.class)
                        && hindernisse.stream().anyMatch(Hindernisangabe::reflexionNachVorgabe)
                ? Optional.of(massstaebe.single(Gebaeudereflexion.class))
                : Optional.empty();
    }
}
