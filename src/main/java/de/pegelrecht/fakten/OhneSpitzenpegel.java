package de.pegelrecht.fakten;

import java.util.List;

/** Something is heard at this place and time, but the case has no peak level for it. */
public record OhneSpitzenpegel(Stelle stelle, List<String> quellen) implements Stellenbezogen {}
