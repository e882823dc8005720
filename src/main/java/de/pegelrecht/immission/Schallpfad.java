package de.pegelrecht.immission;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.text.Deutsch;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A source's levels at one Immissionsort while it runs: as stated, or from its sound power by distance alone. */
public record Schallpfad(Schallquelle fakt, Quelle quelle, Ort ort, Anlagenort ortsangaben) {
    /** A source stands on the ground unless the case says otherwise. */
    private static final double HALBRAUM = 3;

    public Optional<Double> laeq() {
        return pegel(quelle.laeq(), quelle.schallleistung().orElse(null));
    }

    public Optional<Double> lafmax() {
        return pegel(quelle.lafmax(), quelle.lwaMax());
    }

    /** The surcharge for impulses from the Taktmaximal-Mittelungspegel, where the source has one here. */
    public Optional<Double> gemessenerImpulszuschlag() {
        return quelle.lafteq()
                .fuer(ort.id())
                .filter(takt -> !takt.keine())
                .flatMap(takt -> laeq().filter(laeq -> laeq != Dezibel.STILLE).map(laeq -> takt.wert() - laeq));
    }

    /** A stated peak sound power that cannot be turned into a level here. */
    public Optional<Luecke> spitzenluecke(Pruefpunkt punkt) {
        if (quelle.lwaMax() == null || lafmax().isPresent()) {
            return Optional.empty();
        }
        return ort.innen() ? luecke(punkt, fakt.pfad("lafmax." + ort.id()), "der Spitzenpegel") : ohneAbstand(punkt);
    }

    /** What keeps the source's share from being known, if anything. */
    public Optional<Luecke> luecke(Pruefpunkt punkt) {
        Optional<Double> laeq = laeq();
        if (laeq.isEmpty() && quelle.hatSchallleistung() && !ort.innen()) {
            return ohneAbstand(punkt);
        }
        if (laeq.isEmpty()) {
            return luecke(punkt, fakt.pfad("laeq." + ort.id()), "der Mittelungspegel");
        }
        boolean impulseUnbekannt = laeq.get() != Dezibel.STILLE
                && fakt.impulseGemessen()
                && quelle.lafteq().fuer(ort.id()).isEmpty()
                && quelle.ki() == null;
        return impulseUnbekannt
                ? luecke(punkt, fakt.pfad("lafteq." + ort.id()), "der Taktmaximal-Mittelungspegel")
                : Optional.empty();
    }

    private Optional<Luecke> ohneAbstand(Pruefpunkt punkt) {
        return luecke(
                punkt, quelle.lage() == null ? fakt.pfad("abstand." + ort.id()) : ort.pfad("lage"), "der Abstand");
    }

    private Optional<Luecke> luecke(Pruefpunkt punkt, String pfad, String was) {
        return Optional.of(new Luecke(
                punkt, pfad, was + " der " + fakt.text() + " für den Immissionsort " + Deutsch.zitat(ort.id())));
    }

    private Optional<Double> pegel(JeOrt<Pegelangabe> amOrt, @Nullable Pegelangabe schallleistung) {
        Optional<Double> angegeben = amOrt.fuer(ort.id()).map(Pegelangabe::wert);
        if (angegeben.isPresent() || schallleistung == null) {
            return angegeben;
        }
        if (schallleistung.keine()) {
            return Optional.of(Dezibel.STILLE);
        }
        // Distance says nothing about sound that travels through a building.
        return quelle.abstandZu(ortsangaben.immissionsort())
                .filter(abstand -> !ort.innen())
                .map(abstand -> Freifeld.pegel(
                        schallleistung.wert(),
                        quelle.di().fuer(ort.id()).orElse(0.0),
                        requireNonNullElse(quelle.k0(), HALBRAUM),
                        abstand));
    }
}
