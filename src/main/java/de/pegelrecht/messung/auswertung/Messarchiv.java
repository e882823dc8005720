package de.pegelrecht.messung.auswertung;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.messung.Lesehilfe;
import de.pegelrecht.messung.reader.MeterFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The logs of a case by place, so that a changed case is rated without reading them again. */
public final class Messarchiv {
    /** A log's minutes, and what its reader had to say. */
    record Gelesen(Minutenspeicher minuten, MeterFile.Metadata datei, List<String> befunde) {}

    private record Lesart(Ort ort, boolean stempelAmEnde) {}

    private final Map<Lesart, Gelesen> gelesen = new ConcurrentHashMap<>();

    /** With {@code stempelAmEnde}, each row lies before its stamp instead of after it. */
    Gelesen lies(
            Ort ort, Aufzeichnung aufzeichnung, Ausschluesse ausschluesse, boolean jederTakt, boolean stempelAmEnde) {
        return gelesen.computeIfAbsent(new Lesart(ort, stempelAmEnde), neu -> {
            Minutenspeicher minuten = new Minutenspeicher(aufzeichnung.datei().name(), ausschluesse, jederTakt);
            MeterFile.Metadata datei = MeterFile.read(
                    aufzeichnung.datei(),
                    stempelAmEnde ? aufzeichnung.lesehilfe().mit(Lesehilfe.Zeitstempel.ENDE) : aufzeichnung.lesehilfe(),
                    minuten);
            List<String> befunde = new ArrayList<>(datei.remarks());
            befunde.addAll(ausschluesse.ausserhalb(minuten.beginn(), minuten.ende()));
            return new Gelesen(minuten, datei, befunde);
        });
    }
}
