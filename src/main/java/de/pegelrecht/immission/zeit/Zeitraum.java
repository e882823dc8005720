package de.pegelrecht.immission.zeit;

import de.pegelrecht.akustik.zeit.Mittelungszeit;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Uhrzeiten;
import java.util.List;

/**
 * One period of one day, as the rules lay it out for sources and logs alike.
 *
 * @param sonntag its day is rated as a Sunday
 * @param grundlagen the yardsticks that shaped it
 */
public record Zeitraum(Beurteilungszeit regel, Mittelungszeit mittelung, boolean sonntag, List<Object> grundlagen) {

    public Zeit zeit() {
        return regel.zeit();
    }

    public List<Zeitspanne> spannen() {
        return mittelung.spannen();
    }

    public Uhrzeiten uhrzeiten() {
        return new Uhrzeiten(spannen().stream()
                .map(spanne -> new Uhrzeiten.Abschnitt(spanne.von(), spanne.bis()))
                .toList());
    }
}
