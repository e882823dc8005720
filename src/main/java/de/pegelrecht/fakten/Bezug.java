package de.pegelrecht.fakten;

import de.pegelrecht.text.Lesbar;

/** What a remark or a condition is about. */
public interface Bezug extends Lesbar {
    /** Sorts things of one kind into the order of the case. */
    long rang();
}
