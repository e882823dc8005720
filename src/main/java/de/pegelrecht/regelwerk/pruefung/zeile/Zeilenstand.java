package de.pegelrecht.regelwerk.pruefung.zeile;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Eigenpegel;
import de.pegelrecht.fakten.Entscheidung;
import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Punktbezogen;
import de.pegelrecht.fakten.Richtwert;
import de.pegelrecht.fakten.Rueckhalt;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * How a row stands in a finished session. One without a decision, with several, or with a pass beside a gap counts as
 * its worst reading.
 *
 * @param grund null if no rule has decided it
 * @param eigen the own level after any deduction, unrounded; NaN if there is none
 * @param ueber how far that lies above the limit; NaN if either is unknown
 * @param mitRueckhalt the rules hold back a part of its margin
 */
public record Zeilenstand(
        Urteil urteil,
        @Nullable Grund grund,
        double eigen,
        double ueber,
        boolean mitRueckhalt,
        List<Anlagenpegel.Anteil> anteile) {

    /** In the order of the result. */
    public static Map<Pruefpunkt, Zeilenstand> aus(Faktenstand stand) {
        Map<Pruefpunkt, List<Punktbezogen>> fakten = new HashMap<>();
        Set<Pruefpunkt> zeilen = new TreeSet<>(Comparator.comparingLong(Pruefpunkt::rang));
        for (Object fakt : stand.alle(Object.class)) {
            if (fakt instanceof Pruefpunkt punkt) {
                zeilen.add(punkt);
            } else if (fakt instanceof Punktbezogen bezogen) {
                fakten.computeIfAbsent(bezogen.punkt(), neu -> new ArrayList<>())
                        .add(bezogen);
                if (fakt instanceof Entscheidung) {
                    zeilen.add(bezogen.punkt());
                }
            }
        }
        Map<Pruefpunkt, Zeilenstand> staende = new LinkedHashMap<>();
        zeilen.forEach(punkt -> staende.put(punkt, von(fakten.getOrDefault(punkt, List.of()))));
        return staende;
    }

    public boolean bestanden() {
        return Zeilenbefund.bestanden(urteil);
    }

    /** The rise of the own level at which it reaches a limit of its ground, moved by {@code versatz}. */
    public double spielraum(double schritt, double versatz) {
        return grund == null ? 0 : Spielraum.bis(grund, eigen, schritt, versatz);
    }

    private static Zeilenstand von(List<Punktbezogen> fakten) {
        Grund grund = null;
        double eigen = Double.NaN;
        double grenze = Double.NaN;
        boolean luecke = false;
        boolean rueckhalt = false;
        List<Anlagenpegel.Anteil> anteile = List.of();
        for (Punktbezogen fakt : fakten) {
            if (fakt instanceof Entscheidung eine) {
                grund = grund == null || eine.urteil().compareTo(grund.urteil()) < 0 ? eine.grund() : grund;
            } else if (fakt instanceof Eigenpegel pegel) {
                eigen = pegel.ungerundet();
            } else if (fakt instanceof Richtwert richtwert) {
                grenze = richtwert.wert();
            } else if (fakt instanceof Anlagenpegel pegel) {
                anteile = pegel.anteile();
            }
            luecke |= fakt instanceof Luecke;
            rueckhalt |= fakt instanceof Rueckhalt;
        }
        Urteil urteil =
                grund == null || (luecke && Zeilenbefund.bestanden(grund.urteil())) ? Urteil.OFFEN : grund.urteil();
        return new Zeilenstand(urteil, grund, eigen, eigen - grenze, rueckhalt, anteile);
    }
}
