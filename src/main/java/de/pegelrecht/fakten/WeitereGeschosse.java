package de.pegelrecht.fakten;

import java.util.List;

/** A building has room for windows at these heights, which its case does not name. */
public record WeitereGeschosse(Ort ort, List<String> hoehen) {}
