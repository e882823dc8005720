package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.text.German;

/** A track of the case; {@code mitRegelwerten} if a train takes figures from its class. */
public record Gleisangaben(int nummer, String id, boolean mitRegelwerten) implements Bezug {
    @Override
    public String text() {
        return "Gleis " + German.quote(id);
    }

    @Override
    public long rang() {
        return nummer;
    }
}
