package de.pegelrecht.eingabe;

import de.pegelrecht.text.Schreibweise;
import java.util.List;
import java.util.Optional;

/** A YAML or JSON document as a tree that remembers its lines. All values are still text. */
sealed interface Knoten {
    int zeile();

    /** A key without a value counts as not stated. */
    default boolean leer() {
        return this instanceof Wert wert && wert.text().isBlank();
    }

    record Wert(int zeile, String text) implements Knoten {}

    /** {@code kommaZweideutig}: a comma between two of its numbers could as well be a decimal comma. */
    record Liste(int zeile, List<Knoten> elemente, boolean kommaZweideutig) implements Knoten {}

    record Tabelle(int zeile, List<Eintrag> eintraege) implements Knoten {
        Optional<Eintrag> eintrag(String schluessel) {
            String gesucht = Schreibweise.kern(schluessel);
            return eintraege.stream()
                    .filter(eintrag -> Schreibweise.kern(eintrag.schluessel()).equals(gesucht))
                    .findFirst();
        }
    }

    record Eintrag(int zeile, String schluessel, Knoten wert) {}
}
