package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.verkehrsweg.fakten.Pegelvergleich;
import de.pegelrecht.verkehrsweg.fakten.Schutzwirkung;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The traffic's level at one place and time.
 *
 * @param pegel empty if nothing is known; with a gap only a lower bound
 * @param grundlagen the yardsticks that went into it
 * @param gegenstueck where the computation contradicts a stated level: what a comparison then needs on its other side
 * @param schutz the dB by which the noise protection of the project lowers it; a comparison leaves them out
 */
public record Verkehrssumme(
        Optional<Anlagenpegel> pegel,
        List<Luecke> luecken,
        List<Object> grundlagen,
        Optional<Luecke> gegenstueck,
        double schutz) {
    Verkehrssumme(Optional<Anlagenpegel> pegel, List<Luecke> luecken) {
        this(pegel, luecken, List.of(), Optional.empty(), 0);
    }

    /** The level, if nothing is missing. */
    public Optional<Double> wert() {
        return pegel.filter(einer -> luecken.isEmpty()).map(Anlagenpegel::wert);
    }

    /** It is known that there is no traffic. */
    public boolean still() {
        return wert().filter(wert -> wert == Dezibel.STILLE).isPresent();
    }

    /** Gives the comparison with the level before, or returns what it lacks. */
    public List<Luecke> vergleiche(Verkehrssumme vorher, Stelle stelle, FactList fakten) {
        List<Luecke> fehlt = new ArrayList<>(luecken);
        fehlt.addAll(vorher.luecken);
        // Otherwise the difference between two methods would pass for the change in traffic.
        gegenstueck
                .filter(luecke -> vorher.angegeben())
                .or(() -> vorher.gegenstueck.filter(luecke -> angegeben()))
                .ifPresent(fehlt::add);
        if (fehlt.isEmpty()) {
            // Any traffic where there was none is a rise; 0 dB keeps the figure finite.
            fakten.add(
                    new Pegelvergleich(stelle, Math.max(0, vorher.wert().orElseThrow()), wert().orElseThrow() + schutz),
                    vorher.grundlagen);
            if (schutz > 0) {
                fakten.add(new Schutzwirkung(stelle, schutz));
            }
        }
        return fehlt;
    }

    public Verkehrssumme nach(Abwandlung abwandlung) {
        return abwandlung.equals(new Abwandlung.Keine())
                ? this
                : new Verkehrssumme(
                        pegel.map(einer -> gesenkt(einer, abwandlung)), luecken, grundlagen, gegenstueck, schutz);
    }

    /** The same, of which a comparison takes at least this level. */
    public Verkehrssumme ohneSchutz(double mindestens) {
        return new Verkehrssumme(
                pegel,
                luecken,
                grundlagen,
                gegenstueck,
                Math.max(
                        schutz,
                        wert().filter(Double::isFinite)
                                .map(wert -> mindestens - wert)
                                .orElse(0.0)));
    }

    private static Anlagenpegel gesenkt(Anlagenpegel pegel, Abwandlung abwandlung) {
        double wert = pegel.anteile().isEmpty()
                ? pegel.wert() - abwandlung.abzug("", pegel.zeit())
                : Dezibel.summeVon(
                        pegel.anteile(), teil -> teil.pegel() - abwandlung.abzug(teil.quelle(), pegel.zeit()));
        return pegel.mitWert(wert);
    }

    public boolean angegeben() {
        return grundlagen.isEmpty() && wert().isPresent() && !still();
    }

    /** The same with one more source. */
    Verkehrssumme und(String quelle, double weiterer) {
        return new Verkehrssumme(
                pegel.map(einer -> erweitert(einer, quelle, weiterer)), luecken, grundlagen, gegenstueck, schutz);
    }

    private static Anlagenpegel erweitert(Anlagenpegel pegel, String quelle, double weiterer) {
        List<Anlagenpegel.Anteil> anteile = new ArrayList<>(pegel.anteile());
        if (anteile.isEmpty() && pegel.wert() != Dezibel.STILLE) {
            anteile.add(new Anlagenpegel.Anteil("Fahrzeuge", pegel.wert()));
        }
        anteile.add(new Anlagenpegel.Anteil(quelle, weiterer));
        return new Anlagenpegel(
                pegel.punkt(), Dezibel.summe(pegel.wert(), weiterer), Herkunft.DETAILLIERT, "", anteile);
    }
}
