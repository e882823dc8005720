package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Fallteil;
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
            Kontingent::fallteile);

    private Kontingent() {}

    private static List<Fallteil> fallteile(KontingentFall fall) {
        Zuschnitt zuschnitt = Zuschnitt.von(fall);
        List<Record> planfakten = Planfakten.von(fall, zuschnitt);
        return Fallteil.fuerOrte(
                fall.immissionsorte().size(),
                (von, bis) -> new KontingentFallteil(fall, zuschnitt, planfakten, von, bis));
    }
}
