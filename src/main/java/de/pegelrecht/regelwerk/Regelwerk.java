package de.pegelrecht.regelwerk;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.format.HasSpellings;
import java.util.List;
import java.util.function.Function;

/**
 * One regulation.
 *
 * @param spellings first the name in case files, then the one in reports, then other spellings
 * @param zeiten the times that its level tables may name
 * @param regelordner the folders below rules/ that it needs
 * @param aufteilung splits a case into independent parts, each of which gets a session
 */
public record Regelwerk<F extends Fall>(
        List<String> spellings,
        Class<F> modell,
        List<Zeit> zeiten,
        List<String> regelordner,
        Function<F, List<Fallteil>> aufteilung)
        implements HasSpellings {
    /** The rules that every regulation loads: how grounds become decisions, and what an unknown level means. */
    public static final String ALLGEMEIN = "allgemein";

    public List<Fallteil> fallteile(F fall) {
        return aufteilung.apply(fall);
    }
}
