package de.pegelrecht.regelwerk;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.form.Benannt;
import java.util.List;

/** One regulation: the model of its cases, its rules, and how a case becomes facts. */
public interface Regelwerk<F extends Fall> extends Benannt {
    /** The rules that every regulation loads: how grounds become decisions, and what an unknown level means. */
    String ALLGEMEIN = "allgemein";

    /** First the name in case files, then the one in reports, then other spellings. */
    @Override
    List<String> namen();

    Class<F> modell();

    /** The times that its level tables may name. */
    List<Zeit> zeiten();

    /** The folders below rules/ that it needs, in loading order. */
    List<String> regelordner();

    /** Splits a case into independent parts, each of which gets a session. */
    List<Durchgang> durchgaenge(F fall);
}
