package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.ergebnis.Herleitung;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import de.pegelrecht.engine.Regelquelle;
import java.util.stream.Stream;
/**
 * Finds the rules behind a changed row. A rule that says the same in both derivations is no cause, even if it was
 * edited; nor is an unedited one that only passes a changed value on.
 */
record Ursachen(Lauf vorher, Lauf nachher, Regelaenderungen aenderungen) {
    private static final Pattern DATIERT = Pattern.compile("\"\\d+\\.\\d+\\.\\d{4}\"|stichtag");
    private static final String URSACHE = "Ursache: ";
    private static final String VERMUTET = "Mögliche Ursache: ";

    /** A missing row has no steps. */
    List<String> fuer(List<Herleitung> alt, List<Herleitung> neu) {
        List<Regelquelle> nurAlt = abweichend(vorher, alt, neu);
        List<Regelquelle> nurNeu = abweichend(nachher, neu, alt);
        return aenderungen.anzahl() > 0
                ? geaenderteRegeln(Stream.concat(nurNeu.stream(), nurAlt.stream()).toList())
                : datierteRegeln(nurAlt, nurNeu);
    }

    private List<String> geaenderteRegeln(List<Regelquelle> abweichend) {
        List<String> sichere = nennungen(abweichend.stream());
        // Some rules, such as a table of precedence, act without leaving a step in any derivation.
        List<String> stille = nennungen(gefeuert().filter(regel -> !vorher.zeigt(regel) && !nachher.zeigt(regel)));
        List<String> weitere = sichere.isEmpty() && stille.isEmpty() ? nennungen(gefeuert()) : stille;
        boolean eindeutig = sichere.isEmpty() && nennungen(gefeuert()).size() == 1;
        return Stream.concat(
                        sichere.stream().map(URSACHE::concat),
                        weitere.stream().map((eindeutig ? URSACHE : VERMUTET)::concat))
                .toList();
    }

    /** Premises come first, so the first differing step that depends on the day is where the two runs part. */
    private List<String> datierteRegeln(List<Regelquelle> nurAlt, List<Regelquelle> nurNeu) {
        List<Regelquelle> einseitig = gefeuert()
                .filter(regel -> vorher.feuerte(regel) != nachher.feuerte(regel))
                .toList();
        List<Regelquelle> entscheidend = einseitig.stream()
                .filter(regel -> regel.fundstelle().equals(vorher.ergebnis().fundstelle())
                        || regel.fundstelle().equals(nachher.ergebnis().fundstelle()))
                .toList();
        Optional<Regelquelle> erste = Stream.of(entscheidend, nurNeu, nurAlt)
                .flatMap(List::stream)
                .filter(Ursachen::datiert)
                .findFirst();
        if (erste.isPresent()) {
            return List.of(URSACHE + Lauf.nenne(erste.get(), nachher.regeln()));
        }
        List<Regelquelle> datierte = einseitig.stream().filter(Ursachen::datiert).toList();
        return (datierte.isEmpty() ? Stream.concat(nurNeu.stream(), nurAlt.stream()).limit(1) : datierte.stream())
                .map(regel -> VERMUTET + Lauf.nenne(regel, nachher.regeln()))
                .toList();
    }

    private static boolean datiert(Regelquelle regel) {
        return DATIERT.matcher(regel.text()).find();
    }

    private Stream<Regelquelle> gefeuert() {
        return Stream.concat(nachher.gefeuert().stream(), vorher.gefeuert().stream());
    }

    private List<String> nennungen(Stream<Regelquelle> regeln) {
        return regeln.flatMap(regel -> aenderungen.nennung(regel).stream()).distinct().toList();
    }

    private static List<Regelquelle> abweichend(Lauf lauf, List<Herleitung> eigene, List<Herleitung> andere) {
        return eigene.stream()
                .filter(schritt -> !andere.contains(schritt))
                .flatMap(schritt -> lauf.regel(schritt).stream())
                .toList();
    }
}
