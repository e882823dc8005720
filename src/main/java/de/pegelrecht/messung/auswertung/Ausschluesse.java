package de.pegelrecht.messung.auswertung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fakten.Bezug;
import de.pegelrecht.fakten.Messausschluss;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.messung.reader.MeterFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/** The stretches that a case leaves out of a meter file. */
final class Ausschluesse {
    private record Spanne(long von, long bis) {}

    /** The stretches near one day, kept in one piece because several threads may ask. */
    private record Tagesausschnitt(long tag, List<Spanne> spannen) {}

    private static final long TAG = Zeitspanne.TAG * 1000L;

    private final List<Aufzeichnung.Ausschluss> alle;
    private volatile Tagesausschnitt zuletzt = new Tagesausschnitt(Long.MIN_VALUE, List.of());

    Ausschluesse(List<Aufzeichnung.Ausschluss> alle) {
        this.alle = alle;
    }

    /** The excluded milliseconds of a stretch; of one longer than a day, at least some if there are any in its first. */
    long darin(long von, long bis) {
        if (alle.isEmpty()) {
            return 0;
        }
        long tag = Math.floorDiv(von, TAG);
        Tagesausschnitt nahe = zuletzt;
        if (nahe.tag() != tag) {
            nahe = new Tagesausschnitt(tag, um(tag));
            zuletzt = nahe;
        }
        long summe = 0;
        long gezaehltBis = von;
        for (Spanne spanne : nahe.spannen()) {
            long ende = Math.min(bis, spanne.bis());
            if (ende > gezaehltBis && spanne.von() < ende) {
                summe += ende - Math.max(gezaehltBis, spanne.von());
                gezaehltBis = ende;
            }
        }
        return summe;
    }

    /** A sentence for each dated stretch that lies outside this one. */
    List<String> ausserhalb(long von, long bis) {
        return alle.stream()
                .filter(einer -> einer.von().tag() != null)
                .filter(einer -> {
                    List<LocalDateTime> enden = einer.am(LocalDate.EPOCH);
                    return Ortszeit.zeitpunkt(enden.get(1)) <= von || Ortszeit.zeitpunkt(enden.get(0)) >= bis;
                })
                .map(einer -> "Der Ausschluss " + einer.zeitraum() + " trifft keine Zeile. Prüfen Sie sein Datum.")
                .toList();
    }

    /** Gives these and the file's own. */
    void beschreibe(FactList fakten, Bezug bezug, MeterFile.Metadata datei) {
        datei.exclusions()
                .forEach(zeitraum -> fakten.add(new Messausschluss(bezug, zeitraum, "in der Messdatei markiert")));
        alle.forEach(einer ->
                fakten.add(new Messausschluss(bezug, einer.zeitraum(), requireNonNullElse(einer.grund(), ""))));
    }

    private List<Spanne> um(long tag) {
        return IntStream.rangeClosed(-1, 2)
                .boxed()
                .flatMap(versatz -> alle.stream().map(einer -> einer.am(LocalDate.ofEpochDay(tag + versatz))))
                .map(enden -> new Spanne(Ortszeit.zeitpunkt(enden.get(0)), Ortszeit.zeitpunkt(enden.get(1))))
                .filter(spanne -> spanne.bis() > tag * TAG && spanne.von() < (tag + 2) * TAG)
                .distinct()
                .sorted(Comparator.comparingLong(Spanne::von))
                .toList();
    }
}
