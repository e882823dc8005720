package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Begruendet;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Satz;
import org.jspecify.annotations.Nullable;

/** One reason why the ordinance applies at a place. Of several, the one with the lowest number is cited. */
public record Anwendungsgrund(Ort ort, int nummer, @Nullable Zeit zeit, Satz satz) implements Begruendet {
    public boolean vor(Anwendungsgrund anderer) {
        return nummer != anderer.nummer ? nummer < anderer.nummer : zeit == Zeit.TAG && anderer.zeit == Zeit.NACHT;
    }
}
