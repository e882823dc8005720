package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.fakten.Massstab;
import java.time.LocalDate;

/** The rule for this kind of machine: the days on which its two stages began, and the figure that its classes go by. */
public record Vorschrift(
        String name, LocalDate ersteStufe, LocalDate zweiteStufe, Kenngroesse einteilung, String wortlaut)
        implements Massstab {
    public boolean inKraft(LocalDate stichtag) {
        return !stichtag.isBefore(ersteStufe);
    }

    public double wert(Emissionszeile zeile, LocalDate stichtag) {
        return stichtag.isBefore(zweiteStufe) ? zeile.ersteStufe() : zeile.zweiteStufe();
    }
}
