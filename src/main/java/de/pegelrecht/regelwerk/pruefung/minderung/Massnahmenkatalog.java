package de.pegelrecht.regelwerk.pruefung.minderung;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Pruefpunkt;
import java.util.List;

/** What can be changed about the thing that a regulation assesses. */
public interface Massnahmenkatalog {
    /** The changes to one source that could help a row; none if the name is no source's. */
    default List<Massnahme> massnahmen(Pruefpunkt punkt, String quelle) {
        return List.of();
    }

    /** The sentence for lowering everything by an amount. */
    default String insgesamt(Zeit zeit, String betrag) {
        return "Die Anlage wird insgesamt um " + betrag + " leiser.";
    }

    /** Day and night are set apart, so a change concerns one of them. */
    default boolean jeZeit() {
        return false;
    }

    /** Less running time can raise another row's level, because it changes the time averaged over. */
    default boolean zeitenWirkenZurueck() {
        return false;
    }
}
