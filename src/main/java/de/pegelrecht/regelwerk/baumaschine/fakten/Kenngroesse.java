package de.pegelrecht.regelwerk.baumaschine.fakten;

import de.pegelrecht.text.HasText;
import java.util.Locale;

/** A figure by which machines fall into classes. */
public enum Kenngroesse implements HasText {
    LEISTUNG_KW("die Leistung in kW"),
    LIEFERMENGE("die Liefermenge in m³/min"),
    LAENGE("die Länge in m"),
    KEINE("nichts");

    private final String text;

    Kenngroesse(String text) {
        this.text = text;
    }

    public String pfad() {
        return "maschine." + name().toLowerCase(Locale.ROOT);
    }

    @Override
    public String text() {
        return text;
    }
}
