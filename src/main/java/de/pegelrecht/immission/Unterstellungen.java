package de.pegelrecht.immission;

import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Unterstellt;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.util.EnumMap;
import java.util.Map;

/** The other answers that a run takes for open questions; none unless it is a Gegenprobe. */
public record Unterstellungen(Map<Gegenfall, Double> werte) {

    public static Unterstellungen aus(FactSnapshot massstaebe) {
        Map<Gegenfall, Double> werte = new EnumMap<>(Gegenfall.class);
        massstaebe.all(Unterstellt.class).forEach(eines -> werte.put(eines.fall(), eines.wert()));
        return new Unterstellungen(werte);
    }

    public boolean gilt(Gegenfall fall) {
        return werte.containsKey(fall);
    }

    /** The figure that the rules have given that answer; 0 if the run does not take it. */
    public double wert(Gegenfall fall) {
        return werte.getOrDefault(fall, 0.0);
    }

    /** The run takes the impulses that a meter file shows to be the installation's. */
    public boolean gemesseneImpulse() {
        return gilt(Gegenfall.GEMESSENE_IMPULSE) || gilt(Gegenfall.SCHWACHE_IMPULSE);
    }
}
