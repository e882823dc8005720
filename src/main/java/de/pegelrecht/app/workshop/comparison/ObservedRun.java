package de.pegelrecht.app.workshop.comparison;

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
 * @param fired the rules that fired in it
 */
record ObservedRun(Ergebnis ergebnis, RuleRepository rules, List<RuleSource> fired) {
    Optional<RuleSource> rule(Herleitung step) {
        return fired.stream()
                .filter(rule ->
                        rule.name().equals(step.regel()) && rule.fundstelle().equals(step.fundstelle()))
                .findFirst();
    }

    boolean hasFired(RuleSource rule) {
        return fired.stream().anyMatch(one -> one.id().equals(rule.id()));
    }

    /** Whether the derivation of any row shows the rule. */
    boolean shows(RuleSource rule) {
        return ergebnis.pruefungen().stream()
                .flatMap(row -> row.herleitung().stream())
                .anyMatch(step -> step.regel().equals(rule.name()));
    }

    static String cite(RuleSource rule, RuleRepository rules) {
        return German.quote(rule.name()) + " (" + rule.fundstelle() + ")\n  " + rules.path(rule.file()) + ":"
                + rule.line();
    }
}
