package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.engine.Regelbestand;
import de.pegelrecht.engine.Regelcode;
import de.pegelrecht.engine.Regelquelle;
import de.pegelrecht.text.German;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** The rules that differ between two sets. Comments, spacing and the file that a rule stands in do not count. */
final class Regelaenderungen {
    private final Map<String, String> nennungen = new HashMap<>();

    Regelaenderungen(Regelbestand vorher, Regelbestand nachher) {
        Map<String, Regelquelle> alte = new HashMap<>();
        vorher.texte().regeln().forEach(regel -> alte.put(regel.kennung(), regel));
        for (Regelquelle neu : nachher.texte().regeln()) {
            Regelquelle alt = alte.remove(neu.kennung());
            if (alt == null) {
                merke(neu, nachher, "neu");
            } else if (!String.join("", zeilen(alt)).equals(String.join("", zeilen(neu)))) {
                merke(neu, nachher, "geändert" + andereZeilen(alt, neu));
            }
        }
        alte.values().forEach(alt -> merke(alt, vorher, "gestrichen"));
    }

    /** Name, clause, place and kind of change; empty for a rule that is the same. */
    Optional<String> nennung(Regelquelle regel) {
        return Optional.ofNullable(nennungen.get(regel.kennung()));
    }

    int anzahl() {
        return nennungen.size();
    }

    private void merke(Regelquelle regel, Regelbestand bestand, String art) {
        nennungen.put(regel.kennung(), Lauf.nenne(regel, bestand) + ", " + art);
    }

    private static String andereZeilen(Regelquelle alt, Regelquelle neu) {
        Set<String> bekannt = new HashSet<>(zeilen(alt));
        List<String> zeilen = zeilen(neu);
        List<String> nummern = IntStream.range(0, zeilen.size())
                .filter(i -> !zeilen.get(i).isEmpty() && !bekannt.contains(zeilen.get(i)))
                .mapToObj(i -> Integer.toString(neu.zeile() + i))
                .toList();
        return nummern.isEmpty() ? "" : " in Zeile " + German.list(nummern);
    }

    private static List<String> zeilen(Regelquelle regel) {
        return Regelcode.von(regel.datei(), regel.text())
                .text()
                .lines()
                .map(zeile -> zeile.replaceAll("\\s", ""))
                .toList();
    }
}
