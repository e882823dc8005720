package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.locationtech.jts.geom.Polygon;

/** A part of the plan with a quota of its own. Beside {@code lekJeGebiet}, {@code lek} holds for all other areas. */
public record Teilflaeche(
        String id,
        Umriss umriss,
        Pegeltabelle lek,
        Map<String, Pegeltabelle> lekJeGebiet,
        JeOrt<Pegeltabelle> lik,
        @InRange(min = 0, max = 150) Pegeltabelle lekMin,
        @InRange(min = 0, max = 150) Pegeltabelle lekMax)
        implements SelfChecking {
    Polygon polygon() {
        return umriss.polygon();
    }

    /** Its level tables by their keys. */
    Map<String, List<Pegeltabelle>> tabellen() {
        return new TreeMap<>(Map.of(
                "lek",
                List.of(lek),
                "lek_je_gebiet",
                List.copyOf(lekJeGebiet.values()),
                "lik",
                lik.alle().toList(),
                "lek_min",
                List.of(lekMin),
                "lek_max",
                List.of(lekMax)));
    }

    /** Towards a place inside it, only a stated Immissionskontingent has a value. */
    boolean zaehltFuer(Kontingentort ort) {
        return !ort.liegtIn(polygon()) || lik.fuer(ort.id()).isPresent();
    }

    @Override
    public void check(Objections objections) {
        if (!lik.leer() && (!lek.leer() || !lekJeGebiet.isEmpty())) {
            objections.add(
                    "lik",
                    "Eine Teilfläche hat entweder Emissionskontingente („lek“, „lek_je_gebiet“) oder Immissionskontingente („lik“). Streichen Sie, was der Plan nicht festsetzt.");
        }
        pruefeGrenze("lek_min", lekMin, objections);
        pruefeGrenze("lek_max", lekMax, objections);
        if (Kontingent.ZEITEN.stream()
                .anyMatch(zeit ->
                        lekMin.pegel(zeit).orElse(0.0) > lekMax.pegel(zeit).orElse(Double.MAX_VALUE))) {
            objections.add("lek_max", "„lek_max“ kann nicht unter „lek_min“ liegen. Sind die Werte vertauscht?");
        }
    }

    private static void pruefeGrenze(String schluessel, Pegeltabelle grenze, Objections objections) {
        if (grenze.werte().values().stream().anyMatch(wert -> wert.keine() || wert.wert() != Math.rint(wert.wert()))) {
            objections.add(
                    schluessel,
                    "Kontingente werden in ganzen dB gesucht. Nennen Sie eine ganze Zahl, oder lassen Sie die Grenze weg.");
        }
    }
}
