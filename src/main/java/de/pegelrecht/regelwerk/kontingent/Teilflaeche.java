package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Umriss;
import de.pegelrecht.fall.form.Stimmig;
import java.util.Map;

/** A part of the plan with a quota of its own. Beside {@code lekJeGebiet}, {@code lek} holds for all other areas. */
public record Teilflaeche(
        String id, Umriss umriss, Pegeltabelle lek, Map<String, Pegeltabelle> lekJeGebiet, JeOrt<Pegeltabelle> lik)
        implements Stimmig {
    @Override
    public void pruefe(Einwaende einwaende) {
        if (!lik.leer() && (!lek.leer() || !lekJeGebiet.isEmpty())) {
            einwaende.melde(
                    "lik",
                    "Eine Teilfläche hat entweder Emissionskontingente („lek“, „lek_je_gebiet“) oder Immissionskontingente („lik“). Streichen Sie, was der Plan nicht festsetzt.");
        }
    }
}
