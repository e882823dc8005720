package de.pegelrecht.fall;

import de.pegelrecht.ergebnis.Zeit;
import java.util.Map;
import java.util.Optional;

/** Levels by time. A time without an entry is unknown. */
public record Pegeltabelle(Map<Zeit, Pegelangabe> werte) {
    public static final Pegeltabelle UNBEKANNT = new Pegeltabelle(Map.of());

    public Optional<Pegelangabe> fuer(Zeit zeit) {
        return Optional.ofNullable(werte.get(zeit));
    }

    /** The level, where one is stated and is not "keine". */
    public Optional<Double> pegel(Zeit zeit) {
        return fuer(zeit).filter(angabe -> !angabe.keine()).map(Pegelangabe::wert);
    }

    public boolean leer() {
        return werte.isEmpty();
    }
}
