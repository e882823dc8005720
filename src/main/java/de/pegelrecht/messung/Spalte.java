package de.pegelrecht.messung;

import de.pegelrecht.tabelle.Tabellenzeile;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A column and its heading, which may span several rows.
 *
 * @param gruppe what stands above it, or above the columns to its left
 * @param einheit what stands between it and the data
 */
record Spalte(int nummer, String gruppe, String name, String einheit) {
    private static final Set<Rolle> EINDEUTIG = Set.of(Rolle.LAEQ, Rolle.LAFMAX, Rolle.LAFTEQ, Rolle.LCEQ);

    @Nullable
    Rolle rolle() {
        Rolle zeit = Rolle.derZeit(name);
        if (zeit != null) {
            Rolle darueber = Rolle.derZeit(gruppe);
            if (darueber == Rolle.VON && (zeit == Rolle.DATUM || zeit == Rolle.ZEIT)) {
                return zeit == Rolle.DATUM ? Rolle.VON_DATUM : Rolle.VON;
            }
            if (darueber == Rolle.BIS && (zeit == Rolle.DATUM || zeit == Rolle.ZEIT)) {
                return zeit == Rolle.DATUM ? Rolle.BIS_DATUM : Rolle.BIS;
            }
            return zeit;
        }
        Rolle ganz = Rolle.von(ueberschrift());
        if (ganz != null) {
            return ganz;
        }
        // Under a profile's name, such as "P1 (A, Fast)", only a heading that names its weighting counts.
        Rolle darunter = Rolle.von(einheit);
        return darunter != null && EINDEUTIG.contains(darunter) ? darunter : null;
    }

    String ueberschrift() {
        return (name + " " + einheit).strip();
    }

    String text() {
        String buchstabe = Tabellenzeile.buchstabe(nummer);
        return ueberschrift().isEmpty() ? buchstabe : buchstabe + " " + Befunde.zitat(name.isEmpty() ? einheit : name);
    }
}
