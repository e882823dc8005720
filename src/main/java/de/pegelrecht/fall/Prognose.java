package de.pegelrecht.fall;

import de.pegelrecht.akustik.daempfung.Klima;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The method of a prognosis, and the air and ground that it reckons with. */
public record Prognose(
        @Nullable Prognoseverfahren verfahren,

        @Nullable @Bereich(von = -50, bis = 60, einheit = Einheit.GRAD_CELSIUS)
        Double temperatur,

        @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
        Double luftfeuchte,

        @Nullable @Bereich(von = 0, bis = 10) Double c0,
        @Nullable Bodenfaktor boden,
        List<Bodenflaeche> bodenflaechen)
        implements Stimmig {
    public static final Prognose KEINE = new Prognose(null, null, null, null, null, List.of());

    /** A part of the ground that differs from the rest. */
    public record Bodenflaeche(
            Umriss umriss,

            @Bereich(von = 0, bis = 1, einheit = Einheit.OHNE)
            double g) {}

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
    public void pruefe(Einwaende einwaende) {
        if (klima().isEmpty()) {
            einwaende.melde(
                    temperatur != null ? "temperatur" : "luftfeuchte",
                    "Für dieses Klima nennt die DIN ISO 9613-2 keine Luftabsorption. Möglich sind: "
                            + Klima.ALLE.stream()
                                    .map(klima -> klima.temperatur() + " °C bei " + klima.luftfeuchte() + " %")
                                    .collect(Collectors.joining(", "))
                            + ".");
        }
    }
}
