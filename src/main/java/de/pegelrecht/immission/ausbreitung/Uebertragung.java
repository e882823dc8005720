package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.akustik.ausbreitung.Weg;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleSupplier;

/**
 * The levels that a source's sound power gives at one place. They are empty where it has none, or something is missing.
 *
 * @param fehlt what would be needed
 * @param vorsprung by how many dB counted events without a peak carry better from their worst point than on average
 * @param ohneHoehen the method has left the ground out for want of heights
 */
record Uebertragung(
        Optional<Double> mittel,
        Optional<Double> spitze,
        double cmet,
        Optional<Fehlend> fehlt,
        boolean ohneHoehen,
        List<Weg> wege,
        List<Weg> spitzenwege,
        DoubleSupplier vorsprung) {
    Uebertragung(
            Optional<Double> mittel,
            Optional<Double> spitze,
            double cmet,
            Optional<Fehlend> fehlt,
            boolean ohneHoehen,
            List<Weg> wege,
            List<Weg> spitzenwege) {
        this(mittel, spitze, cmet, fehlt, ohneHoehen, wege, spitzenwege, () -> 0);
    }

    /** Where it belongs in the case file, and what it is as the subject of a sentence. */
    record Fehlend(String pfad, String was) {}

    static final Uebertragung KEINE =
            new Uebertragung(Optional.empty(), Optional.empty(), 0, Optional.empty(), false, List.of(), List.of());

    static Uebertragung ohne(String pfad, String was) {
        return new Uebertragung(
                Optional.empty(),
                Optional.empty(),
                0,
                Optional.of(new Fehlend(pfad, was)),
                false,
                List.of(),
                List.of());
    }
}
