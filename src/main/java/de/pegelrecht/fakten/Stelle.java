package de.pegelrecht.fakten;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;

/** A place at a time, in regular operation or on the days of rare events. */
public record Stelle(Gegenstand ort, Zeit zeit, boolean selten) implements Bezug {
    public Pruefpunkt beurteilungspegel() {
        return new Pruefpunkt(this, Groesse.BEURTEILUNGSPEGEL);
    }

    public Pruefpunkt spitzenpegel() {
        return new Pruefpunkt(this, Groesse.SPITZENPEGEL);
    }

    /** The time whose limits apply: the day's, where nobody is at the place at night. */
    public Zeit richtwertzeit() {
        return zeit == Zeit.NACHT && ort instanceof Ort platz && platz.nurTags() ? Zeit.TAG : zeit;
    }

    public Pruefpunkt bescheid() {
        return new Pruefpunkt(this, Groesse.BESCHEID);
    }

    /** The path of this time's entry in one of the place's level tables. */
    public String pfad(String tabelle) {
        return ort.pfad(tabelle, zeit);
    }

    @Override
    public String text() {
        return ort instanceof Ort ? ort.id() + " " + zeit.text() + (selten ? " (seltenes Ereignis)" : "") : ort.text();
    }

    @Override
    @SuppressWarnings("EnumOrdinal") // Only orders the rows of one run; it is never stored.
    public long rang() {
        return (ort.rang() * 2 + (selten ? 1 : 0)) * Byte.MAX_VALUE + zeit.ordinal();
    }
}
