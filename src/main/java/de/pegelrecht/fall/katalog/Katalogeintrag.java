package de.pegelrecht.fall.katalog;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;

/**
 * One {@code art} of the catalogue.
 *
 * @param wahlen its choices by their keys, each list sorted by name
 */
public record Katalogeintrag(Katalogzeile zeile, Map<String, List<Katalogzeile>> wahlen) {
    public String art() {
        return zeile.art();
    }

    public String titel() {
        return zeile.titel();
    }

    public Rechenart rechenart() {
        return requireNonNull(zeile.rechenart());
    }

    /** The keys of the quantities that it can take. */
    public List<String> mengen() {
        return rechenart().mengen();
    }

    /** Each operating time needs an {@code anzahl}. */
    public boolean gezaehlt() {
        return rechenart() == Rechenart.VORGANG
                || rechenart() == Rechenart.STRECKE
                || zeile.zahlen().containsKey(Katalogzahl.SEKUNDEN);
    }

    /** The 18. BImSchV prescribes its own method for car parks. */
    public boolean imSport() {
        return rechenart() != Rechenart.PARKPLATZ;
    }
}
