package de.pegelrecht.fall.katalog;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** An entry's row, followed by one row for each of its choices. A later row's figure goes before an earlier one's. */
record Katalogwahl(List<Katalogzeile> zeilen) {
    /** Every way to choose, given the rows that are already chosen under some keys. */
    static List<Katalogwahl> alle(Katalogeintrag eintrag, Map<String, Katalogzeile> gewaehlt) {
        List<List<Katalogzeile>> wege = List.of(List.of(eintrag.zeile()));
        for (Map.Entry<String, List<Katalogzeile>> wahl : eintrag.wahlen().entrySet()) {
            Katalogzeile feste = gewaehlt.get(wahl.getKey());
            List<Katalogzeile> moegliche = feste == null ? wahl.getValue() : List.of(feste);
            wege = wege.stream()
                    .flatMap(weg -> moegliche.stream()
                            .map(zeile -> Stream.concat(weg.stream(), Stream.of(zeile))
                                    .toList()))
                    .toList();
        }
        return wege.stream().map(Katalogwahl::new).toList();
    }

    Optional<Double> zahl(Katalogzahl zahl) {
        return letzte(zeilen.stream()
                .flatMap(zeile -> Stream.ofNullable(zeile.zahlen().get(zahl))));
    }

    /** A figure that the catalogue is checked to have. */
    double wert(Katalogzahl zahl) {
        return zahl(zahl).orElseThrow();
    }

    boolean hat(Katalogmerkmal merkmal) {
        return zeilen.stream().anyMatch(zeile -> zeile.merkmale().contains(merkmal));
    }

    String mass() {
        return letzte(zeilen.stream().map(zeile -> zeile.beiwerk().mass()).filter(mass -> !mass.isEmpty()))
                .orElse("stellplaetze");
    }

    /** Shifted so that it adds up to 0 dB. */
    Map<Oktave, Double> spektrum() {
        if (hat(Katalogmerkmal.OHNE_SPEKTRUM)) {
            return Map.of();
        }
        List<Double> pegel = letzte(
                        zeilen.stream().map(zeile -> zeile.beiwerk().spektrum()).filter(eines -> !eines.isEmpty()))
                .orElse(List.of());
        double summe = Dezibel.summeVon(pegel, db -> db);
        Map<Oktave, Double> spektrum = new EnumMap<>(Oktave.class);
        Iterator<Oktave> oktaven = EnumSet.allOf(Oktave.class).iterator();
        pegel.forEach(db -> spektrum.put(oktaven.next(), db - summe));
        return spektrum;
    }

    private static <T> Optional<T> letzte(Stream<T> werte) {
        return werte.reduce((erster, zweiter) -> zweiter);
    }
}
