package de.pegelrecht.verkehrsweg.fakten;

/** The usual movements for each space and hour on a type of car park. */
public record Parkplatztyp(String namen, double tag, double nacht, String wortlaut) implements Tafelzeile {
    public static Parkplatztyp bewegungenAuf(String namen, String wortlaut) {
        return new Parkplatztyp(namen, Double.NaN, Double.NaN, wortlaut);
    }

    public Parkplatztyp tags(double bewegungen) {
        return new Parkplatztyp(namen, bewegungen, nacht, wortlaut);
    }

    public Parkplatztyp nachts(double bewegungen) {
        return new Parkplatztyp(namen, tag, bewegungen, wortlaut);
    }
}
