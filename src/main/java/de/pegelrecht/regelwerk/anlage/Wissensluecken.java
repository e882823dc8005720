package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.fakten.Nachzufragen;
import de.pegelrecht.fakten.NeueAngabe;
import de.pegelrecht.fakten.collection.FactList;

/** What the author of a case says that they do not know, for a regulation that asks only about the placement. */
public record Wissensluecken(boolean aufstellung) {

    public void beschreibe(FactList fakten) {
        melde(fakten, "aufstellung", aufstellung);
    }

    /** Tells the rules of one key under {@code nicht_bekannt}. */
    public static void melde(FactList fakten, String schluessel, boolean unbekannt) {
        if (unbekannt) {
            fakten.addOnce(new NeueAngabe("nicht_bekannt"));
            fakten.add(new Nachzufragen(schluessel));
        }
    }
}
