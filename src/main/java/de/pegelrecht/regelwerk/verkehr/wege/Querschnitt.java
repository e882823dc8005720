package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.LangeGerade;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Schutzart;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Where the Immissionsorte lie beside a long straight route.
 *
 * @param abstand on the plan, to each outer lane or to the track
 * @param pegelaenderung D_B, for screens and reflections, from an expert's calculation
 */
public record Querschnitt(
        @InRange(min = 1, max = 10_000, unit = Unit.METRE) JeOrt<List<Double>> abstand,

        @InRange(min = 0, max = 1000, unit = Unit.METRE) JeOrt<Double> ortshoehe,

        @InRange(min = -30, max = 10) JeOrt<Double> pegelaenderung) {

    /** For what always has coordinates. */
    static final Querschnitt OHNE =
            new Querschnitt(new JeOrt<>(Map.of(), null), new JeOrt<>(Map.of(), null), new JeOrt<>(Map.of(), null));

    /** The distances of a place; one unknown distance if the case has none. */
    public List<Double> abstaende(Immissionsort ort, Streckenprotokoll weg) {
        return abstand.fuer(ort.id())
                .filter(liste -> !liste.isEmpty())
                .orElseGet(
                        () -> List.of(weg.fehlt("abstand." + ort.id(), "der Abstand von " + German.quote(ort.id()))));
    }

    public double hoehe(Immissionsort ort, Streckenprotokoll weg) {
        Optional<Double> ausLage = Optional.ofNullable(ort.lage()).map(Punkt::hoehe);
        Optional<Double> eigene = ortshoehe.fuer(ort.id());
        if (ausLage.isPresent()
                && eigene.isPresent()
                && !ausLage.equals(eigene)
                && weg.widerspruch("ortshoehe", "die Höhe eines Orts, wo seine Lage eine andere nennt")) {
            return eigene.get();
        }
        return ausLage.or(() -> eigene)
                .orElseGet(() -> weg.fehlt("ortshoehe." + ort.id(), "die Höhe von " + German.quote(ort.id())));
    }

    public double aenderung(Immissionsort ort) {
        return pegelaenderung.fuer(ort.id()).orElse(0.0);
    }

    /** What a level of 0 dB at 25 m becomes at the place, with the traffic shared evenly among the lanes. */
    public double ausbreitung(Immissionsort ort, double quellhoehe, Streckenprotokoll weg) {
        double hoehe = hoehe(ort, weg);
        return aenderung(ort)
                + Dezibel.mittel(abstaende(ort, weg).stream()
                        .mapToDouble(meter -> LangeGerade.ausbreitung(meter, quellhoehe, hoehe))
                        .toArray());
    }

    /** What a Gegenprobe adds so that screens and reflections are the same as in the other state. */
    public double angleichung(Querschnitt anderer, Immissionsort ort, Streckenprotokoll weg) {
        Querschnitt neu = weg.bisher() ? anderer : this;
        Querschnitt alt = weg.bisher() ? this : anderer;
        double gewinn = alt.aenderung(ort) - neu.aenderung(ort);
        // A stated screen still protects, so the state before gets it too; what is not stated any more may have stayed.
        boolean angegeben = neu.pegelaenderung.fuer(ort.id()).isPresent();
        if (gewinn <= 0
                || (angegeben && weg.vergleichOhneSchutz())
                || angegeben != weg.bisher()
                || abstand.leer()
                || anderer.abstand.leer()) {
            return 0;
        }
        return weg.probe(Gegenfall.GLEICHES_UMFELD, "pegelaenderung")
                .map(egal -> angegeben ? -gewinn : gewinn)
                .orElse(0.0);
    }

    /** By how much the stated screening is better than before, where that is the project's noise protection. */
    public double schutz(Optional<Querschnitt> bisher, Immissionsort ort, Streckenprotokoll weg) {
        double gewinn = bisher.orElse(OHNE).aenderung(ort) - aenderung(ort);
        return weg.auchOhneSchutz()
                        && gewinn > 0
                        && pegelaenderung.fuer(ort.id()).isPresent()
                        && weg.alsSchutz(Schutzart.ABSCHIRMUNG)
                ? gewinn
                : 0;
    }

    /** What a Gegenprobe adds for obstacles or terrain, which cannot reach a route without coordinates. */
    public double unbeachtet(Gegenfall fall, Immissionsort ort, Streckenprotokoll weg) {
        return abstand.leer() || pegelaenderung.fuer(ort.id()).isPresent()
                ? 0
                : weg.probe(fall, "pegelaenderung").orElse(0.0);
    }
}
