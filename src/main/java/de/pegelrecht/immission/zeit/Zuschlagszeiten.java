package de.pegelrecht.immission.zeit;

import java.util.List;

/** Stretches of an ordinary week that carry a surcharge in dB, by day. */
public record Zuschlagszeiten(List<Sonderzeit> zeiten, double dezibel) {
    public static final Zuschlagszeiten KEINE = new Zuschlagszeiten(List.of(), 0);
}
