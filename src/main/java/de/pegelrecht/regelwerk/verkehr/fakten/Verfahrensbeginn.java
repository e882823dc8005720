package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Funktionen;
import java.time.LocalDate;

/** The day on which the approval procedure for this section had formally begun. */
public record Verfahrensbeginn(LocalDate tag) {
    public boolean bis(String datum) {
        return !tag.isAfter(Funktionen.datum(datum));
    }
}
