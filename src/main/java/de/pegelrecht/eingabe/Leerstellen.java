package de.pegelrecht.eingabe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Takes the fields that a form left empty out of its tree. The entries of a list keep their positions. */
final class Leerstellen {
    private static final Knoten NICHTS = new Knoten.Wert(0, "");

    private Leerstellen() {}

    /** A block that was empty in the original stays, since naming a block can be a statement in itself. */
    static Knoten entferne(Knoten knoten, @Nullable Knoten original) {
        if (knoten instanceof Knoten.Tabelle tabelle) {
            return block(tabelle, original instanceof Knoten.Tabelle alt ? alt.werte() : Map.of());
        }
        if (knoten instanceof Knoten.Liste liste) {
            return liste(liste, original instanceof Knoten.Liste alt ? alt.elemente() : List.of());
        }
        return knoten;
    }

    private static Knoten block(Knoten.Tabelle tabelle, Map<String, Knoten> original) {
        List<Knoten.Eintrag> eintraege = new ArrayList<>();
        for (Knoten.Eintrag eintrag : tabelle.eintraege()) {
            Knoten alt = original.getOrDefault(eintrag.schluessel(), NICHTS);
            Knoten wert = entferne(eintrag.wert(), alt);
            if (!ohneInhalt(wert) || (!wert.leer() && !alt.leer() && ohneInhalt(entferne(alt, null)))) {
                eintraege.add(eintrag.mit(wert));
            }
        }
        return new Knoten.Tabelle(tabelle.zeile(), eintraege);
    }

    private static Knoten liste(Knoten.Liste liste, List<Knoten> original) {
        Map<String, Knoten> nachKennung = new HashMap<>();
        original.forEach(alt -> alt.kennung().ifPresent(id -> nachKennung.putIfAbsent(id, alt)));
        List<Knoten> elemente = new ArrayList<>();
        for (Knoten element : liste.elemente()) {
            Knoten anGleicherStelle = elemente.size() < original.size() ? original.get(elemente.size()) : NICHTS;
            elemente.add(
                    entferne(element, element.kennung().map(nachKennung::get).orElse(anGleicherStelle)));
        }
        // A point without a height, or an unused last row.
        while (!elemente.isEmpty()
                && ohneInhalt(elemente.get(elemente.size() - 1))
                && !(elemente.get(elemente.size() - 1) instanceof Knoten.Tabelle)) {
            elemente.remove(elemente.size() - 1);
        }
        return new Knoten.Liste(liste.zeile(), elemente, false);
    }

    private static boolean ohneInhalt(Knoten knoten) {
        return knoten.leer()
                || (knoten instanceof Knoten.Tabelle tabelle
                        && tabelle.eintraege().isEmpty())
                || (knoten instanceof Knoten.Liste liste && liste.elemente().isEmpty());
    }
}
