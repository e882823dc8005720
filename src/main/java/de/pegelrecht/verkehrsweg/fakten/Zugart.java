package de.pegelrecht.verkehrsweg.fakten;

/**
 * The figures of a class of train, for cases that lack their own.
 *
 * @param scheibenbremsen per cent of the coaches that have disc brakes
 * @param lok the length of a locomotive, which never has them; 0 for a multiple unit
 * @param mindesttempo the lowest speed to reckon with
 */
public record Zugart(
        String namen,
        double tempo,
        double laenge,
        double scheibenbremsen,
        double lok,
        double mindesttempo,
        String fahrzeugart,
        String wortlaut)
        implements Tafelzeile {
    public Zugart(String namen, double tempo, double laenge, double scheibenbremsen, String wortlaut) {
        this(namen, tempo, laenge, scheibenbremsen, 0, 0, "sonstige", wortlaut);
    }

    public Zugart mitLok(double meter) {
        return new Zugart(namen, tempo, laenge, scheibenbremsen, meter, mindesttempo, fahrzeugart, wortlaut);
    }

    public Zugart mindestens(double kmh) {
        return new Zugart(namen, tempo, laenge, scheibenbremsen, lok, kmh, fahrzeugart, wortlaut);
    }

    public Zugart fahrzeug(String art) {
        return new Zugart(namen, tempo, laenge, scheibenbremsen, lok, mindesttempo, art, wortlaut);
    }
}
