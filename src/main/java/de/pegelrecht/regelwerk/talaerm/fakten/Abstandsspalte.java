package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fall.Gebiet;
import java.util.List;

/** The areas for which the LAI guide's table is read so many dB below the Emissionspegel. */
public record Abstandsspalte(List<Gebiet> gebiete, double abzug) {
    public static Abstandsspalte fuer(Gebiet... gebiete) {
        return new Abstandsspalte(List.of(gebiete), 0);
    }

    public Abstandsspalte zeileTieferUm(double dezibel) {
        return new Abstandsspalte(gebiete, dezibel);
    }
}
