package de.pegelrecht.regelwerk.pruefung.zeile;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Entscheidung;
import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Richtwert;
import de.pegelrecht.fakten.Rueckhalt;
import de.pegelrecht.fakten.Vorschlagszusatz;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a row stands in a finished session. One without a decision, with several, or with a pass beside a gap counts as
 * its worst reading.
 *
 * @param grund null if no rule has decided it
 * @param eigen the own level after any deduction, unrounded; NaN if there is none
 * @param ueber how far that lies above the limit; NaN if either is unknown
 * @param mitRueckhalt the rules hold back a part of its margin
 * @param zusatz what a proposal that leads here adds, after a space; mostly empty
 */
public record Probeergebnis(
        Urteil urteil,
        @Nullable Grund grund,
        double eigen,
        double ueber,
        boolean mitRueckhalt,
        List<Anlagenpegel.Anteil> anteile,
        String zusatz) {

    /** In the order of the result. */
    public static Map<Pruefpunkt, Probeergebnis> aus(FactSnapshot stand) {
        Map<Pruefpunkt, Probeergebnis> staende = new LinkedHashMap<>();
        Zeilenfakten.aus(stand).stream()
                .filter(Zeilenfakten::erscheint)
                .forEach(zeile -> staende.put(zeile.punkt(), von(zeile)));
        return staende;
    }

    public boolean bestanden() {
        return EntschiedeneZeile.bestanden(urteil);
    }

    /** The rise of the own level at which it reaches a limit of its ground, moved by {@code versatz}. */
    public double spielraum(double schritt, double versatz) {
        return grund == null ? 0 : Spielraum.bis(grund, eigen, schritt, versatz);
    }

    private static Probeergebnis von(Zeilenfakten zeile) {
        Grund grund = zeile.alle(Entscheidung.class).stream()
                .map(Entscheidung::grund)
                .min(Comparator.comparing(Grund::urteil))
                .orElse(null);
        boolean offen = grund == null || (zeile.hat(Luecke.class) && EntschiedeneZeile.bestanden(grund.urteil()));
        double eigen = zeile.eigen();
        return new Probeergebnis(
                offen ? Urteil.OFFEN : requireNonNull(grund).urteil(),
                grund,
                eigen,
                eigen - zeile.einer(Richtwert.class).map(Richtwert::wert).orElse(Double.NaN),
                zeile.hat(Rueckhalt.class),
                zeile.einer(Anlagenpegel.class).map(Anlagenpegel::anteile).orElse(List.of()),
                zeile.einer(Vorschlagszusatz.class)
                        .map(einer -> " " + einer.text())
                        .orElse(""));
    }
}
