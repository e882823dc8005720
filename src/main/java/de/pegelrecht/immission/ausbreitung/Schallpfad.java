package de.pegelrecht.immission.ausbreitung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A source's levels at one Immissionsort while it runs: as stated, or from its sound power. {@code quelle} has the levels that follow from measurements or an expert's attenuation; {@code angaben} is as in the case. */
public record Schallpfad(
        Schallquelle fakt,
        Quelle quelle,
        Quelle angaben,
        Ort ort,
        Uebertragung uebertragung,
        Herkunft ausLeistung,
        @Nullable Double abweichung) {
    Schallpfad(
            Schallquelle fakt,
            Quelle quelle,
            Quelle angaben,
            Ort ort,
            Uebertragung uebertragung,
            Herkunft ausLeistung) {
        this(fakt, quelle, angaben, ort, uebertragung, ausLeistung, null);
    }

    /** A measurement has shown its mean sound power to lie so far above that of the case. */
    public Schallpfad gemessenMit(double dezibel) {
        return new Schallpfad(fakt, quelle, angaben, ort, uebertragung, ausLeistung, dezibel);
    }

    private double berichtigt(double pegel) {
        return abweichung == null ? pegel : pegel + abweichung;
    }

    public Herkunft herkunft() {
        return fakt.ausSchallleistung() ? ausLeistung : Herkunft.QUELLENPEGEL;
    }

    public Optional<Double> laeq() {
        return pegel(quelle.laeq(), uebertragung.mittel().map(this::berichtigt), quelle::schallleistung);
    }

    /** The sound power, if the level here is computed from it. */
    public Optional<Double> schallleistung(Zeit zeit) {
        return quelle.laeq().fuer(ort.id()).isPresent()
                ? Optional.empty()
                : quelle.schallleistung().flatMap(pegel -> versatz(zeit).map(db -> berichtigt(pegel.wert()) + db));
    }

    /** For counted events: the peak that 0 dB of sound power would give here, where the mean gives {@code laeq}. */
    public Optional<Double> spitzeJeLeistung(double laeq, Zeit zeit) {
        return schallleistung(zeit)
                .filter(leistung -> quelle.vorgaengeJeStunde() > 0)
                .map(leistung -> laeq - leistung + uebertragung.vorsprung().getAsDouble())
                .filter(Double::isFinite);
    }

    /** Of a stated and a computed peak, the higher. */
    public Optional<Double> lafmax() {
        return pegel(quelle.lafmax(), uebertragung.spitze(), () -> Optional.ofNullable(quelle.lwaMax()))
                .map(pegel -> pegel == Dezibel.STILLE
                        ? pegel
                        : Math.max(pegel, uebertragung.spitze().orElse(pegel)));
    }

    /** Notes its ways as those of one row. */
    public void notiere(Pruefpunkt punkt, Rechenprotokoll protokoll) {
        boolean spitze = punkt.groesse() == Groesse.SPITZENPEGEL;
        protokoll.notiere(
                ort.id(),
                fakt.id(),
                punkt.groesse(),
                punkt.zeit(),
                spitze ? uebertragung.spitzenwege() : uebertragung.wege(),
                spitze ? 0 : versatz(punkt.zeit()).orElse(0.0));
    }

    /** From C0 and the geometry; none for a measured level. */
    public double berechnetesCmet() {
        return quelle.hatSchallleistung() ? uebertragung.cmet() : 0;
    }

    /** Its sound power follows from something that only its regulation knows. */
    public boolean parkplatz() {
        return quelle.hatSchallleistung() && !angaben.hatSchallleistung();
    }

    public boolean gemessen() {
        return abweichung != null
                ? !Boolean.FALSE.equals(angaben.gemessen())
                : angaben.giltAlsGemessen() && !parkplatz();
    }

    /** By how much its sound power at this time lies above the highest; empty if the case leaves that time out. */
    public Optional<Double> versatz(Zeit zeit) {
        if (fehlendeBewegungen(zeit).isPresent()) {
            return Optional.empty();
        }
        return angaben.lwa() == null ? Optional.of(0.0) : angaben.lwa().versatz(zeit);
    }

    private Optional<String> fehlendeBewegungen(Zeit zeit) {
        return angaben.ansatz().map(Katalogansatz::bewegungen).flatMap(bewegungen -> bewegungen.fehlt(zeit));
    }

    /** The surcharge for impulses from the Taktmaximal-Mittelungspegel, where the source has one here. */
    public Optional<Double> gemessenerImpulszuschlag() {
        return quelle.lafteq()
                .fuer(ort.id())
                .filter(takt -> !takt.keine())
                .flatMap(takt -> laeq().filter(laeq -> laeq != Dezibel.STILLE).map(laeq -> takt.wert() - laeq));
    }

    /** A stated peak sound power that cannot be turned into a level here. */
    public Optional<Luecke> spitzenluecke(Pruefpunkt punkt) {
        if (quelle.lwaMax() == null || lafmax().isPresent()) {
            return Optional.empty();
        }
        return ort.innen() ? luecke(punkt, fakt.pfad("lafmax." + ort.id()), "der Spitzenpegel") : ohneAbstand(punkt);
    }

    /** What keeps the source's share from being known, if anything. */
    public Optional<Luecke> luecke(Pruefpunkt punkt) {
        Optional<String> bewegungen = fehlendeBewegungen(punkt.zeit());
        if (bewegungen.isPresent()) {
            return Optional.of(new Luecke(
                    punkt,
                    fakt.pfad("katalog." + bewegungen.get()),
                    "die Zahl der Bewegungen der " + fakt.text() + " "
                            + punkt.zeit().text()));
        }
        if (versatz(punkt.zeit()).isEmpty()) {
            return Optional.of(new Luecke(
                    punkt,
                    fakt.pfad("lwa." + Spelling.ofConstant(punkt.zeit())),
                    "die Schallleistung der " + fakt.text() + " " + punkt.zeit().text()));
        }
        Optional<Double> laeq = laeq();
        if (laeq.isEmpty() && quelle.hatSchallleistung() && !ort.innen()) {
            return ohneAbstand(punkt);
        }
        if (laeq.isEmpty()) {
            return luecke(punkt, fakt.pfad("laeq." + ort.id()), "der Mittelungspegel");
        }
        boolean impulseUnbekannt = laeq.get() != Dezibel.STILLE
                && fakt.impulseGemessen()
                && quelle.lafteq().fuer(ort.id()).isEmpty()
                && quelle.ki() == null;
        return impulseUnbekannt
                ? luecke(punkt, fakt.pfad("lafteq." + ort.id()), "der Taktmaximal-Mittelungspegel")
                : Optional.empty();
    }

    private Optional<Luecke> ohneAbstand(Pruefpunkt punkt) {
        return uebertragung.fehlt().map(fehlt -> new Luecke(punkt, fehlt.pfad(), fehlt.was()));
    }

    private Optional<Luecke> luecke(Pruefpunkt punkt, String pfad, String was) {
        return Optional.of(new Luecke(
                punkt, pfad, was + " der " + fakt.text() + " für den Immissionsort " + German.quote(ort.id())));
    }

    private Optional<Double> pegel(
            JeOrt<Pegelangabe> amOrt, Optional<Double> berechnet, Supplier<Optional<Pegelangabe>> leistung) {
        return amOrt.fuer(ort.id())
                .map(Pegelangabe::wert)
                .or(() -> berechnet)
                .or(() -> leistung.get().filter(Pegelangabe::keine).map(Pegelangabe::wert));
    }
}
