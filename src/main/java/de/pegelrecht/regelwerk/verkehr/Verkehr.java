package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** The Verkehrslärmschutzverordnung. */
public final class Verkehr {
    static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    public static final Regelwerk<VerkehrFall> REGELWERK = new Regelwerk<>(
            List.of("16-bimschv", "16. BImSchV", "Verkehrslärmschutzverordnung"),
            VerkehrFall.class,
            ZEITEN,
            List.of("verkehr/grenzwerte", "verkehr", Regelwerk.ALLGEMEIN),
            fall -> Durchgang.fuerOrte(
                    fall.immissionsorte().size(), (von, bis) -> new VerkehrDurchgang(fall, von, bis)));

    private Verkehr() {}
}
