package de.pegelrecht.immission;

import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Messabschlag;
import de.pegelrecht.fakten.OertlicherFeiertag;
import de.pegelrecht.fakten.Wandabstaende;
import de.pegelrecht.fakten.Wettergrenzen;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.immission.zeit.Feiertage;
import de.pegelrecht.regelwerk.engine.Session;
import java.util.Optional;

/**
 * What the rules of one session have laid down for sources and logs alike.
 *
 * @param messabschlag what comes off a measured level in this case; 0 for nothing
 */
public record Rechenvorgaben(
        Unterstellungen unterstellt,
        double messabschlag,
        Wandabstaende wandabstaende,
        Optional<Wettergrenzen> wetter,
        Feiertage feiertage) {

    public static Rechenvorgaben aus(Session sitzung, Kopf kopf) {
        Unterstellungen unterstellt = Unterstellungen.aus(sitzung);
        return new Rechenvorgaben(
                unterstellt,
                sitzung.massstaebe(Messabschlag.class).stream()
                        .mapToDouble(Messabschlag::abschlag)
                        .findFirst()
                        .orElse(0),
                sitzung.atMostOne(Wandabstaende.class).orElse(Wandabstaende.KEINE),
                sitzung.atMostOne(Wettergrenzen.class),
                new Feiertage(kopf, sitzung.all(OertlicherFeiertag.class), unterstellt.gilt(Gegenfall.FEIERTAG)));
    }
}
