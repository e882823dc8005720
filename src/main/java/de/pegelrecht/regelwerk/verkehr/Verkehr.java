package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.regelwerk.Regelwerk;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.List;
import java.util.stream.Stream;

/** The Verkehrslärmschutzverordnung. */
public final class Verkehr {

    public static final Regelwerk<VerkehrFall> REGELWERK = new Regelwerk<>(
            List.of("16-bimschv", "16. BImSchV", "Verkehrslärmschutzverordnung"),
            VerkehrFall.class,
            Verkehrswege.ZEITEN,
            Stream.concat(Verkehrswege.REGELORDNER.stream(), Stream.of("verkehr", Regelwerk.ALLGEMEIN))
                    .toList(),
            VerkehrFallteil::fuer);

    private Verkehr() {}
}
