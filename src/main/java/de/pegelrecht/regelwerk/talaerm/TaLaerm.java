package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.regelwerk.Regelwerk;
import java.util.List;

/** The Technische Anleitung zum Schutz gegen Lärm. */
public final class TaLaerm {
    static final List<Zeit> ZEITEN = List.of(Zeit.TAG, Zeit.NACHT);

    public static final Regelwerk<TaLaermFall> REGELWERK = new Regelwerk<>(
            List.of("ta-laerm", "TA Lärm", "Technische Anleitung zum Schutz gegen Lärm"),
            TaLaermFall.class,
            ZEITEN,
            List.of("talaerm/richtwerte", "talaerm", Regelwerk.ALLGEMEIN),
            TaLaermFallteil::fuer);

    private TaLaerm() {}
}
