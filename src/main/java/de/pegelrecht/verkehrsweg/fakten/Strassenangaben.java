package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.text.German;

/** A road of the case, and which of its optional facts the case states. */
public record Strassenangaben(
        int nummer,
        String id,
        boolean langGerade,
        boolean steigungAngegeben,
        boolean knotenAngegeben,
        boolean eigeneKorrektur)
        implements Bezug {
    @Override
    public String text() {
        return "Straße " + German.quote(id);
    }

    @Override
    public long rang() {
        return nummer;
    }
}
