package de.pegelrecht.immission;

import de.pegelrecht.fakten.Ort;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What reaches each place across the site, so that a changed case is rated without tracing the sound again. */
public final class Ausbreitungsarchiv {
    private final Map<Ort, List<Uebertragung>> jeOrt = new HashMap<>();

    Map<Ort, List<Uebertragung>> jeOrt() {
        return jeOrt;
    }
}
