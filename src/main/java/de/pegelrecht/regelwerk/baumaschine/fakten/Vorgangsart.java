package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.text.Deutsch;
import de.pegelrecht.text.Lesbar;
import de.pegelrecht.text.Schreibweise;

/** A state of operation in which a machine is measured. */
public enum Vorgangsart implements Lesbar {
    STANDLAUF,
    VORBEIFAHRT,
    ARBEITSZYKLUS,
    LEERLAUF,
    NENNLAST,
    MISCHEN,
    BETRIEB;

    @Override
    public String text() {
        return Deutsch.zitat(name().charAt(0) + Schreibweise.wert(this).substring(1));
    }
}
