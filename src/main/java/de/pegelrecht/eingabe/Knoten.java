package de.pegelrecht.eingabe;

import de.pegelrecht.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A case, from YAML, JSON or tables, as a tree that remembers its lines. All values are still text. */
sealed interface Knoten {
    int zeile();

    /** A key without a value counts as not stated. */
    default boolean leer() {
        return this instanceof Wert wert && wert.text().isBlank();
    }

    /** The {@code id} of a block that has one. */
    default Optional<String> kennung() {
        return this instanceof Tabelle tabelle
                        && tabelle.eintrag("id").map(Eintrag::wert).orElse(null) instanceof Wert id
                ? Optional.of(id.text())
                : Optional.empty();
    }

    record Wert(int zeile, String text) implements Knoten {}

    /** {@code kommaZweideutig}: a comma between two of its numbers could as well be a decimal comma. */
    record Liste(int zeile, List<Knoten> elemente, boolean kommaZweideutig) implements Knoten {}

    record Tabelle(int zeile, List<Eintrag> eintraege, Herkunft herkunft) implements Knoten {
        Tabelle(int zeile, List<Eintrag> eintraege) {
            this(zeile, eintraege, Herkunft.FALLDATEI);
        }

        /** A copy in which the key has this value, or with null is gone. */
        Tabelle mit(String schluessel, @Nullable Knoten wert) {
            List<Eintrag> neu = new ArrayList<>(eintraege);
            Optional<Eintrag> alt = eintrag(schluessel);
            int stelle = alt.map(eintraege::indexOf).orElse(eintraege.size());
            alt.ifPresent(neu::remove);
            if (wert != null) {
                neu.add(
                        stelle,
                        alt.orElse(new Eintrag(zeile, schluessel, wert, herkunft))
                                .mit(wert));
            }
            return new Tabelle(zeile, neu, herkunft);
        }

        /** By their exact keys. */
        Map<String, Knoten> werte() {
            Map<String, Knoten> werte = new HashMap<>();
            eintraege.forEach(eintrag -> werte.put(eintrag.schluessel(), eintrag.wert()));
            return werte;
        }

        Optional<Eintrag> eintrag(String schluessel) {
            String gesucht = Spelling.normalized(schluessel);
            return eintraege.stream()
                    .filter(eintrag -> Spelling.normalized(eintrag.schluessel()).equals(gesucht))
                    .findFirst();
        }
    }

    record Eintrag(int zeile, String schluessel, Knoten wert, Herkunft herkunft) {
        Eintrag(int zeile, String schluessel, Knoten wert) {
            this(zeile, schluessel, wert, Herkunft.FALLDATEI);
        }

        Eintrag mit(Knoten neu) {
            return new Eintrag(zeile, schluessel, neu, herkunft);
        }
    }
}
