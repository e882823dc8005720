package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschinenart;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A machine on a building site, with its level stated in one of several ways. */
public record Maschinenangaben(
        String id,
        @Nullable Maschinenart art,
        List<Double> messwerte,
        @Nullable Double wirkpegel,
        @Nullable Double emissionspegel,
        @Nullable @Bereich(von = 0, bis = 200) Double lwa,

        @Nullable @Bereich(von = 0.1, bis = 1e5, einheit = Einheit.METER)
        Double messabstand,

        @Bereich(von = 0.1, bis = 1e5, einheit = Einheit.METER)
        JeOrt<Double> abstand,

        @Nullable Mittelung mittelung,
        @Nullable @Bereich(von = 0, bis = 30) Double tonzuschlag,
        @Nullable Dauern betriebsdauer,

        @Nullable @Bereich(von = 0.1, bis = 500, einheit = Einheit.METER)
        Double schirmabstand,

        @Nullable @Bereich(von = 1, bis = 20_000, einheit = Einheit.HERTZ)
        Double schirmoktave,

        @Nullable Aufzeichnung messung)
        implements Stimmig {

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
                werte.stream().map(wert -> wert - abzug).toList(),
                minus(wirkpegel, abzug),
                minus(emissionspegel, abzug),
                minus(lwa, abzug),
                messabstand,
                abstand,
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
        return wirkpegel != null || emissionspegel != null;
    }

    /** With no distance at all, the level counts as measured at the Immissionsort. */
    boolean amOrtGemessen() {
        return !emission() && messabstand == null && abstand.leer();
    }

    List<Double> ganzeMesswerte() {
        return messwerte.stream().map(wert -> Dezibel.runde(wert, 0)).toList();
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        long angaben = Stream.of(wirkpegel, emissionspegel, lwa, messung)
                .filter(Objects::nonNull)
                .count();
        if (angaben + (messwerte.isEmpty() ? 0 : 1) > 1) {
            einwaende.melde(
                    "id", "Geben Sie nur eines an: „messwerte“, „messung“, „wirkpegel“, „emissionspegel“ oder „lwa“.");
        }
        if (emission() && messabstand != null) {
            einwaende.melde(
                    "messabstand",
                    "Emissionspegel und Schallleistung haben keinen Messabstand. Streichen Sie ihn"
                            + " oder geben Sie den Pegel als „wirkpegel“ an.");
        }
    }
}
