package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.text.German;

/** A place at which the installation was measured in place of the Immissionsorte. */
public record Ersatzort(int nummer, String id) implements Bezug {
    public String pfad(String schluessel) {
        return "ersatzmessungen[" + nummer + "]." + schluessel;
    }

    @Override
    public String text() {
        return "Ersatzort " + German.quote(id);
    }

    @Override
    public long rang() {
        return nummer;
    }
}
