package de.pegelrecht.immission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Laufpegel;
import de.pegelrecht.fakten.OhneSpitzenpegel;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** What a run says and assumes about noise whose peaks the case does not name, be it of sources, machines or a log. */
public record FehlendeSpitzen(FactList fakten, Unterstellungen unterstellt) {
    /** A Vorbehalt names no more than the loudest few. */
    private static final int GENANNT = 3;

    /** {@code namen} are the sources or machines without a peak; none if the place as a whole has none. */
    public void nenne(Stelle stelle, List<String> namen) {
        fakten.add(new OhneSpitzenpegel(stelle, namen));
    }

    /** Hands the levels to the rules, and gives the highest peak that this run takes them to have. */
    public double vermute(List<Laufpegel> ohneSpitze) {
        List<Laufpegel> alle = new ArrayList<>(ohneSpitze);
        alle.sort(Comparator.comparingDouble(Laufpegel::wert).reversed());
        Map<Gegenfall, Integer> anzahl = new EnumMap<>(Gegenfall.class);
        double hoechste = Dezibel.STILLE;
        for (Laufpegel pegel : alle) {
            if (anzahl.merge(pegel.fall(), 1, Integer::sum) <= GENANNT) {
                fakten.add(pegel);
                if (unterstellt.gilt(pegel.fall())) {
                    hoechste = Math.max(hoechste, pegel.wert() + unterstellt.wert(pegel.fall()));
                }
            }
        }
        return hoechste;
    }
}
