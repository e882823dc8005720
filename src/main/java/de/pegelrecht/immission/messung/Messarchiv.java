package de.pegelrecht.immission.messung;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.messung.Messdatei;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The logs of a case by place, so that a changed case is rated without reading them again. */
public final class Messarchiv {
    /** A log's minutes, and what its reader had to say. */
    record Gelesen(Minutenspeicher minuten, List<String> befunde) {}

    private final Map<Ort, Gelesen> gelesen = new ConcurrentHashMap<>();

    Gelesen lies(Ort ort, Aufzeichnung aufzeichnung, Ausschluesse ausschluesse, boolean jederTakt) {
        return gelesen.computeIfAbsent(ort, neu -> {
            Minutenspeicher minuten = new Minutenspeicher(aufzeichnung.datei().name(), ausschluesse, jederTakt);
            List<String> befunde =
                    new ArrayList<>(Messdatei.lies(aufzeichnung.datei(), aufzeichnung.lesehilfe(), minuten));
            befunde.addAll(ausschluesse.ausserhalb(minuten.beginn(), minuten.ende()));
            return new Gelesen(minuten, befunde);
        });
    }
}
