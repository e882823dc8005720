package de.pegelrecht.fall;

import de.pegelrecht.akustik.daempfung.Klima;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The method of a prognosis, and the air and ground that it reckons with. */
public record Prognose(
        @Nullable Prognoseverfahren verfahren,

        @Nullable @InRange(min = -50, max = 60, unit = Unit.DEGREE_CELSIUS)
        Double temperatur,

        @Nullable @InRange(min = 0, max = 100, unit = Unit.PER_CENT)
        Double luftfeuchte,

        @Nullable @InRange(min = 0, max = 10) Double c0,
        @Nullable Bodenfaktor boden,
        List<Bodenflaeche> bodenflaechen)
        implements SelfChecking {
    public static final Prognose KEINE = new Prognose(null, null, null, null, null, List.of());

    /** A part of the ground that differs from the rest. */
    public record Bodenflaeche(
            Umriss umriss,

            @InRange(min = 0, max = 1, unit = Unit.NONE) double g) {}

    /** The first tabulated climate that fits what the case states. */
    public Optional<Klima> klima() {
        return Klima.ALLE.stream()
                .filter(klima -> (temperatur == null || temperatur == klima.temperatur())
                        && (luftfeuchte == null || luftfeuchte == klima.luftfeuchte()))
                .findFirst();
    }

    public boolean beschreibtLuftOderBoden() {
        return temperatur != null || luftfeuchte != null || boden != null || !bodenflaechen.isEmpty();
    }

    @Override
    public void check(Objections objections) {
        if (klima().isEmpty()) {
            objections.add(
                    temperatur != null ? "temperatur" : "luftfeuchte",
                    "Für dieses Klima nennt die DIN ISO 9613-2 keine Luftabsorption. Möglich sind: "
                            + Klima.ALLE.stream()
                                    .map(klima -> klima.temperatur() + " °C bei " + klima.luftfeuchte() + " %")
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
    }
}
