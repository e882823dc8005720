package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.text.Deutsch;
import org.jspecify.annotations.Nullable;

/** An Immissionsort near an installation or a sports facility. */
public record Anlagenort(
        @Eingebettet Immissionsort immissionsort,
        boolean innen,
        @Eingebettet Ortspegel regelbetrieb,
        @Nullable Ortspegel selten,
        Pegeltabelle vorbelastung,
        Pegeltabelle fremdgeraeuschL95,
        Pegeltabelle laeq,
        @Nullable @Bereich(von = 0, bis = 30) Double ki,
        @Nullable @Bereich(von = 0, bis = 30) Double kt,
        @Nullable Messangaben messung)
        implements Stimmig {
    @Override
    public void pruefe(Einwaende einwaende) {
        Immissionsort.pruefeNurTags(immissionsort.nutzung(), einwaende);
        if (regelbetrieb.beurteilungspegel().leer() && (ki != null || kt != null || !laeq.leer())) {
            einwaende.melde(
                    ki != null ? "ki" : kt != null ? "kt" : "laeq",
                    "Am Immissionsort beschreiben „laeq“, „ki“ und „kt“ nur einen dort angegebenen „beurteilungspegel“."
                            + " Für die Rechnung tragen Sie sie bei der Quelle ein.");
        }
    }

    /** The levels that the case states for regular operation or for the rare days. */
    public Ortspegel angegeben(boolean seltene) {
        return seltene ? requireNonNullElse(selten, Ortspegel.UNBEKANNT) : regelbetrieb;
    }

    /** Objects to a key that means nothing indoors. */
    public void pruefeAussen(String schluessel, Einwaende einwaende) {
        if (innen) {
            einwaende.melde(
                    schluessel,
                    Deutsch.zitat(schluessel)
                            + " wird vor dem Gebäude beurteilt. Legen Sie dafür einen Immissionsort ohne „innen“ an.");
        }
    }

    public String id() {
        return immissionsort.id();
    }
}
