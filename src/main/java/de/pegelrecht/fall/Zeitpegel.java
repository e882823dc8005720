package de.pegelrecht.fall;

import de.pegelrecht.ergebnis.Zeit;
import java.util.Collections;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A level that is the same at all times, or a table of levels such as a night mode's. */
public record Zeitpegel(@Nullable Pegelangabe immer, Pegeltabelle jeZeit) {

    public Zeitpegel(Pegelangabe immer) {
        this(immer, Pegeltabelle.UNBEKANNT);
    }

    public Pegelangabe hoechster() {
        return immer != null
                ? immer
                : Collections.max(jeZeit.werte().values(), Comparator.comparingDouble(Pegelangabe::wert));
    }

    /** By how much it differs from the highest at this time; empty if unknown. The day stands for its Ruhezeiten too. */
    public Optional<Double> versatz(Zeit zeit) {
        if (immer != null || hoechster().keine()) {
            return immer != null || jeZeit.fuer(zeit).isPresent() ? Optional.of(0.0) : Optional.empty();
        }
        return jeZeit.fuer(zeit)
                .or(() -> zeit == Zeit.NACHT ? Optional.empty() : jeZeit.fuer(Zeit.TAG))
                .map(pegel -> pegel.wert() - hoechster().wert());
    }
}
