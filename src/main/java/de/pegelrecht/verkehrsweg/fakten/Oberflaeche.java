package de.pegelrecht.verkehrsweg.fakten;

/** A road surface's correction by speed. Between two columns the higher speed's applies. */
public record Oberflaeche(String namen, double bis30, double bis40, double darueber, String wortlaut)
        implements Tafelzeile {
    public double bei(double tempo) {
        return tempo <= 30 ? bis30 : tempo <= 40 ? bis40 : darueber;
    }
}
