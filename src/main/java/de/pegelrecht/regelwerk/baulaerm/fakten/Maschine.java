package de.pegelrecht.regelwerk.baulaerm.fakten;

import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.text.German;

/** A machine; {@code spanne} is that of its Messwerte, {@code schirmabstand} and {@code oktave} are 0 if not stated. */
public record Maschine(
        int nummer,
        String id,
        Maschinenart art,
        boolean arithmetisch,
        double spanne,
        double tonzuschlag,
        boolean ausSchallleistung,
        double schirmabstand,
        double oktave)
        implements Bezug {
    public String pfad(String schluessel) {
        return "quellen[" + nummer + "]." + schluessel;
    }

    @Override
    public String text() {
        return German.quote(id);
    }

    @Override
    public long rang() {
        return nummer;
    }
}
