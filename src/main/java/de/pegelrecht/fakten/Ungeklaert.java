package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Zeit;
import org.jspecify.annotations.Nullable;

/**
 * The case leaves a question open, so its other answer is worth a {@link Gegenprobe}.
 *
 * @param ort null if it may concern any place
 * @param zeit null if it may concern any time
 * @param name the source, obstacle or date that it is about, or else the place
 * @param pfad the key that would settle it
 */
public record Ungeklaert(
        Gegenfall fall, @Nullable Gegenstand ort, @Nullable Zeit zeit, String name, String pfad) {

    public Ungeklaert(Gegenfall fall, String name, String pfad) {
        this(fall, null, null, name, pfad);
    }

    public Ungeklaert(Gegenfall fall, Gegenstand ort, String pfad) {
        this(fall, ort, null, ort.id(), pfad);
    }

    public Ungeklaert(Gegenfall fall, Stelle stelle, String pfad) {
        this(fall, stelle.ort(), stelle.zeit(), stelle.ort().id(), pfad);
    }

    public boolean betrifft(Pruefpunkt punkt) {
        return (ort == null || ort.equals(punkt.ort())) && (zeit == null || zeit == punkt.zeit());
    }
}
