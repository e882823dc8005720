package de.pegelrecht.immission.zeit;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import java.util.ArrayList;
import java.util.List;

/** Stretches of the week that a yardstick sets apart. */
public record Sonderzeit(List<Zeitspanne> spannen, Object grundlage) {

    /** The parts of the stretches that these special times cover; notes the yardsticks of those that do. */
    static List<Zeitspanne> treffer(List<Zeitspanne> spannen, List<Sonderzeit> sonderzeiten, List<Object> grundlagen) {
        if (sonderzeiten.isEmpty()) {
            return List.of();
        }
        List<Zeitspanne> teile = new ArrayList<>();
        for (Sonderzeit sonderzeit : sonderzeiten) {
            if (teile.addAll(Zeitspanne.schnitt(spannen, sonderzeit.spannen()))) {
                grundlagen.add(sonderzeit.grundlage());
            }
        }
        return Zeitspanne.vereinigt(teile);
    }
}
