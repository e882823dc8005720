package de.pegelrecht.fall;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.EnumMap;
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

    /** For the limits of a permit. */
    public void pruefeAlsBescheid(SelfChecking.Objections objections) {
        if (werte.containsValue(Pegelangabe.KEINE)) {
            objections.add(
                    "bescheid",
                    "„keine“ kann hier heißen, dass der Bescheid nichts erlaubt oder nichts begrenzt. Nennen Sie nur die Zeiten, für die er einen Wert festsetzt.");
        }
    }

    /** For each time that either table names, the higher level. */
    Pegeltabelle oderHoeher(Pegeltabelle andere) {
        Map<Zeit, Pegelangabe> alle = new EnumMap<>(Zeit.class);
        alle.putAll(werte);
        andere.werte.forEach((zeit, pegel) ->
                alle.merge(zeit, pegel, (einer, anderer) -> einer.wert() >= anderer.wert() ? einer : anderer));
        return new Pegeltabelle(alle);
    }
}
