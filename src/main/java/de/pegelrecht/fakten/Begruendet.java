package de.pegelrecht.fakten;

/** A fact that a rule derives, with the sentence that says why. */
public interface Begruendet extends Erklaert {
    Satz satz();

    @Override
    default String erklaerung() {
        return satz().text();
    }
}
