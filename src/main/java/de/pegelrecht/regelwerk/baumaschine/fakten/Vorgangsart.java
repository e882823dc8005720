package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.text.German;
import de.pegelrecht.text.HasText;
import de.pegelrecht.text.Spelling;

/** A state of operation in which a machine is measured. */
public enum Vorgangsart implements HasText {
    STANDLAUF,
    VORBEIFAHRT,
    ARBEITSZYKLUS,
    LEERLAUF,
    NENNLAST,
    MISCHEN,
    BETRIEB;

    @Override
    public String text() {
        return German.quote(name().charAt(0) + Spelling.ofConstant(this).substring(1));
    }
}
