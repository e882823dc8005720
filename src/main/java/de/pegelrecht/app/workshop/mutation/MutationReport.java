package de.pegelrecht.app.workshop.mutation;

import de.pegelrecht.app.workshop.Workspace;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which changes to the rules the scenarios notice.
 *
 * @param unnoticed those that none notices and the list does not explain
 * @param equivalent how many of the unnoticed the list explains
 * @param obsolete entries of the list that explain nothing
 */
public record MutationReport(int count, List<Mutant> unnoticed, int equivalent, List<String> obsolete) {
    /** In the list, each entry is a line with a mutant's key, and an indented line after it says why it changes nothing. */
    static MutationReport of(List<Mutant> all, List<Mutant> survivors, String list, Predicate<String> examined) {
        Set<String> explained = new LinkedHashSet<>();
        List<String> pending = new ArrayList<>();
        for (String line : list.lines()
                .filter(one -> !one.isBlank() && !one.startsWith("#"))
                .toList()) {
            if (Character.isWhitespace(line.charAt(0))) {
                explained.addAll(pending);
                pending.clear();
            } else {
                pending.add(line.strip());
            }
        }
        List<Mutant> unnoticed = survivors.stream()
                .filter(mutant -> !explained.contains(mutant.key()))
                .toList();
        survivors.forEach(mutant -> explained.remove(mutant.key()));
        return new MutationReport(
                all.size(),
                unnoticed,
                survivors.size() - unnoticed.size(),
                explained.stream()
                        .filter(entry -> examined.test(entry.split(" \\| ", -1)[0]))
                        .toList());
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Mutant mutant : unnoticed) {
            text.append(mutant.rule().file() + ":" + mutant.line() + ": " + mutant.change() + " bleibt unbemerkt.\n    "
                    + mutant.key() + "\n");
        }
        for (String entry : obsolete) {
            text.append("Dieser Eintrag in " + Workspace.EQUIVALENT_MUTANTS + " wird nicht mehr gebraucht:\n    "
                    + entry + "\n");
        }
        text.append((text.isEmpty() ? "" : "\n") + count + " Änderungen: " + (count - unnoticed.size() - equivalent)
                + " bemerkt, " + equivalent + " als gleichwertig begründet, " + unnoticed.size() + " unbemerkt.\n");
        if (!unnoticed.isEmpty()) {
            text.append(
                    "Ergänzen Sie je ein Szenario, das die Änderung bemerkt. Ändert sie nichts, kopieren Sie ihre eingerückte Zeile ohne\nEinzug nach "
                            + Workspace.FEATURES + "/" + Workspace.EQUIVALENT_MUTANTS
                            + " und schreiben eingerückt darunter den Grund.\n");
        }
        return text.toString();
    }
}
