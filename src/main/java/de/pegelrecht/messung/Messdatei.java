package de.pegelrecht.messung;

import de.pegelrecht.text.Beilage;
import java.util.List;
import java.util.function.Consumer;

/** Reads a meter file of any known kind as a stream of intervals. */
public final class Messdatei {
    private Messdatei() {}

    /**
     * Hands over the rows in the order of time, without overlap; a gap is the time between two of them.
     *
     * @return in German, what was recognised and assumed, and what was wrong with rows
     * @throws FallUnlesbar if the file cannot be read
     */
    public static List<String> lies(Beilage datei, Lesehilfe hilfe, Consumer<Intervall> ziel) {
        throw new UnsupportedOperationException();
    }
}
