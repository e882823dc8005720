package de.pegelrecht.akustik.daempfung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.emission.Bandleistung;
import de.pegelrecht.akustik.wegsuche.Schirmung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A method that attenuates all of a sound alike, whatever its spectrum. */
public interface Einbandverfahren extends Verfahren {
    Daempfung daempfung(Strahl strahl, @Nullable Schirmung schirmung);

    @Override
    default Map<Oktave, Daempfung> daempfung(Strahl strahl, @Nullable Schirmung schirmung, Set<Oktave> oktaven) {
        Map<Oktave, Daempfung> baender = new EnumMap<>(Oktave.class);
        Daempfung daempfung = daempfung(strahl, schirmung);
        oktaven.forEach(oktave -> baender.put(oktave, daempfung));
        return baender;
    }

    @Override
    default double energie(Strahl strahl, @Nullable Schirmung schirmung, Bandleistung leistung) {
        return leistung.energie()
                * Dezibel.energie(-daempfung(strahl, schirmung).summe());
    }
}
