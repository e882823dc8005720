package de.pegelrecht.regelpflege.vergleich;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Herleitung;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSource;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.Optional;

/**
 * One of the two runs of a case.
 *
 * @param gefeuert the rules that fired in it
 */
record Lauf(Ergebnis ergebnis, RuleRepository regeln, List<RuleSource> gefeuert) {
    Optional<RuleSource> regel(Herleitung schritt) {
        return gefeuert.stream()
                .filter(regel -> regel.name().equals(schritt.regel())
                        && regel.fundstelle().equals(schritt.fundstelle()))
                .findFirst();
    }

    boolean feuerte(RuleSource regel) {
        return gefeuert.stream().anyMatch(eine -> eine.id().equals(regel.id()));
    }

    /** Whether the derivation of any row shows the rule. */
    boolean zeigt(RuleSource regel) {
        return ergebnis.pruefungen().stream()
                .flatMap(zeile -> zeile.herleitung().stream())
                .anyMatch(schritt -> schritt.regel().equals(regel.name()));
    }

    static String nenne(RuleSource regel, RuleRepository regeln) {
        return German.quote(regel.name()) + " (" + regel.fundstelle() + ")\n  " + regeln.path(regel.file()) + ":"
                + regel.line();
    }
}
