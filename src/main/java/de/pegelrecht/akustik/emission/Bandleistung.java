package de.pegelrecht.akustik.emission;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.stream.DoubleStream;

/** A source's A-weighted sound power by band, as levels and as energies. */
public final class Bandleistung {
    private final Map<Oktave, Double> pegel;
    private final Oktave[] oktaven;
    private final double[] energien;
    private final double summe;

    public Bandleistung(Map<Oktave, Double> pegel) {
        this.pegel = Collections.unmodifiableMap(new EnumMap<>(pegel));
        oktaven = this.pegel.keySet().toArray(Oktave[]::new);
        energien = this.pegel.values().stream().mapToDouble(Dezibel::energie).toArray();
        summe = DoubleStream.of(energien).sum();
    }

    public Map<Oktave, Double> pegel() {
        return pegel;
    }

    public int anzahl() {
        return oktaven.length;
    }

    public Oktave oktave(int nummer) {
        return oktaven[nummer];
    }

    public double energie(int nummer) {
        return energien[nummer];
    }

    /** Of all bands together. */
    public double energie() {
        return summe;
    }
}
