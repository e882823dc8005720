package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A part of a building's shell that radiates the noise of the room behind it.
 *
 * @param innenpegelOktav unweighted, by the octave's frequency
 */
public record Bauteil(
        @Nullable @Bereich(von = 0, bis = 160) Double innenpegel,
        @Nullable Raum raum,

        @Bereich(von = 0.001, bis = 1e6, einheit = Einheit.QUADRATMETER)
        double flaeche,

        @Nullable @Bereich(von = 0, bis = 100) Double schalldaemmmass,
        @Bereich(von = 0, bis = 160) Map<String, Pegelangabe> innenpegelOktav,
        @Bereich(von = 0, bis = 100) Map<String, Double> schalldaemmmassOktav)
        implements Stimmig {

    /** A room whose level follows from the sound power in it. */
    public record Raum(
            @Bereich(von = 0, bis = 200) double lwa,

            @Nullable @Bereich(von = 0.1, bis = 1e6, einheit = Einheit.QUADRATMETER)
            Double absorptionsflaeche,

            @Nullable @Bereich(von = 0.05, bis = 60, einheit = Einheit.SEKUNDEN)
            Double nachhallzeit,

            @Nullable @Bereich(von = 1, bis = 1e7, einheit = Einheit.KUBIKMETER)
            Double volumen)
            implements Stimmig {
        double innenpegel() {
            return absorptionsflaeche != null
                    ? Freifeld.innenpegel(lwa, absorptionsflaeche)
                    : Freifeld.innenpegel(lwa, requireNonNull(nachhallzeit), requireNonNull(volumen));
        }

        @Override
        public void pruefe(Einwaende einwaende) {
            if ((absorptionsflaeche != null) == (nachhallzeit != null && volumen != null)) {
                einwaende.melde(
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

    private void pruefeOktaven(Einwaende einwaende) {
        Leistungsangaben.pruefeOktaven("innenpegel_oktav", innenpegelOktav.keySet(), einwaende);
        if (schalldaemmmassOktav.isEmpty() ? !offen() : schalldaemmmass != null) {
            einwaende.melde(
                    "schalldaemmmass_oktav",
                    "Zu „innenpegel_oktav“ gehört „schalldaemmmass_oktav“ statt „schalldaemmmass“. Nur eine Öffnung hat „schalldaemmmass: 0“.");
        } else if (!offen()
                && (daemmung().size() < schalldaemmmassOktav.size()
                        || !daemmung()
                                .keySet()
                                .containsAll(Leistungsangaben.bewertet(innenpegelOktav)
                                        .keySet()))) {
            einwaende.melde(
                    "schalldaemmmass_oktav",
                    "Nennen Sie das Schalldämm-Maß je einmal für jede Oktave des Innenpegels, etwa {63: 12, 125: 16, …}.");
        }
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (inOktaven()) {
            pruefeOktaven(einwaende);
        } else if (!schalldaemmmassOktav.isEmpty()) {
            einwaende.melde(
                    "schalldaemmmass_oktav",
                    "Für ein Schalldämm-Maß je Oktave braucht es auch den Innenpegel je Oktave. Ergänzen Sie „innenpegel_oktav“, oder nennen Sie „schalldaemmmass“.");
        } else if (schalldaemmmass == null) {
            einwaende.melde("schalldaemmmass", "Die Angabe „schalldaemmmass“ fehlt. Für eine Öffnung ist sie 0.");
        }
        if ((innenpegel == null ? 0 : 1) + (raum == null ? 0 : 1) + (inOktaven() ? 1 : 0) != 1) {
            einwaende.melde("innenpegel", "Geben Sie entweder „innenpegel“ oder „raum“ an, oder „innenpegel_oktav“.");
        }
    }
}
