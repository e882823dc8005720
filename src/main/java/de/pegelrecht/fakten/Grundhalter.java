package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Urteil;

/** A fact that stands for a ground at some stage of the choice. */
public interface Grundhalter extends Punktbezogen {
    Grund grund();

    @Override
    default Pruefpunkt punkt() {
        return grund().punkt();
    }

    default Urteil urteil() {
        return grund().urteil();
    }

    default double reserve() {
        return grund().reserve();
    }

    /** The row passes, at least under a condition. */
    default boolean bestanden() {
        return urteil() == Urteil.ERFUELLT || urteil() == Urteil.BEDINGT_ERFUELLT;
    }
}
