package de.pegelrecht.immission.zeit;

import java.util.HashMap;
import java.util.Map;

/** The periods of regular operation and of rare events under one surcharge, each laid out when first needed. */
public final class Wochenraster {
    private final Betriebskalender kalender;
    private final Zeitordnung ordnung;
    private final Zuschlagszeiten zuschlag;
    private final Map<Boolean, Zeitraster> raster = new HashMap<>();

    public Wochenraster(Betriebskalender kalender, Zeitordnung ordnung, Zuschlagszeiten zuschlag) {
        this.kalender = kalender;
        this.ordnung = ordnung;
        this.zuschlag = zuschlag;
    }

    public Zeitraster fuer(boolean selten) {
        return raster.computeIfAbsent(
                selten,
                neu -> selten
                        ? Zeitraster.selteneTage(kalender, ordnung, zuschlag)
                        : Zeitraster.regelwoche(kalender, ordnung, zuschlag));
    }
}
