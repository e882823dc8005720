package de.pegelrecht.fall;

import de.pegelrecht.akustik.geometrie.Grundriss;
import de.pegelrecht.akustik.geometrie.Punkt;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.LineString;

/** A line on the plan through at least two different points. */
public record Linie(List<Punkt> punkte) {
    public double laenge() {
        return IntStream.range(1, punkte.size())
                .mapToDouble(i -> punkte.get(i - 1).abstand(punkte.get(i)))
                .sum();
    }

    public LineString grundriss() {
        return Grundriss.FABRIK.createLineString(Grundriss.ecken(punkte));
    }
}
