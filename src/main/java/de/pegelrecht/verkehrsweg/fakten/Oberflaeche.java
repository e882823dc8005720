package de.pegelrecht.verkehrsweg.fakten;

/** A road surface's correction by speed. Between two columns the higher speed's applies. */
public record Oberflaeche(
        String namen,
        double langsamBis,
        double langsam,
        double mittelBis,
        double mittel,
        double darueber,
        String wortlaut)
        implements Tafelzeile {
    public double bei(double tempo) {
        return tempo <= langsamBis ? langsam : tempo <= mittelBis ? mittel : darueber;
    }
}
