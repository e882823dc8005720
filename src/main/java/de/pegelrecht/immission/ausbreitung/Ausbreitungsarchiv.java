package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.fakten.Ort;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** What reaches each place across the site, so that a changed case is rated without tracing the sound again. */
public final class Ausbreitungsarchiv {
    private final Map<Ort, List<Uebertragung>> wieAngegeben = new ConcurrentHashMap<>();
    private final Map<Ort, List<Uebertragung>> allesReflektiert = new ConcurrentHashMap<>();

    Map<Ort, List<Uebertragung>> jeOrt(boolean reflektierend) {
        return reflektierend ? allesReflektiert : wieAngegeben;
    }
}
