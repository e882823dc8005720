package de.pegelrecht.fakten.sammlung;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;

/** The records that a computation gives, in their order. They become facts when a session takes them over. */
public final class Faktenliste {
    private record Eintrag(Record fakt, List<?> grundlagen) {}

    private final UnaryOperator<Record> aenderung;
    private final List<Eintrag> eintraege = new ArrayList<>();
    private final Set<Record> einmalige = new HashSet<>();
    private final Queue<Consumer<Faktenstand>> schritte = new ArrayDeque<>();
    private boolean behaelt = true;

    /** Keeps nothing and so can be shared between threads: for levels that no rule will judge. */
    public static Faktenliste verworfen() {
        Faktenliste liste = new Faktenliste();
        liste.behaelt = false;
        return liste;
    }

    public Faktenliste() {
        this(UnaryOperator.identity());
    }

    /** Each record passes through {@code aenderung} on its way in. */
    public Faktenliste(UnaryOperator<Record> aenderung) {
        this.aenderung = aenderung;
    }

    public void nimm(Record fakt) {
        nimm(fakt, List.of());
    }

    /** A derivation leads through the record to the yardsticks that it was computed from. */
    public void nimm(Record fakt, List<?> grundlagen) {
        if (behaelt) {
            eintraege.add(new Eintrag(aenderung.apply(fakt), grundlagen));
        }
    }

    /** For a record that comes up at many places and should count once. */
    public void nimmEinmal(Record fakt) {
        if (behaelt && einmalige.add(fakt)) {
            nimm(fakt);
        }
    }

    /** Puts off a step that needs what the rules make of the records so far. It adds its own to this list. */
    public void danach(Consumer<Faktenstand> schritt) {
        if (behaelt) {
            schritte.add(schritt);
        }
    }

    /** Hands each record to {@code ziel}, and runs each step that was put off on what {@code beurteilt} then gives. */
    public void uebergib(BiConsumer<Record, List<?>> ziel, Supplier<Faktenstand> beurteilt) {
        while (true) {
            eintraege.forEach(eintrag -> ziel.accept(eintrag.fakt(), eintrag.grundlagen()));
            eintraege.clear();
            if (schritte.isEmpty()) {
                return;
            }
            schritte.remove().accept(beurteilt.get());
        }
    }
}
