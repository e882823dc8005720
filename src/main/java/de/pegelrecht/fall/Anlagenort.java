package de.pegelrecht.fall;

import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eingebettet;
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
        @Nullable @Bereich(von = 0, bis = 30) Double kt) {
    public String id() {
        return immissionsort.id();
    }
}
