package de.pegelrecht.fakten;

import de.pegelrecht.text.HasText;

/** What a remark or a condition is about. */
public interface Bezug extends HasText {
    /** Sorts things of one kind into the order of the case. */
    long rang();
}
