package de.pegelrecht.verkehrsweg.fakten;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;

/** A road surface's correction under the RLS-19, for slow and fast cars and lorries; {@link #OHNE} where there is none. */
public record Deckschicht(
        String namen, double pkwLangsam, double pkwSchnell, double lkwLangsam, double lkwSchnell, String wortlaut)
        implements Tafelzeile {
    public static final double OHNE = Double.NaN;

    public OptionalDouble fuer(boolean pkw, boolean langsam) {
        double beiPkw = langsam ? pkwLangsam : pkwSchnell;
        double beiLkw = langsam ? lkwLangsam : lkwSchnell;
        return DoubleStream.of(pkw ? beiPkw : beiLkw).filter(Double::isFinite).findFirst();
    }
}
