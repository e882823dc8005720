package de.pegelrecht.fall;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value for each Immissionsort by its id, or one for all of them. */
public record JeOrt<T>(Map<String, T> werte, @Nullable T ueberall) {
    public Optional<T> fuer(String immissionsort) {
        return Optional.ofNullable(ueberall != null ? ueberall : werte.get(immissionsort));
    }

    public boolean leer() {
        return werte.isEmpty() && ueberall == null;
    }

    public <U> JeOrt<U> map(Function<T, U> abbildung) {
        Map<String, U> neu = new LinkedHashMap<>();
        werte.forEach((ort, wert) -> neu.put(ort, abbildung.apply(wert)));
        return new JeOrt<>(neu, ueberall == null ? null : abbildung.apply(ueberall));
    }

    public Stream<T> alle() {
        return ueberall != null ? Stream.of(ueberall) : werte.values().stream();
    }
}
