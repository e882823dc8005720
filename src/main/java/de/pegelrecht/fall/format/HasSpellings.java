package de.pegelrecht.fall.format;

import java.util.List;

/** A constant that case files may also spell by other names. */
public interface HasSpellings {
    /** The first name is the one that messages suggest. */
    List<String> spellings();
}
