package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** The Allgemeine Verwaltungsvorschrift zum Schutz gegen Baulärm – Geräuschimmissionen. */
public final class Baulaerm {
    static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    public static final Regelwerk<BaulaermFall> REGELWERK = new Regelwerk<>(
            List.of("avv-baulaerm", "AVV Baulärm", "Baulärm"),
            BaulaermFall.class,
            ZEITEN,
            List.of("baulaerm", Regelwerk.ALLGEMEIN),
            fall -> Fallteil.fuerOrte(
                    fall.immissionsorte().size(),
                    nummer -> fall.immissionsorte().get(nummer).fakt(nummer),
                    orte -> new BaulaermFallteil(fall, orte)));

    private Baulaerm() {}
}
