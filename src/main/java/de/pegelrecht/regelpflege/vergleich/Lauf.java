package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.engine.Regelbestand;
import de.pegelrecht.engine.Regelquelle;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;

/**
 * One of the two runs of a case.
 *
 * @param gefeuert the rules that fired in it
 */
record Lauf(Ergebnis ergebnis, Regelbestand regeln, List<Regelquelle> gefeuert) {
    Optional<Regelquelle> regel(Herleitung schritt) {
        return gefeuert.stream()
                .filter(regel -> regel.name().equals(schritt.regel())
                        && regel.fundstelle().equals(schritt.fundstelle()))
                .findFirst();
    }

    boolean feuerte(Regelquelle regel) {
        return gefeuert.stream().anyMatch(eine -> eine.kennung().equals(regel.kennung()));
    }

    /** Whether the derivation of any row shows the rule. */
    boolean zeigt(Regelquelle regel) {
        return ergebnis.pruefungen().stream()
                .flatMap(zeile -> zeile.herleitung().stream())
                .anyMatch(schritt -> schritt.regel().equals(regel.name()));
    }

    static String nenne(Regelquelle regel, Regelbestand regeln) {
        return German.quote(regel.name()) + " (" + regel.fundstelle() + ")\n  " + regeln.pfad(regel.datei()) + ":"
                + regel.zeile();
    }
}
