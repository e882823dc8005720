package de.pegelrecht.fall.format;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;

/** Keeps what is costly to derive from a record of a case. As its last component, it is no key and no part of its value. */
public final class Memo<K, V> {
    private final Map<K, V> values = new ConcurrentHashMap<>();

    /** Other threads wait for the first. {@code compute} must not use this Merker. */
    public V get(K key, Supplier<V> compute) {
        return values.computeIfAbsent(key, absent -> compute.get());
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Memo<?, ?>;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
