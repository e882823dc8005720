package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.Wortlaut;
import de.pegelrecht.regelwerk.pruefung.zeile.Probeergebnis;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * A row that fares differently under the other answers of these Gegenproben.
 *
 * @param ungeklaert what the case leaves open for this row, the weightiest first
 */
record Gegenprobenbefund(List<Gegenprobe> proben, Pruefpunkt punkt, Probeergebnis anders, List<Ungeklaert> ungeklaert) {

    private static final int GENANNT = 3;

    /** Of what is open, keeps what concerns the row: the sources that it holds, the loudest first, or else all. */
    static Gegenprobenbefund von(
            List<Gegenprobe> proben, Pruefpunkt punkt, Probeergebnis anders, List<Ungeklaert> alle) {
        Map<String, Double> pegel = new HashMap<>();
        anders.anteile().forEach(anteil -> pegel.put(anteil.quelle(), anteil.pegel()));
        List<Ungeklaert> passende =
                alle.stream().filter(eines -> eines.betrifft(punkt)).toList();
        List<Ungeklaert> quellen = passende.stream()
                .filter(eines -> pegel.containsKey(eines.name()))
                .sorted(Comparator.comparingDouble(eines -> -requireNonNull(pegel.get(eines.name()))))
                .toList();
        if (quellen.isEmpty()) {
            return new Gegenprobenbefund(proben, punkt, anders, passende.isEmpty() ? alle : passende);
        }
        // A question about the place is no source's, and must be named beside theirs.
        Stream<Ungeklaert> zumOrt = passende.stream()
                .filter(eines ->
                        eines.ort() != null && quellen.stream().noneMatch(eine -> eine.fall() == eines.fall()));
        return new Gegenprobenbefund(
                proben, punkt, anders, Stream.concat(quellen.stream(), zumOrt).toList());
    }

    String pfad() {
        return ungeklaert.get(0).pfad();
    }

    /** Fills in a sentence of a Gegenprobe. */
    static String fuelle(Gegenprobe probe, String wortlaut, List<Ungeklaert> ungeklaert) {
        List<String> namen = new ArrayList<>(ungeklaert.stream()
                .filter(eines -> eines.fall() == probe.fall())
                .map(Ungeklaert::name)
                .distinct()
                .map(German::quote)
                .toList());
        if (namen.size() > GENANNT + 1) {
            int weitere = namen.size() - GENANNT;
            namen.subList(GENANNT, namen.size()).clear();
            namen.add(weitere + " weitere");
        }
        Map<String, String> werte =
                new TreeMap<>(Map.of("wert", German.number(probe.wert()), "namen", German.list(namen)));
        return Wortlaut.fuelle(wortlaut, werte::get, werte::keySet);
    }
}
