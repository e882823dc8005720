package de.pegelrecht.regelwerk.pruefung;

import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vorbehalt;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Formulierung;
import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Grund;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.Wortlaut;
import de.pegelrecht.fakten.collection.FactSnapshot;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Makes one Vorbehalt of all rows that the same other answer would spoil, with the result of the worst of them. */
final class Vorbehalte {

    private static final Comparator<Gegenprobenbefund> SCHLECHTESTE = Comparator.<Gegenprobenbefund, Urteil>comparing(
                    eine -> eine.anders().urteil())
            .thenComparingDouble(eine -> Double.isNaN(eine.anders().ueber())
                    ? Double.MAX_VALUE
                    : -eine.anders().ueber());

    private final Map<List<Gegenprobe>, List<Gegenprobenbefund>> jeProben = new LinkedHashMap<>();
    private final Map<Baustein, String> wortlaute = new EnumMap<>(Baustein.class);

    void nimm(List<Gegenprobenbefund> befunde, FactSnapshot stand) {
        if (!befunde.isEmpty()) {
            stand.all(Formulierung.class).forEach(eine -> wortlaute.put(eine.baustein(), eine.wortlaut()));
        }
        befunde.forEach(eine -> jeProben.computeIfAbsent(eine.proben(), neu -> new ArrayList<>())
                .add(eine));
    }

    /** The weightiest first. */
    List<Vorbehalt> alle() {
        return jeProben.values().stream()
                .map(zeilen -> zeilen.stream().sorted(SCHLECHTESTE).toList())
                .sorted(Comparator.comparing(zeilen -> zeilen.get(0), SCHLECHTESTE))
                .map(this::vorbehalt)
                .toList();
    }

    private Vorbehalt vorbehalt(List<Gegenprobenbefund> zeilen) {
        Gegenprobenbefund erste = zeilen.get(0);
        List<Ungeklaert> ungeklaert = zeilen.stream()
                .flatMap(eine -> eine.ungeklaert().stream())
                .distinct()
                .toList();
        List<Gegenprobe> proben = erste.proben().stream()
                .filter(probe -> ungeklaert.stream().anyMatch(eines -> eines.fall() == probe.fall()))
                .toList();
        Grund grund = erste.anders().grund();
        Map<String, String> werte = new TreeMap<>(Map.of(
                "annahme",
                proben.stream()
                        .map(probe -> Gegenprobenbefund.fuelle(probe, probe.wortlaut(), ungeklaert))
                        .collect(Collectors.joining(" ")),
                "pruefung",
                erste.punkt().text(),
                "ergebnis",
                erste.anders().urteil().text(),
                "begruendung",
                grund == null ? "" : grund.satz().text()));
        // Without its frame a Vorbehalt must not vanish.
        String rahmen = wortlaute.getOrDefault(
                proben.size() > 1 ? Baustein.VORBEHALT_ZUSAMMEN : Baustein.VORBEHALT, "{annahme} {begruendung}");
        return new Vorbehalt(
                erste.pfad(),
                Wortlaut.fuelle(rahmen, werte::get, werte::keySet),
                zeilen.stream()
                        .map(Gegenprobenbefund::punkt)
                        .sorted(Comparator.comparingLong(Pruefpunkt::rang))
                        .map(Pruefpunkt::text)
                        .toList(),
                proben.get(0).regel().fundstelle());
    }
}
