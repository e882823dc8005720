package de.pegelrecht.messung.auswertung;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.messung.Intervall;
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

    /**
     * How a Gegenprobe reads a log.
     *
     * @param stempelAmEnde each row lies before its stamp instead of after it
     * @param allePegel levels count that the reader leaves out
     * @param maximaHoeher the dB by which the maxima lie above those of the file
     */
    record Lesart(Ort ort, boolean stempelAmEnde, boolean allePegel, double maximaHoeher) {
        private Intervall von(Intervall zeile) {
            return new Intervall(
                    zeile.beginn(),
                    zeile.dauer(),
                    zeile.laeq(),
                    zeile.lafmax() + maximaHoeher,
                    zeile.takt() + maximaHoeher,
                    zeile.lceq(),
                    zeile.zustand());
        }
    }

    private final Map<Lesart, Gelesen> gelesen = new ConcurrentHashMap<>();

    Gelesen lies(Lesart lesart, Aufzeichnung aufzeichnung, Ausschluesse ausschluesse, boolean jederTakt) {
        return gelesen.computeIfAbsent(lesart, neu -> {
            Minutenspeicher minuten = new Minutenspeicher(aufzeichnung.datei().name(), ausschluesse, jederTakt);
            MeterFile.Metadata datei = MeterFile.read(
                    aufzeichnung.datei(),
                    lesart.stempelAmEnde()
                            ? aufzeichnung.lesehilfe().mit(Lesehilfe.Zeitstempel.ENDE)
                            : aufzeichnung.lesehilfe(),
                    lesart.allePegel(),
                    lesart.maximaHoeher() == 0 ? minuten : zeile -> minuten.accept(lesart.von(zeile)));
            List<String> befunde = new ArrayList<>(datei.remarks());
            befunde.addAll(ausschluesse.ausserhalb(minuten.beginn(), minuten.ende()));
            return new Gelesen(minuten, datei, befunde);
        });
    }
}
