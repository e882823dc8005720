package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Mehrfachreflexion;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What lies beside a road.
 *
 * @param ampeln the points where lanes cross at traffic lights
 * @param ampelabstand for a road without coordinates, from each place
 */
public record Strassenumfeld(
        List<Punkt> ampeln,
        List<Punkt> kreisverkehre,

        @InRange(min = 0, max = 10_000, unit = Unit.METRE) JeOrt<Double> ampelabstand,

        @Nullable Schlucht mehrfachreflexion) {
    /** Reflecting fronts on both sides: the height of the lower one, and how far apart they are. */
    public record Schlucht(
            @InRange(min = 0, max = 500, unit = Unit.METRE) double hoehe,

            @InRange(min = 1, max = 10_000, unit = Unit.METRE)
            double abstand) {}

    public boolean knotenAngegeben() {
        return !ampeln.isEmpty() || !kreisverkehre.isEmpty() || !ampelabstand.leer();
    }

    public double reflexion(Mehrfachreflexion regel, Streckenprotokoll weg) {
        Schlucht fronten = mehrfachreflexion;
        if (fronten == null && !weg.bisher()) {
            fronten = weg.gegenueber()
                    .map(alt -> alt.umfeld().mehrfachreflexion())
                    .filter(alte -> weg.probe(Gegenfall.GLEICHES_UMFELD, "mehrfachreflexion")
                            .isPresent())
                    .orElse(null);
        }
        return fronten == null ? 0 : weg.nach(regel).fuer(fronten.hoehe(), fronten.abstand());
    }

    /** Infinite if the road has none. */
    public double zurAmpel(Immissionsort ort, Streckenprotokoll weg) {
        if (ampelabstand.leer()) {
            return ort.lage() == null ? Double.POSITIVE_INFINITY : naechster(ampeln, ort.lage());
        }
        return ampelabstand
                .fuer(ort.id())
                .orElseGet(() ->
                        weg.fehlt("ampelabstand." + ort.id(), "der Abstand der Ampel von " + German.quote(ort.id())));
    }

    /** The same beside a place at the origin, with its traffic lights on a lane that runs east at {@code meter}. */
    public Strassenumfeld anGerade(Immissionsort ort, double meter) {
        List<Punkt> punkte = ampelabstand.fuer(ort.id()).stream()
                .map(weite -> new Punkt(Math.sqrt(Math.max(0, weite * weite - meter * meter)), meter, null))
                .toList();
        return new Strassenumfeld(punkte, List.of(), new JeOrt<>(Map.of(), null), null);
    }

    public static double naechster(List<Punkt> knoten, Punkt von) {
        double meter = Double.POSITIVE_INFINITY;
        for (Punkt einer : knoten) {
            meter = Math.min(meter, einer.grundrissabstand(von));
        }
        return meter;
    }
}
