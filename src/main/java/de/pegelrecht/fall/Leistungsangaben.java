package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to state a sound power other than as one figure.
 *
 * @param lwOktav unweighted, by the octave's frequency
 * @param lwa1h that of one event, averaged over an hour
 * @param fahrtenJeStunde multiplies {@code lwaJeM}, which then is that of one trip an hour
 */
public record Leistungsangaben(
        @InRange(min = -30, max = 200) Map<String, Pegelangabe> lwOktav,
        @Nullable @InRange(min = 0, max = 150) Double lwaJeM,
        @Nullable @InRange(min = 0, max = 150) Double lwaJeM2,
        @Nullable @InRange(min = 0, max = 200) Double lwa1h,

        @Nullable @InRange(min = 0.001, max = 10_000, unit = Unit.NONE)
        Double fahrtenJeStunde,

        @Nullable Huellflaeche lwaMessung)
        implements SelfChecking {
    public static final Leistungsangaben KEINE = new Leistungsangaben(Map.of(), null, null, null, null, null);

    private static final Map<String, Oktave> OKTAVEN = Stream.of(Oktave.values())
            .collect(Collectors.toMap(eine -> Integer.toString(eine.frequenz()), eine -> eine));

    /** The A-weighted sound power by octave; empty without a spectrum. */
    Map<Oktave, Double> spektrum() {
        return bewertet(lwOktav);
    }

    static Map<Oktave, Double> bewertet(Map<String, Pegelangabe> unbewertet) {
        Map<Oktave, Double> spektrum = new EnumMap<>(Oktave.class);
        unbewertet.forEach((name, pegel) -> oktave(name)
                .filter(eine -> !pegel.keine())
                .ifPresent(eine -> spektrum.put(eine, pegel.wert() + eine.bewertung())));
        return spektrum;
    }

    /** The C-weighted less the A-weighted sound power; empty without a spectrum. */
    static Optional<Double> differenzCzuA(Map<Oktave, Double> spektrum) {
        double a = Dezibel.summeVon(spektrum.values(), pegel -> pegel);
        double c = Dezibel.summeVon(
                spektrum.entrySet(),
                band -> band.getValue()
                        - band.getKey().bewertung()
                        + band.getKey().bewertungC());
        return spektrum.isEmpty() ? Optional.empty() : Optional.of(Dezibel.bereinigt(c - a));
    }

    int anzahl() {
        return (lwOktav.isEmpty() ? 0 : 1)
                + (lwaJeM == null ? 0 : 1)
                + (lwaJeM2 == null ? 0 : 1)
                + (lwa1h == null ? 0 : 1)
                + (lwaMessung == null ? 0 : 1);
    }

    Optional<Double> gesamt(Ausdehnung ausdehnung) {
        if (lwaMessung != null) {
            return Optional.of(lwaMessung.schallleistung());
        }
        if (lwaJeM != null) {
            return Optional.ofNullable(ausdehnung.linie())
                    .map(linie -> lwaJeM + Dezibel.pegel(linie.laenge() * requireNonNullElse(fahrtenJeStunde, 1.0)));
        }
        if (lwaJeM2 != null) {
            return Optional.ofNullable(ausdehnung.umriss())
                    .map(umriss -> lwaJeM2 + Dezibel.pegel(umriss.polygon().getArea()));
        }
        return lwOktav.isEmpty()
                ? Optional.ofNullable(lwa1h)
                : Optional.of(Dezibel.summeVon(spektrum().values(), pegel -> pegel));
    }

    @Override
    public void check(Objections objections) {
        if (fahrtenJeStunde != null && lwaJeM == null) {
            objections.add(
                    "fahrten_je_stunde",
                    "Die Fahrten vervielfachen „lwa_je_m“. Ergänzen Sie den Wert für eine Fahrt je Stunde.");
        }
        pruefeOktaven("lw_oktav", lwOktav.keySet(), objections);
    }

    static void pruefeOktaven(String schluessel, Set<String> namen, Objections objections) {
        Set<Oktave> genannt =
                namen.stream().flatMap(name -> oktave(name).stream()).collect(Collectors.toSet());
        if (!namen.isEmpty()
                && (genannt.size() < namen.size()
                        || !genannt.containsAll(EnumSet.range(Oktave.HZ_63, Oktave.HZ_4000)))) {
            objections.add(
                    schluessel,
                    "Ein Spektrum nennt je einmal die Oktaven 63, 125, 250, 500, 1000, 2000 und 4000, bei Bedarf auch 8000. Schreiben Sie „keine“ für eine Oktave ohne Schall.");
        }
    }

    /** By its frequency, as a case writes it. */
    public static Optional<Oktave> oktave(String name) {
        return Optional.ofNullable(
                OKTAVEN.get(name.toLowerCase(Locale.ROOT).replace("hz", "").strip()));
    }
}
