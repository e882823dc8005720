package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.text.Spelling;

/** A change to an old facility; {@code flaeche} is the total in m² for its kind, infinite if not stated. */
public record Aenderung(String art, double flaeche) {
    public boolean ist(String name) {
        return Spelling.normalized(name).equals(Spelling.normalized(art));
    }
}
