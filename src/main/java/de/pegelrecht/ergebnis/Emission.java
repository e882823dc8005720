package de.pegelrecht.ergebnis;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a part of a route radiates from one height, A-weighted.
 *
 * @param bisher in the state before the project
 * @param von with {@code bis} the metres along its line; null if it has none, or is not divided
 * @param merkmale what holds there, such as the kind of track
 * @param hoehe above the top of the rail or the road
 * @param jeMeter {@code pegel} is the sound power per metre, and not that of the whole source
 * @param oktaven the same from 63 Hz to 8 kHz; empty for a road or a car park
 */
public record Emission(
        String quelle,
        boolean bisher,
        @Nullable Double von,
        @Nullable Double bis,
        List<String> merkmale,
        Zeit zeit,
        double hoehe,
        boolean jeMeter,
        double pegel,
        List<Double> oktaven) {}
