package de.pegelrecht.verkehrsweg.fakten;

/** The vehicles that a car park is for, and what they add to the sound of cars. */
public record Parkplatzklasse(String namen, double zuschlag, String wortlaut) implements Tafelzeile {
    public static Parkplatzklasse parkplatzFuer(String namen, String wortlaut) {
        return new Parkplatzklasse(namen, 0, wortlaut);
    }

    public Parkplatzklasse mitZuschlag(double dezibel) {
        return new Parkplatzklasse(namen, dezibel, wortlaut);
    }
}
