package de.pegelrecht.fakten;

import java.util.ArrayList;
import java.util.List;

/**
 * Bounds beyond which a stated value is probably a slip in the plant's favour.
 *
 * @param wortlaut the Vorbehalt, with {wert}, {angabe}, {richtung} and {versehen}
 * @param weitere what follows it where more values are beyond the same bound, with {anzahl}
 */
public record Erfahrungswerte(String wortlaut, String weitere, List<Schranke> schranken) {
    /**
     * One bound, which is itself still plausible.
     *
     * @param schluessel the end of a path without positions, perhaps after a regulation and a colon
     * @param versehen a sentence on the likely slip
     */
    public record Schranke(String schluessel, double wert, boolean unten, String versehen) {}

    public Erfahrungswerte(String wortlaut, String weitere) {
        this(wortlaut, weitere, List.of());
    }

    public Erfahrungswerte mindestens(String schluessel, double wert, String versehen) {
        return mit(new Schranke(schluessel, wert, true, versehen));
    }

    public Erfahrungswerte hoechstens(String schluessel, double wert, String versehen) {
        return mit(new Schranke(schluessel, wert, false, versehen));
    }

    private Erfahrungswerte mit(Schranke neue) {
        List<Schranke> alle = new ArrayList<>(schranken.size() + 1);
        alle.addAll(schranken);
        alle.add(neue);
        return new Erfahrungswerte(wortlaut, weitere, alle);
    }
}
