package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** The Sportanlagenlärmschutzverordnung. */
public final class Sport {
    static final List<Zeit> ZEITEN = List.of(Zeit.values());

    public static final Regelwerk<SportFall> REGELWERK = new Regelwerk<>(
            List.of("18-bimschv", "18. BImSchV", "Sportanlagenlärmschutzverordnung"),
            SportFall.class,
            ZEITEN,
            List.of("sport", Regelwerk.ALLGEMEIN),
            SportFallteil::fuer);

    private Sport() {}
}
