package de.pegelrecht.immission.fassade;

import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** The windows of buildings and the paths to them, so that a trial traces only the points that it is the first to need. */
public final class Fassadenarchiv {
    private record Raster(Ort ort, double zwischenhoehen) {}

    private record Ziel(Ort ort, Punkt lage, boolean reflektierend) {}

    private final Map<Raster, Fassaden> fassaden = new ConcurrentHashMap<>();
    private final Map<Ziel, List<Schallpfad>> pfade = new ConcurrentHashMap<>();

    public Fassaden fassaden(Ort ort, double zwischenhoehen, Supplier<Fassaden> neue) {
        return merke(fassaden, new Raster(ort, zwischenhoehen), neue);
    }

    public List<Schallpfad> pfade(
            Ort ort, Fensterpunkt fenster, boolean reflektierend, Supplier<List<Schallpfad>> neue) {
        return merke(pfade, new Ziel(ort, fenster.lage(), reflektierend), neue);
    }

    /** Without a lock, since the work is long and gives the same for every thread. */
    private static <K, V> V merke(Map<K, V> bekannte, K schluessel, Supplier<V> neu) {
        V wert = bekannte.get(schluessel);
        if (wert == null) {
            wert = neu.get();
            bekannte.put(schluessel, wert);
        }
        return wert;
    }
}
