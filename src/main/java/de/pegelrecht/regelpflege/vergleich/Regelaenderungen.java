package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.regelwerk.engine.RuleFile;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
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

    Regelaenderungen(RuleRepository vorher, RuleRepository nachher) {
        Map<String, RuleSource> alte = new HashMap<>();
        vorher.texts().rules().forEach(regel -> alte.put(regel.id(), regel));
        for (RuleSource neu : nachher.texts().rules()) {
            RuleSource alt = alte.remove(neu.id());
            if (alt == null) {
                merke(neu, nachher, "neu");
            } else if (!String.join("", zeilen(alt)).equals(String.join("", zeilen(neu)))) {
                merke(neu, nachher, "geändert" + andereZeilen(alt, neu));
            }
        }
        alte.values().forEach(alt -> merke(alt, vorher, "gestrichen"));
    }

    /** Name, clause, place and kind of change; empty for a rule that is the same. */
    Optional<String> nennung(RuleSource regel) {
        return Optional.ofNullable(nennungen.get(regel.id()));
    }

    int anzahl() {
        return nennungen.size();
    }

    private void merke(RuleSource regel, RuleRepository bestand, String art) {
        nennungen.put(regel.id(), Lauf.nenne(regel, bestand) + ", " + art);
    }

    private static String andereZeilen(RuleSource alt, RuleSource neu) {
        Set<String> bekannt = new HashSet<>(zeilen(alt));
        List<String> zeilen = zeilen(neu);
        List<String> nummern = IntStream.range(0, zeilen.size())
                .filter(i -> !zeilen.get(i).isEmpty() && !bekannt.contains(zeilen.get(i)))
                .mapToObj(i -> Integer.toString(neu.line() + i))
                .toList();
        return nummern.isEmpty() ? "" : " in Zeile " + German.list(nummern);
    }

    private static List<String> zeilen(RuleSource regel) {
        return RuleFile.of(regel.file(), regel.text())
                .text()
                .lines()
                .map(zeile -> zeile.replaceAll("\\s", ""))
                .toList();
    }
}
