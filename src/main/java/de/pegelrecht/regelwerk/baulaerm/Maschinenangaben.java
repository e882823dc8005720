package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Aufstellung;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.RefusedKey;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschinenart;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A machine on a building site, with its level stated in one of several ways.
 *
 * @param anzahl so many alike; every level is that of one of them
 * @param phasen the building phases in which it runs; all if it names none
 */
@RefusedKey(
        key = "katalog",
        message =
                "Der Katalog enthält keine Baumaschinen und gilt nur für Anlagen und Sportanlagen. Streichen Sie „katalog“, und nennen Sie die Schallleistung aus dem Datenblatt unter „lwa“.")
public record Maschinenangaben(
        String id,
        @Nullable Maschinenart art,

        @Nullable @InRange(min = 1, max = 100, unit = Unit.NONE)
        Integer anzahl,

        List<String> phasen,
        List<Double> messwerte,
        JeOrt<Pegelangabe> wirkpegel,
        @Nullable Double emissionspegel,
        @Nullable @InRange(min = 0, max = 200) Double lwa,
        @Nullable @InRange(min = 0, max = 200) Pegelangabe lwaMax,
        @Nullable @InRange(min = 0, max = 30) Double ki,

        @Nullable @InRange(min = 0.1, max = 1e5, unit = Unit.METRE)
        Double messabstand,

        @InRange(min = 0.1, max = 1e5, unit = Unit.METRE) JeOrt<Double> abstand,

        @Embedded Ausdehnung ausdehnung,
        @Nullable Aufstellung aufstellung,
        @InRange(min = 0, max = 40) JeOrt<Double> abschirmung,

        @Nullable Mittelung mittelung,
        @Nullable @InRange(min = 0, max = 30) Double tonzuschlag,
        @Nullable Dauern betriebsdauer,

        @Nullable @InRange(min = 0.1, max = 500, unit = Unit.METRE)
        Double schirmabstand,

        @Nullable @InRange(min = 1, max = 20_000, unit = Unit.HERTZ)
        Double schirmoktave,

        @Nullable Aufzeichnung messung)
        implements SelfChecking {

    Maschinenangaben mitMesswerten(List<Double> werte) {
        return mit(werte, 0, betriebsdauer);
    }

    Maschinenangaben nach(Abwandlung abwandlung) {

        Dauern dauern = betriebsdauer;
        if (dauern != null
                && abwandlung instanceof Abwandlung.Kuerzer kuerzer
                && kuerzer.quelle().equals(id)) {
            Duration neu = Duration.ofSeconds(Math.round(kuerzer.sekunden()));
            dauern = kuerzer.zeit() == Zeit.TAG ? new Dauern(neu, dauern.nacht()) : new Dauern(dauern.tag(), neu);
        }
        return mit(messwerte, abwandlung.abzug(id), dauern);
    }

    private Maschinenangaben mit(List<Double> werte, double abzug, @Nullable Dauern dauern) {
        return new Maschinenangaben(
                id,
                art,
                anzahl,
                phasen,
                werte.stream().map(wert -> wert - abzug).toList(),
                wirkpegel.map(pegel -> new Pegelangabe(pegel.wert() - abzug)),
                minus(emissionspegel, abzug),
                minus(lwa, abzug),
                lwaMax == null ? null : new Pegelangabe(lwaMax.wert() - abzug),
                ki,
                messabstand,
                abstand,
                ausdehnung,
                aufstellung,
                abschirmung,
                mittelung,
                tonzuschlag,
                dauern,
                schirmabstand,
                schirmoktave,
                messung);
    }

    private static @Nullable Double minus(@Nullable Double pegel, double abzug) {
        return pegel == null ? null : pegel - abzug;
    }

    /** How Messwerte are averaged. */
    public enum Mittelung {
        ENERGETISCH,
        ARITHMETISCH
    }

    /** The average daily running time by day and by night; a missing one is unknown. */
    public record Dauern(@Nullable Duration tag, @Nullable Duration nacht) {}

    Optional<Double> stunden(Zeit zeit) {
        return Optional.ofNullable(betriebsdauer)
                .map(dauern -> zeit == Zeit.TAG ? dauern.tag() : dauern.nacht())
                .map(dauer -> dauer.toMillis() / 1000.0 / Zeitspanne.STUNDE);
    }

    /** The level is referred to the standard distance instead of measured somewhere. */
    boolean emission() {
        return emissionspegel != null || lwa != null;
    }

    /** These two levels already hold any surcharge for tones. */
    boolean enthaeltToene() {
        return !wirkpegel.leer() || emissionspegel != null;
    }

    /** With no distance at all, the level counts as measured at the Immissionsort. */
    boolean amOrtGemessen() {
        return !emission() && messabstand == null && abstand.leer() && !verortet();
    }

    boolean hatPegel() {
        return emission() || !wirkpegel.leer() || !messwerte.isEmpty() || messung != null;
    }

    /** The case states its Wirkpegel for each place. */
    boolean jeOrt() {
        return !wirkpegel.werte().isEmpty();
    }

    boolean verortet() {
        return !ausdehnung.leer();
    }

    /** False if it names distances or levels for other places only. */
    boolean erreicht(String ort) {
        return jeOrt()
                ? hoerbareWirkpegel().fuer(ort).isPresent()
                : abstand.leer() || abstand.fuer(ort).isPresent();
    }

    /** The case says that it is not heard there. */
    boolean unhoerbar(String ort) {
        return wirkpegel.fuer(ort).filter(Pegelangabe::keine).isPresent();
    }

    /** Without the places at which it is not heard. */
    JeOrt<Double> hoerbareWirkpegel() {
        JeOrt<Double> alle = wirkpegel.map(Pegelangabe::wert);
        Map<String, Double> werte = new LinkedHashMap<>(alle.werte());
        werte.keySet().removeIf(this::unhoerbar);
        return new JeOrt<>(werte, alle.ueberall());
    }

    int zahl() {
        return requireNonNullElse(anzahl, 1);
    }

    /** It runs at this time, or may. */
    boolean laeuft(Zeit zeit) {
        return stunden(zeit).orElse(1.0) > 0;
    }

    /** Empty for a machine without peaks too. */
    Optional<Double> spitzenleistung() {
        return Optional.ofNullable(lwaMax).filter(pegel -> !pegel.keine()).map(Pegelangabe::wert);
    }

    /** It has keys that only a forecast needs. */
    boolean mitPrognose() {
        return Stream.of(anzahl, lwaMax, ki, aufstellung).anyMatch(Objects::nonNull)
                || jeOrt()
                || verortet()
                || !abschirmung.leer();
    }

    /** For what only needs its place. */
    Quelle ohneLeistung() {
        return Quelle.nurLeistung(id, ausdehnung, aufstellung, Optional.empty(), Optional.empty());
    }

    List<Double> ganzeMesswerte() {
        return messwerte.stream().map(wert -> Dezibel.runde(wert, 0)).toList();
    }

    @Override
    public void check(Objections objections) {
        Baustelleneinwaende.pruefe(this, objections);
    }
}
