package de.pegelrecht.fall.katalog;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Leistungsangaben;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Quellenkatalog;
import de.pegelrecht.fall.format.SelfChecking;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Gives a source from the catalogue anew, as if the case had left out some of its keys. */
record Katalogvariante(Quellenkatalog katalog, Quelle eingegeben) {
    /** What can be left out. */
    enum Teil {
        LEISTUNG,
        KI,
        KT,
        SPITZE,
        RATEN,
        MASS
    }

    /** Empty if the catalogue cannot do without them, or not with these times. */
    Optional<Quelle> ohne(Set<Teil> teile, List<Betriebszeit> betrieb) {
        Quelle alt = eingegeben;
        boolean leistung = teile.contains(Teil.LEISTUNG);
        boolean spitze = teile.contains(Teil.SPITZE);
        Quelle neu = new Quelle(
                alt.id(),
                requireNonNull(alt.katalog()).ohne(teile.contains(Teil.MASS), teile.contains(Teil.RATEN)),
                alt.laeq(),
                spitze ? new JeOrt<>(Map.of(), null) : alt.lafmax(),
                alt.lafteq(),
                leistung ? null : alt.lwa(),
                spitze ? null : alt.lwaMax(),
                alt.bauteil(),
                leistung ? Leistungsangaben.KEINE : alt.leistungsangaben(),
                leistung ? null : alt.gemessen(),
                alt.aufstellung(),
                alt.k0(),
                alt.di(),
                alt.bewuchs(),
                alt.bebauung(),
                alt.ausdehnung(),
                alt.abstand(),
                teile.contains(Teil.KI) ? null : alt.ki(),
                teile.contains(Teil.KT) ? null : alt.kt(),
                alt.cmet(),
                alt.gleichzeitig(),
                alt.selten(),
                alt.termine(),
                betrieb,
                alt.messung());
        Einwaende einwaende = new Einwaende();
        Optional<Quelle> quelle = katalog.setzeEin(neu, einwaende);
        quelle.ifPresent(eine -> eine.check(einwaende));
        return quelle.filter(eine -> !einwaende.erhoben);
    }

    Optional<Quelle> ohne(Teil... teile) {
        return ohne(Set.of(teile), eingegeben.betrieb());
    }

    private static final class Einwaende implements SelfChecking.Objections {
        private boolean erhoben;

        @Override
        public void add(String key, String message) {
            erhoben = true;
        }

        @Override
        public void add(Record part, String key, String message) {
            erhoben = true;
        }

        @Override
        public boolean wasRead(String key) {
            return true;
        }
    }
}
