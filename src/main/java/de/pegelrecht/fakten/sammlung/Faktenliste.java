package de.pegelrecht.fakten.sammlung;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** The records that a computation gives, in their order. They become facts when a session takes them over. */
public final class Faktenliste {
    private record Eintrag(Record fakt, List<?> grundlagen) {}

    /** A step that was put off; it sees the rules' answer with {@code annahme}, which does not stay a fact. */
    private record Schritt(@Nullable Eintrag annahme, Consumer<Faktenstand> weiter) {}

    /** What takes the records over and has them beurteilt. Only the list talks to it, once the computation has returned. */
    public interface Abnehmer {
        void insert(Record fakt, List<?> grundlagen);

        Faktenstand beurteilt();

        Faktenstand beurteiltMit(Record assumption, List<?> grundlagen);
    }

    private final UnaryOperator<Record> aenderung;
    private final List<Eintrag> eintraege = new ArrayList<>();
    private final Set<Record> einmalige = new HashSet<>();
    private final Queue<Schritt> schritte = new ArrayDeque<>();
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
            schritte.add(new Schritt(null, schritt));
        }
    }

    /** The same for yardsticks that depend on a figure with several values, as a Sunday's hours do on its use. */
    public void danachMit(Record annahme, List<?> grundlagen, Consumer<Faktenstand> schritt) {
        if (behaelt) {
            schritte.add(new Schritt(new Eintrag(annahme, grundlagen), schritt));
        }
    }

    /** Hands each record over, and runs each step that was put off on what the rules then state. */
    public void uebergib(Abnehmer abnehmer) {
        while (true) {
            eintraege.forEach(eintrag -> abnehmer.insert(eintrag.fakt(), eintrag.grundlagen()));
            eintraege.clear();
            if (schritte.isEmpty()) {
                return;
            }
            Schritt schritt = schritte.remove();
            Eintrag annahme = schritt.annahme();
            schritt.weiter()
                    .accept(
                            annahme == null
                                    ? abnehmer.beurteilt()
                                    : abnehmer.beurteiltMit(annahme.fakt(), annahme.grundlagen()));
        }
    }
}
