package de.pegelrecht.fakten.collection;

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
public final class FactList {
    private record Entry(Record fact, List<?> premises) {}

    /** A step that was put off; it sees the rules' answer with {@code assumption}, which does not stay a fact. */
    private record Step(@Nullable Entry assumption, Consumer<FactSnapshot> action) {}

    /** What takes the records over and has them judged. Only the list talks to it, once the computation has returned. */
    public interface Sink {
        void insert(Record fact, List<?> premises);

        FactSnapshot judged();

        FactSnapshot judgedWith(Record assumption, List<?> premises);
    }

    private final UnaryOperator<Record> change;
    private final List<Entry> entries = new ArrayList<>();
    private final Set<Record> unique = new HashSet<>();
    private final Queue<Step> steps = new ArrayDeque<>();
    private boolean keeps = true;

    /** Keeps nothing and so can be shared between threads: for levels that no rule will judge. */
    public static FactList discarding() {
        FactList list = new FactList();
        list.keeps = false;
        return list;
    }

    public FactList() {
        this(UnaryOperator.identity());
    }

    /** Each record passes through {@code change} on its way in. */
    public FactList(UnaryOperator<Record> change) {
        this.change = change;
    }

    public void add(Record fact) {
        add(fact, List.of());
    }

    /** A derivation leads through the record to the yardsticks that it was computed from. */
    public void add(Record fact, List<?> premises) {
        if (keeps) {
            entries.add(new Entry(change.apply(fact), premises));
        }
    }

    /** For a record that comes up at many places and should count once. */
    public void addOnce(Record fact) {
        if (keeps && unique.add(fact)) {
            add(fact);
        }
    }

    /** Puts off a step that needs what the rules make of the records so far. It adds its own to this list. */
    public void later(Consumer<FactSnapshot> step) {
        if (keeps) {
            steps.add(new Step(null, step));
        }
    }

    /** The same for yardsticks that depend on a figure with several values, as a Sunday's hours do on its use. */
    public void laterAssuming(Record assumption, List<?> premises, Consumer<FactSnapshot> step) {
        if (keeps) {
            steps.add(new Step(new Entry(assumption, premises), step));
        }
    }

    /** Hands each record over, and runs each step that was put off on what the rules then state. */
    public void drainTo(Sink sink) {
        while (true) {
            entries.forEach(entry -> sink.insert(entry.fact(), entry.premises()));
            entries.clear();
            if (steps.isEmpty()) {
                return;
            }
            Step step = steps.remove();
            Entry assumption = step.assumption();
            step.action()
                    .accept(
                            assumption == null
                                    ? sink.judged()
                                    : sink.judgedWith(assumption.fact(), assumption.premises()));
        }
    }
}
