package de.pegelrecht.fall.format;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps what is costly to derive from a record of a case. As its last component, it is no key and no part of its value. */
public final class Merker<K, V> {
    private final Map<K, V> werte = new ConcurrentHashMap<>();

    /** Other threads wait for the first. {@code rechnung} must not use this Merker. */
    public V fuer(K schluessel, Supplier<V> rechnung) {
        return werte.computeIfAbsent(schluessel, neu -> rechnung.get());
    }

    @Override
    public boolean equals(Object anderer) {
        return anderer instanceof Merker<?, ?>;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
