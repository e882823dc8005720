package de.pegelrecht.fall.katalog;

import java.util.Map;
import java.util.Set;

/** The words with which a rule begins a row of the catalogue. */
public final class Katalogtafel {
    private Katalogtafel() {}

    /** Its sound power is that of one movement an hour. */
    public static Katalogzeile parkplatz(String art, String titel) {
        return eintrag(Rechenart.PARKPLATZ, art, titel);
    }

    /** Its sound power is that of one metre and one trip an hour. */
    public static Katalogzeile strecke(String art, String titel) {
        return eintrag(Rechenart.STRECKE, art, titel);
    }

    /** Its sound power is that of one event, averaged over an hour. */
    public static Katalogzeile vorgang(String art, String titel) {
        return eintrag(Rechenart.VORGANG, art, titel);
    }

    /** It has its sound power while it runs. */
    public static Katalogzeile laufend(String art, String titel) {
        return eintrag(Rechenart.LAUFEND, art, titel);
    }

    /** Its sound power is that of one person who is heard. */
    public static Katalogzeile personen(String art, String titel) {
        return eintrag(Rechenart.PERSONEN, art, titel);
    }

    /** Its sound power is that of one court. */
    public static Katalogzeile spielfelder(String art, String titel) {
        return eintrag(Rechenart.PLAETZE, art, titel);
    }

    /** Its sound power is that of the players; whistles and spectators add to it. */
    public static Katalogzeile spiel(String art, String titel) {
        return eintrag(Rechenart.FUSSBALL, art, titel);
    }

    /** One of the choices that an entry offers under a key. */
    public static Katalogzeile wahl(String art, String schluessel, String name, String titel) {
        return new Katalogzeile(art, schluessel, name, titel, null, Map.of(), Set.of(), Katalogzeile.Beiwerk.KEINES);
    }

    /** A use of the entry {@code parkplatz}. */
    public static Katalogzeile nutzung(String name, String titel) {
        return wahl("parkplatz", "nutzung", name, titel);
    }

    /** A surface of the entry {@code parkplatz}. */
    public static Katalogzeile belag(String name, String titel) {
        return wahl("parkplatz", "belag", name, titel);
    }

    private static Katalogzeile eintrag(Rechenart rechenart, String art, String titel) {
        return new Katalogzeile(art, "", art, titel, rechenart, Map.of(), Set.of(), Katalogzeile.Beiwerk.KEINES);
    }
}
