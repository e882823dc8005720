package de.pegelrecht.akustik.wegsuche;

import de.pegelrecht.akustik.geometrie.Halbebene;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bauwerk;
import de.pegelrecht.akustik.umgebung.Kreuzungen;
import org.jspecify.annotations.Nullable;

/** The plane through source and receiver of a direct ray that is level across the ray. The ways round the sides lie in it. */
final class Seitenebene {
    static final double GENAU = 1e-9;

    final Strahl strahl;
    final Halbebene achse;
    /** With their absolute heights. */
    final Raumpunkt quelle;

    final Raumpunkt ort;
    /** With a free line of sight the plane sinks to the edge below it, so that the level makes no jump there. */
    private final double absenkung;
    /** A way passes the whole outline of what it goes round, even where that lies below the plane. */
    private final boolean ganz;

    Seitenebene(Strahl strahl, Kreuzungen schirme, boolean ganz) {
        this.strahl = strahl;
        this.ganz = ganz;
        achse = Halbebene.links(strahl.quelle(), strahl.ort());
        quelle = new Raumpunkt(strahl.quelle().x(), strahl.quelle().y(), strahl.hoeheBei(0));
        ort = new Raumpunkt(strahl.ort().x(), strahl.ort().y(), strahl.hoeheBei(strahl.grundriss()));
        absenkung = Math.max(0, strahl.hoeheBei(schirme.weg(0)) - schirme.oberkante(0) + GENAU);
    }

    double hoeheBei(double weg) {
        return strahl.hoeheBei(weg) - absenkung;
    }

    /** By how much a top rises through it. */
    double darueber(double weg, double oberkante) {
        return ganz ? 1 : oberkante - hoeheBei(weg);
    }

    /** What a way must get past that meets this crossing so many metres along the ray; null if there is no such way. */
    @Nullable
    Bauwerk um(Kreuzungen kreuzungen, int nummer, double weg) {
        double oberkante = kreuzungen.oberkante(nummer);
        double hoehe = hoeheBei(weg);
        return kreuzungen
                .bauwerk(nummer)
                .um(kreuzungen.wand(nummer).hindernis(), oberkante < hoehe ? oberkante : hoehe, quelle, ort);
    }

    /** {@code quer} is to the left. */
    Raumpunkt imPlan(double weg, double quer) {
        return new Raumpunkt(
                achse.x() + weg * achse.ny() + quer * achse.nx(), achse.y() - weg * achse.nx() + quer * achse.ny(), 0);
    }
}
