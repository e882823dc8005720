package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.text.Spelling;

/** What has rows of its own in a result. */
public interface Gegenstand extends Bezug {
    String id();

    /** The path of one of its keys in the case file. */
    String pfad(String schluessel);

    default String pfad(String schluessel, Zeit zeit) {
        return pfad(schluessel + "." + Spelling.ofConstant(zeit));
    }

    @Override
    default String text() {
        return id();
    }
}
