package de.pegelrecht.eingabe;

import de.pegelrecht.ergebnis.Fehler;

/** The table and column that a part of a case was read from. Either is empty where it does not apply. */
record Herkunft(String datei, String spalte) {
    static final Herkunft FALLDATEI = new Herkunft("", "");

    Fehler fehler(int zeile, String pfad, String meldung) {
        return new Fehler(zeile, pfad, meldung, datei.isEmpty() ? null : datei, spalte.isEmpty() ? null : spalte);
    }

    /** A place in the table that belongs to no key. */
    Fundort ort(int zeile) {
        return new Fundort(new Knoten.Wert(zeile, ""), zeile, "", this);
    }
}
