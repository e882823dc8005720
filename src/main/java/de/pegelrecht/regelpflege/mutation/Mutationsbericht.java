package de.pegelrecht.regelpflege.mutation;

import de.pegelrecht.regelpflege.Arbeitsordner;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Which changes to the rules the scenarios notice.
 *
 * @param unbemerkt those that none notices and the list does not explain
 * @param gleichwertig how many of the unnoticed the list explains
 * @param veraltet entries of the list that explain nothing
 */
public record Mutationsbericht(int anzahl, List<Mutant> unbemerkt, int gleichwertig, List<String> veraltet) {
    /** In the list, each entry is a line with a mutant's key, and an indented line after it says why it changes nothing. */
    static Mutationsbericht aus(
            List<Mutant> alle, List<Mutant> ueberlebende, String liste, Predicate<String> untersucht) {
        Set<String> begruendet = new LinkedHashSet<>();
        List<String> wartend = new ArrayList<>();
        for (String zeile : liste.lines()
                .filter(eine -> !eine.isBlank() && !eine.startsWith("#"))
                .toList()) {
            if (Character.isWhitespace(zeile.charAt(0))) {
                begruendet.addAll(wartend);
                wartend.clear();
            } else {
                wartend.add(zeile.strip());
            }
        }
        List<Mutant> unbemerkt = ueberlebende.stream()
                .filter(mutant -> !begruendet.contains(mutant.schluessel()))
                .toList();
        ueberlebende.forEach(mutant -> begruendet.remove(mutant.schluessel()));
        return new Mutationsbericht(
                alle.size(),
                unbemerkt,
                ueberlebende.size() - unbemerkt.size(),
                begruendet.stream()
                        .filter(eintrag -> untersucht.test(eintrag.split(" \\| ", -1)[0]))
                        .toList());
    }

    public String text() {
        StringBuilder text = new StringBuilder();
        for (Mutant mutant : unbemerkt) {
            text.append(mutant.regel().file())
                    .append(':')
                    .append(mutant.zeile())
                    .append(": ")
                    .append(mutant.aenderung())
                    .append(" bleibt unbemerkt.\n    ")
                    .append(mutant.schluessel())
                    .append('\n');
        }
        veraltet.forEach(eintrag -> text.append(
                        "Dieser Eintrag in " + Arbeitsordner.GLEICHWERTIGE + " wird nicht mehr gebraucht:\n    ")
                .append(eintrag)
                .append('\n'));
        text.append(text.isEmpty() ? "" : "\n")
                .append(anzahl)
                .append(" Änderungen: ")
                .append(anzahl - unbemerkt.size() - gleichwertig)
                .append(" bemerkt, ")
                .append(gleichwertig)
                .append(" als gleichwertig begründet, ")
                .append(unbemerkt.size())
                .append(" unbemerkt.\n");
        if (!unbemerkt.isEmpty()) {
            text.append(
                    "Ergänzen Sie je ein Szenario, das die Änderung bemerkt. Ändert sie nichts, kopieren Sie ihre eingerückte Zeile ohne\nEinzug nach "
                            + Arbeitsordner.FEATURES + "/" + Arbeitsordner.GLEICHWERTIGE
                            + " und schreiben eingerückt darunter den Grund.\n");
        }
        return text.toString();
    }
}
