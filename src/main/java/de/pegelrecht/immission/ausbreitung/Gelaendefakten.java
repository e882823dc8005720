package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Gelaendeform;
import de.pegelrecht.fakten.HoeheImGelaende;
import de.pegelrecht.fakten.OberkanteOhneGelaende;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;

/** Tells the rules what a case says about its ground. */
public final class Gelaendefakten {
    private Gelaendefakten() {}

    public static void beschreibe(
            FactList fakten, Oertlichkeit oertlichkeit, List<Ort> orte, Function<Ort, Immissionsort> angaben) {
        if (oertlichkeit.gelaende() == null) {
            oertlichkeit.hindernisse().stream()
                    .filter(eines -> !eines.oberkante().isEmpty())
                    .map(eines -> new OberkanteOhneGelaende(eines.id(), Collections.max(eines.oberkante())))
                    .max(Comparator.comparingDouble(OberkanteOhneGelaende::hoechste))
                    .ifPresent(fakten::add);
            return;
        }
        Gelaende gelaende = oertlichkeit.relief();
        fakten.add(new Gelaendeform(gelaende.genauigkeit()));
        for (Ort ort : orte) {
            Punkt lage = angaben.apply(ort).lage();
            if (lage != null && lage.hoehe() != null && !ort.innen()) {
                fakten.add(new HoeheImGelaende(ort, lage.hoehe(), gelaende.hoehe(lage.x(), lage.y())));
            }
        }
    }
}
