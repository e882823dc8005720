package de.pegelrecht.regelwerk.baumaschine;

import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** The emission limits for construction machines of 1971 to 1973, and their method of measurement. */
public final class Baumaschine {
    public static final Regelwerk<BaumaschinenFall> REGELWERK = new Regelwerk<>(
            List.of("baumaschine", "Emissionsrichtwerte für Baumaschinen", "Baumaschinen"),
            BaumaschinenFall.class,
            List.of(),
            List.of("baumaschine", Regelwerk.ALLGEMEIN),
            fall -> List.of(new BaumaschinenFallteil(fall, new Abwandlung.Keine())));

    private Baumaschine() {}
}
