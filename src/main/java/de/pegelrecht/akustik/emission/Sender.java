package de.pegelrecht.akustik.emission;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/**
 * A source as one receiver sees it.
 *
 * @param leistung its whole A-weighted sound power by band
 * @param zuschlag what a way gains by its direction or by where it starts
 * @param sonstiges the stated attenuation by foliage and housing
 */
public record Sender(
        Quellform form,
        Bandleistung leistung,
        ToDoubleFunction<Strahl> zuschlag,
        double sonstiges,
        EigeneWaende waende) {

    /** So many of the nearest walls, up to a distance, are in the source's solid angle and do not reflect it again. */
    public record EigeneWaende(int anzahl, double abstand) {
        public static final EigeneWaende KEINE = new EigeneWaende(0, 0);
    }

    public Sender(
            Quellform form,
            Map<Oktave, Double> leistung,
            ToDoubleFunction<Strahl> zuschlag,
            double sonstiges,
            EigeneWaende waende) {
        this(form, new Bandleistung(leistung), zuschlag, sonstiges, waende);
    }

    public Sender(Quellform form, double leistung, ToDoubleFunction<Strahl> zuschlag) {
        this(form, Map.of(Oktave.MITTE, leistung), zuschlag, 0, EigeneWaende.KEINE);
    }

    public Sender im(Bebauung bebauung) {
        return new Sender(form.verschoben(bebauung::davor), leistung, zuschlag, sonstiges, waende);
    }
}
