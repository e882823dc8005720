package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.immission.Rechenprotokoll;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** What a lane with 0 dB per metre brings to a place, apart for each of its gradients. */
record Spur(List<Spur.Teil> teile) {
    /**
     * The sections with one gradient, in per cent as the line is drawn.
     *
     * @param laenge the dB by which they are longer in space than on the plan
     */
    record Teil(double steigung, double laenge, double pegel, List<Weg> wege) {}

    static Spur aus(List<Weg> wege, ToDoubleFunction<Raumpunkt> steigung, Rechenprotokoll protokoll) {
        Map<Double, List<Weg>> jeSteigung = new TreeMap<>();
        wege.forEach(weg -> jeSteigung
                .computeIfAbsent(steigung.applyAsDouble(weg.quelle()), neu -> new ArrayList<>())
                .add(weg));
        List<Teil> teile = new ArrayList<>();
        jeSteigung.forEach((prozent, seine) -> teile.add(new Teil(
                prozent,
                Dezibel.pegel(Raumpunkt.laenge(1, prozent / 100)),
                Weg.pegel(seine),
                protokoll.behalte(seine))));
        return new Spur(teile);
    }

    /** With a surcharge by the gradient. */
    double pegel(DoubleUnaryOperator zuschlag) {
        return Dezibel.summeVon(teile, teil -> teil.pegel() + teil.laenge() + zuschlag.applyAsDouble(teil.steigung()));
    }
}
