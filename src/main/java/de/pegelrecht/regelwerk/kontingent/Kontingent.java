package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** DIN 45691, Geräuschkontingentierung. */
public final class Kontingent {
    static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    public static final Regelwerk<KontingentFall> REGELWERK = new Regelwerk<>(
            List.of("din-45691", "DIN 45691", "Geräuschkontingentierung"),
            KontingentFall.class,
            ZEITEN,
            List.of("talaerm/richtwerte", "kontingent", Regelwerk.ALLGEMEIN),
            KontingentFallteil::fuer);

    private Kontingent() {}
}
