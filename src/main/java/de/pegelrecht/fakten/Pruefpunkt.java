package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.text.Spelling;

/** One row of the result. Once it is in the session, exactly one rule must decide it. */
public record Pruefpunkt(Stelle stelle, Groesse groesse) implements Stellenbezogen, Bezug {
    /** Where the case states this row's level. */
    public String pfad() {
        return stelle.pfad((stelle.selten() ? "selten." : "")
                + Spelling.ofConstant(groesse == Groesse.KONTINGENT ? Groesse.BEURTEILUNGSPEGEL : groesse));
    }

    @Override
    public String text() {
        return stelle.text() + (groesse == Groesse.BEURTEILUNGSPEGEL ? "" : ", " + groesse.text());
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // Only orders the rows of one run; it is never stored.
    public long rang() {
        return stelle.rang() * Byte.MAX_VALUE + groesse.ordinal();
    }
}
