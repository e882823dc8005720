package de.pegelrecht.immission;

import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Messabschlag;
import de.pegelrecht.fakten.OertlicherFeiertag;
import de.pegelrecht.fakten.Wandabstaende;
import de.pegelrecht.fakten.Wettergrenzen;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.immission.zeit.Feiertage;
import java.util.Optional;

/**
 * What the rules have laid down for sources and logs alike.
 *
 * @param messabschlag what comes off a measured level in this case; 0 for nothing
 */
public record Rechenvorgaben(
        FactSnapshot massstaebe,
        Unterstellungen unterstellt,
        double messabschlag,
        Wandabstaende wandabstaende,
        Optional<Wettergrenzen> wetter,
        Feiertage feiertage) {

    public static Rechenvorgaben aus(FactSnapshot massstaebe, Kopf kopf) {
        Unterstellungen unterstellt = Unterstellungen.aus(massstaebe);
        return new Rechenvorgaben(
                massstaebe,
                unterstellt,
                massstaebe.sorted(Messabschlag.class).stream()
                        .mapToDouble(Messabschlag::abschlag)
                        .findFirst()
                        .orElse(0),
                massstaebe.atMostOne(Wandabstaende.class).orElse(Wandabstaende.KEINE),
                massstaebe.atMostOne(Wettergrenzen.class),
                new Feiertage(kopf, massstaebe.all(OertlicherFeiertag.class), unterstellt.gilt(Gegenfall.FEIERTAG)));
    }
}
