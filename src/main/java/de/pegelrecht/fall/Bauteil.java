package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a building's shell that radiates the noise of the room behind it.
 *
 * @param innenpegelOktav unweighted, by the octave's frequency
 */
public record Bauteil(
        @Nullable @InRange(min = 0, max = 160) Double innenpegel,
        @Nullable Raum raum,

        @InRange(min = 0.001, max = 1e6, unit = Unit.SQUARE_METRE)
        double flaeche,

        @Nullable @InRange(min = 0, max = 100) Double schalldaemmmass,
        @InRange(min = 0, max = 160) Map<String, Pegelangabe> innenpegelOktav,
        @InRange(min = 0, max = 100) Map<String, Double> schalldaemmmassOktav)
        implements SelfChecking {

    /** A room whose level follows from the sound power in it. */
    public record Raum(
            @InRange(min = 0, max = 200) double lwa,

            @Nullable @InRange(min = 0.1, max = 1e6, unit = Unit.SQUARE_METRE)
            Double absorptionsflaeche,

            @Nullable @InRange(min = 0.05, max = 60, unit = Unit.SECOND)
            Double nachhallzeit,

            @Nullable @InRange(min = 1, max = 1e7, unit = Unit.CUBIC_METRE)
            Double volumen)
            implements SelfChecking {
        double innenpegel() {
            return absorptionsflaeche != null
                    ? Freifeld.innenpegel(lwa, absorptionsflaeche)
                    : Freifeld.innenpegel(lwa, requireNonNull(nachhallzeit), requireNonNull(volumen));
        }

        @Override
        public void check(Objections objections) {
            if ((absorptionsflaeche != null) == (nachhallzeit != null && volumen != null)) {
                objections.add(
                        "absorptionsflaeche",
                        "Geben Sie entweder „absorptionsflaeche“ an oder „nachhallzeit“ und „volumen“.");
            }
        }
    }

    public boolean inOktaven() {
        return !innenpegelOktav.isEmpty();
    }

    public boolean offen() {
        return schalldaemmmass != null && schalldaemmmass == 0;
    }

    public double schallleistung() {
        return inOktaven()
                ? Dezibel.summeVon(spektrum().values(), pegel -> pegel)
                : Freifeld.bauteil(pegelDahinter(), requireNonNullElse(schalldaemmmass, 0.0), flaeche);
    }

    /** The A-weighted sound power by octave; empty without a spectrum. */
    Map<Oktave, Double> spektrum() {
        Map<Oktave, Double> daemmung = daemmung();
        Map<Oktave, Double> spektrum = Leistungsangaben.bewertet(innenpegelOktav);
        spektrum.replaceAll(
                (oktave, innen) -> Freifeld.bauteilJeOktave(innen, daemmung.getOrDefault(oktave, 0.0), flaeche));
        return spektrum;
    }

    /** By octave; empty for an opening, and without a spectrum. */
    public Map<Oktave, Double> daemmung() {
        Map<Oktave, Double> daemmung = new EnumMap<>(Oktave.class);
        schalldaemmmassOktav.forEach(
                (name, db) -> Leistungsangaben.oktave(name).ifPresent(oktave -> daemmung.put(oktave, db)));
        return daemmung;
    }

    /** A-weighted. */
    public double pegelDahinter() {
        if (inOktaven()) {
            return Dezibel.summeVon(Leistungsangaben.bewertet(innenpegelOktav).values(), pegel -> pegel);
        }
        return raum != null ? raum.innenpegel() : requireNonNull(innenpegel);
    }

    private void pruefeOktaven(Objections objections) {
        Leistungsangaben.pruefeOktaven("innenpegel_oktav", innenpegelOktav.keySet(), objections);
        if (schalldaemmmassOktav.isEmpty() ? !offen() : schalldaemmmass != null) {
            objections.add(
                    "schalldaemmmass_oktav",
                    "Zu „innenpegel_oktav“ gehört „schalldaemmmass_oktav“ statt „schalldaemmmass“. Nur eine Öffnung hat „schalldaemmmass: 0“.");
        } else if (!offen()
                && (daemmung().size() < schalldaemmmassOktav.size()
                        || !daemmung()
                                .keySet()
                                .containsAll(Leistungsangaben.bewertet(innenpegelOktav)
                                        .keySet()))) {
            objections.add(
                    "schalldaemmmass_oktav",
                    "Nennen Sie das Schalldämm-Maß je einmal für jede Oktave des Innenpegels, etwa {63: 12, 125: 16, …}.");
        }
    }

    @Override
    public void check(Objections objections) {
        if (inOktaven()) {
            pruefeOktaven(objections);
        } else if (!schalldaemmmassOktav.isEmpty()) {
            objections.add(
                    "schalldaemmmass_oktav",
                    "Für ein Schalldämm-Maß je Oktave braucht es auch den Innenpegel je Oktave. Ergänzen Sie „innenpegel_oktav“, oder nennen Sie „schalldaemmmass“.");
        } else if (schalldaemmmass == null) {
            objections.add("schalldaemmmass", "Die Angabe „schalldaemmmass“ fehlt. Für eine Öffnung ist sie 0.");
        }
        if ((innenpegel == null ? 0 : 1) + (raum == null ? 0 : 1) + (inOktaven() ? 1 : 0) != 1) {
            objections.add("innenpegel", "Geben Sie entweder „innenpegel“ oder „raum“ an, oder „innenpegel_oktav“.");
        }
    }
}
