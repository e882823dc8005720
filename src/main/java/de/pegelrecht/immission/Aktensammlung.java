package de.pegelrecht.immission;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.nachweis.Nachweis;
import de.pegelrecht.fall.Fall;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Collects during a check what only its Prüfvermerk shows. */
public final class Aktensammlung {
    private final List<Nachweis> nachweise = new ArrayList<>();
    private @Nullable Fall fall;

    public void nimm(Fall gebunden) {
        fall = gebunden;
    }

    public void nimm(Nachweis nachweis) {
        nachweise.add(nachweis);
    }

    /** Known once the check has run. */
    public Fall fall() {
        return requireNonNull(fall);
    }

    public List<Nachweis> nachweise() {
        return List.copyOf(nachweise);
    }
}
