package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.text.Spelling;

/** One measured state of operation of the machine. */
public record Vorgang(int nummer, Vorgangsart art) implements Gegenstand {
    /** Emission limits know no time of day; the result leaves it out. */
    public Pruefpunkt punkt() {
        return new Pruefpunkt(new Stelle(this, Zeit.TAG, false), Groesse.EMISSIONSPEGEL);
    }

    @Override
    public String id() {
        return Spelling.ofConstant(art);
    }

    @Override
    public String text() {
        return art.text();
    }

    @Override
    public String pfad(String schluessel) {
        return "vorgaenge[" + nummer + "]." + schluessel;
    }

    @Override
    public long rang() {
        return nummer;
    }
}
