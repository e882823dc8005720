package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** The Technische Anleitung zum Schutz gegen Lärm. */
public final class TaLaerm implements Regelwerk<TaLaermFall> {
    static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    @Override
    public List<String> namen() {
        return List.of("ta-laerm", "TA Lärm", "Technische Anleitung zum Schutz gegen Lärm");
    }

    @Override
    public Class<TaLaermFall> modell() {
        return TaLaermFall.class;
    }

    @Override
    public List<Zeit> zeiten() {
        return ZEITEN;
    }

    @Override
    public List<String> regelordner() {
        return List.of("talaerm/richtwerte", "talaerm", ALLGEMEIN);
    }

    @Override
    public List<Durchgang> durchgaenge(TaLaermFall fall) {
        return Durchgang.fuerOrte(fall.immissionsorte().size(), (von, bis) -> new TaLaermDurchgang(fall, von, bis));
    }
}
