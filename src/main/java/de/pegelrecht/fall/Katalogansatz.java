package de.pegelrecht.fall;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.ergebnis.Katalogquelle;
import java.time.LocalTime;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What the catalogue gives a source beyond its ordinary keys.
 *
 * @param eingegeben the source as the case states it
 * @param spektrum A-weighted, relative to the sum; empty if unknown
 * @param bewegungen null unless it is a car park whose movements follow from rates
 * @param nurStimmen the noise is that of voices alone
 * @param leistungBindet a permit can hold the operator to its sound power, as with a device and unlike with guests
 * @param umfang its kind, quantities and choices in the words of a permit
 */
public record Katalogansatz(
        Quelle eingegeben,
        Katalogquelle nachweis,
        Map<Oktave, Double> spektrum,
        @Nullable Parkbewegungen bewegungen,
        boolean nurStimmen,
        boolean leistungBindet,
        List<String> umfang) {
    /** The values that the source has with the catalogue's help; {@code lwa1h} is null where the catalogue gives none. */
    public record Werte(
            @Nullable Zeitpegel lwa,
            @Nullable Double lwa1h,
            @Nullable Pegelangabe lwaMax,
            @Nullable Double ki,
            @Nullable Double kt,
            @Nullable Double hoehe,
            List<Betriebszeit> betrieb) {}

    /** The source with these values and this record of how they came about. */
    public Quelle quelle(Werte werte) {
        Quelle alt = eingegeben;
        Ausdehnung wo = alt.ausdehnung();
        return new Quelle(
                alt.id(),
                requireNonNull(alt.katalog()).mit(this),
                alt.laeq(),
                alt.lafmax(),
                alt.lafteq(),
                werte.lwa(),
                werte.lwaMax(),
                alt.bauteil(),
                werte.lwa1h() == null
                        ? alt.leistungsangaben()
                        : new Leistungsangaben(Map.of(), null, null, werte.lwa1h(), null, null),
                alt.gemessen(),
                alt.aufstellung(),
                alt.k0(),
                alt.di(),
                alt.bewuchs(),
                alt.bebauung(),
                new Ausdehnung(wo.lage(), wo.linie(), wo.umriss(), werte.hoehe()),
                alt.abstand(),
                werte.ki(),
                werte.kt(),
                alt.cmet(),
                alt.gleichzeitig(),
                alt.selten(),
                alt.termine(),
                werte.betrieb(),
                alt.messung());
    }

    /** The source that it has made, with other movements. */
    public Quelle mit(Quelle quelle, Parkbewegungen andere) {
        return new Katalogansatz(eingegeben, nachweis, spektrum, andere, nurStimmen, leistungBindet, umfang)
                .quelle(new Werte(
                        quelle.lwa(),
                        quelle.leistungsangaben().lwa1h(),
                        quelle.lwaMax(),
                        quelle.ki(),
                        quelle.kt(),
                        quelle.ausdehnung().hoehe(),
                        quelle.betrieb()));
    }

    /** Any source as it is under a night that begins then. */
    public static Quelle beiNachtAb(@Nullable LocalTime beginn, Quelle quelle) {
        Katalogansatz ansatz = quelle.ansatz().orElse(null);
        if (beginn == null || ansatz == null || ansatz.bewegungen == null) {
            return quelle;
        }
        return ansatz.mit(
                quelle,
                ansatz.bewegungen.beiNachtAb(
                        beginn, Betriebszeit.plan(quelle.zeiten()).fenster()));
    }

    /** The surcharge for impulses is the catalogue's. */
    public boolean gibtKi() {
        return eingegeben.ki() == null && nachweis.ki() != null;
    }

    /** The surcharge for tones is the catalogue's. */
    public boolean gibtKt() {
        return eingegeben.kt() == null && nachweis.kt() != null;
    }

    Map<Oktave, Double> spektrum(double schallleistung) {
        Map<Oktave, Double> pegel = new EnumMap<>(Oktave.class);
        spektrum.forEach((oktave, db) -> pegel.put(oktave, schallleistung + db));
        return pegel;
    }
}
