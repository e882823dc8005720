package de.pegelrecht.fall.katalog;

import de.pegelrecht.text.HasText;
import java.util.List;

/** The formula by which an entry's figures and a source's quantities give a sound power. */
public enum Rechenart implements HasText {
    PARKPLATZ(
            "je Bewegung und Stunde",
            "stellplaetze",
            "verkaufsflaeche",
            "gastraumflaeche",
            "betten",
            "bewegungen",
            "bewegungen_nacht"),
    STRECKE("je Meter, Fahrt und Stunde", "laenge"),
    VORGANG("je Vorgang und Stunde"),
    LAUFEND("im Betrieb"),
    PERSONEN("je Person", "personen"),
    PLAETZE("je Platz", "plaetze"),
    FUSSBALL("der Spieler", "zuschauer");

    private final String text;

    @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
    private final List<String> mengen;

    Rechenart(String text, String... mengen) {
        this.text = text;
        this.mengen = List.of(mengen);
    }

    /** What the entry's sound power is that of. */
    @Override
    public String text() {
        return text;
    }

    /** The keys of the quantities that it can take. */
    public List<String> mengen() {
        return mengen;
    }
}
