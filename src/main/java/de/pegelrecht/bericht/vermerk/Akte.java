package de.pegelrecht.bericht.vermerk;

import de.pegelrecht.ergebnis.Ergebnis;

/** A result with all else that its Prüfvermerk shows. */
public record Akte(Ergebnis ergebnis, boolean ausfuehrlich) {
    public Akte(Ergebnis ergebnis) {
        this(ergebnis, false);
    }

    public Akte ausfuehrlich(boolean neu) {
        return new Akte(ergebnis, neu);
    }
}
