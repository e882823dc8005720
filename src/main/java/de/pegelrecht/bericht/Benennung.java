package de.pegelrecht.bericht;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Pruefung;
import de.pegelrecht.ergebnis.Schallweg;
import de.pegelrecht.ergebnis.Zeit;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The words for rows and ways that the text report and the Prüfvermerk share. */
public final class Benennung {
    public static final List<String> WEGSPALTEN = Wegetafel.KOPF;
    public static final String WEGLEGENDE = Wegetafel.LEGENDE;

    private Benennung() {}

    public static String ort(Pruefung pruefung) {
        return Textbericht.ort(pruefung);
    }

    public static String zeit(Zeit zeit) {
        return Textbericht.zeit(zeit);
    }

    public static String was(Pruefung pruefung) {
        return Textbericht.was(pruefung);
    }

    public static String was(@Nullable Zeit zeit, Groesse groesse, boolean selten) {
        return Textbericht.was(zeit, groesse, selten);
    }

    public static String zeile(Pruefung pruefung) {
        return ort(pruefung) + ", " + was(pruefung);
    }

    public static String bilanz(Ergebnis ergebnis) {
        return Textbericht.zusammenfassung(ergebnis);
    }

    public static String pegel(Pruefung pruefung) {
        return pruefung.pegel() == null ? "?" : Pegeltafel.pegel(pruefung.pegel(), pruefung.groesse());
    }

    public static boolean vorbelastet(Pruefung pruefung) {
        return Pegeltafel.vorbelastet(pruefung);
    }

    public static String weg(Schallweg weg) {
        return Wegetafel.titel(weg);
    }

    public static String verlauf(Schallweg weg) {
        return Wegetafel.beschreibung(weg);
    }

    public static List<String> band(Schallweg weg, Schallweg.Band band) {
        return Wegetafel.zellen(weg, band);
    }
}
