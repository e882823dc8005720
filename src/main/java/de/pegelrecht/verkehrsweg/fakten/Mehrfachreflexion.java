package de.pegelrecht.verkehrsweg.fakten;

import de.pegelrecht.fakten.Massstab;

/** The surcharge between two reflecting fronts: {@code faktor} times their height over their distance. */
public record Mehrfachreflexion(double faktor, double hoechstens, double groessterAbstand, String wortlaut)
        implements Massstab {
    public double fuer(double hoehe, double abstand) {
        return abstand > groessterAbstand ? 0 : Math.min(hoechstens, faktor * hoehe / abstand);
    }
}
