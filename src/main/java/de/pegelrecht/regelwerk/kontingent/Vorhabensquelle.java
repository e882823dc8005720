package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.regelwerk.talaerm.TaLaermQuelle;
import de.pegelrecht.text.German;
import org.jspecify.annotations.Nullable;

/** A source of a project, as under the TA Lärm; {@code teilflaeche} where its coordinates do not tell. */
public record Vorhabensquelle(
        @Embedded TaLaermQuelle angaben, @Nullable String teilflaeche) implements SelfChecking {
    @Override
    public void check(Objections objections) {
        if (quelle().selten() || angaben.notsituation()) {
            String schluessel =
                    angaben.notsituation() ? "notsituation" : quelle().termine().isEmpty() ? "selten" : "termine";
            objections.add(
                    schluessel,
                    "Die DIN 45691 kennt keine Ausnahme für seltene Ereignisse und Notsituationen. Streichen Sie "
                            + German.quote(schluessel)
                            + "; dann zählt die Quelle zum Regelbetrieb. Rechnet die Behörde sie nicht auf das Kontingent an, lassen Sie sie hier weg.");
        }
    }

    Quelle quelle() {
        return angaben.angaben();
    }
}
