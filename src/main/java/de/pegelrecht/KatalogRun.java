package de.pegelrecht;

import de.pegelrecht.fall.katalog.Katalog;
import de.pegelrecht.regelwerk.pruefung.Kataloglauf;

/** Gives the catalogue of sources. Not part of the public API. */
public final class KatalogRun {
    private KatalogRun() {}

    /** That of the rules with which this instance checks. Rules that have none, or a broken one, are refused. */
    public static Katalog katalog(Pegelrecht pegelrecht) {
        return Kataloglauf.katalog(pegelrecht.regeln());
    }
}
