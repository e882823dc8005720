package de.pegelrecht.fall;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.text.German;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A source of an installation or a sports facility: its level at each Immissionsort, or its sound power.
 *
 * @param gemessen whether its level or sound power was measured; see {@link #giltAlsGemessen}
 * @param termine the days of the rare event that it belongs to, where they are not all those of the case
 */
public record Quelle(
        String id,
        @Nullable Katalogangabe katalog,
        JeOrt<Pegelangabe> laeq,
        JeOrt<Pegelangabe> lafmax,
        JeOrt<Pegelangabe> lafteq,
        @Nullable @InRange(min = 0, max = 200) Zeitpegel lwa,
        @Nullable @InRange(min = 0, max = 200) Pegelangabe lwaMax,
        @Nullable Bauteil bauteil,
        @Embedded Leistungsangaben leistungsangaben,
        @Nullable Boolean gemessen,
        @Nullable Aufstellung aufstellung,
        @Nullable @InRange(min = 0, max = 12) Double k0,
        @InRange(min = -40, max = 40) JeOrt<Double> di,
        @InRange(min = 0, max = 20) JeOrt<Double> bewuchs,
        @InRange(min = 0, max = 20) JeOrt<Double> bebauung,
        @Embedded Ausdehnung ausdehnung,

        @InRange(min = Raumpunkt.KLEINSTER_ABSTAND, max = 1e5, unit = Unit.METRE)
        JeOrt<Double> abstand,

        @Nullable @InRange(min = 0, max = 30) Double ki,
        @Nullable @InRange(min = 0, max = 30) Double kt,
        @InRange(min = 0, max = 10) JeOrt<Double> cmet,
        @Nullable String gleichzeitig,
        boolean selten,
        List<LocalDate> termine,
        List<Betriebszeit> betrieb,
        List<Kurzmessung> messung)
        implements SelfChecking {

    static final double GROESSTER_ABSTAND = 1e5;

    public Quelle {
        selten = selten || !termine.isEmpty();
    }

    /** Without stated times the source is taken to run without a break, which is the loudest case. */
    public List<Betriebszeit> zeiten() {
        return betrieb.isEmpty() ? List.of(Betriebszeit.IMMER) : betrieb;
    }

    /** The number of events an hour that its sound power holds; 0 if it counts none. */
    public double vorgaengeJeStunde() {
        boolean gezaehlt = leistungsangaben.lwa1h() != null
                || (leistungsangaben.lwaJeM() != null && betrieb.stream().anyMatch(zeit -> zeit.anzahl() != null));
        return requireNonNullElse(leistungsangaben.fahrtenJeStunde(), gezaehlt ? 1.0 : 0.0);
    }

    /** In a case that rests on a measurement, a level at the place is taken to be measured and a sound power is not. */
    public boolean giltAlsGemessen() {
        return requireNonNullElse(gemessen, !hatSchallleistung());
    }

    /** The mean sound power of all of it, however the case states it; of several, the highest. */
    public Optional<Pegelangabe> schallleistung() {
        if (bauteil != null) {
            return Optional.of(new Pegelangabe(bauteil.schallleistung()));
        }
        return Optional.ofNullable(lwa)
                .map(Zeitpegel::hoechster)
                .or(() -> leistungsangaben.gesamt(ausdehnung).map(Pegelangabe::new));
    }

    /** The A-weighted sound power by octave; empty without a spectrum. */
    public Map<Oktave, Double> spektrum() {
        if (ansatz().filter(einer -> !einer.spektrum().isEmpty()).isPresent()) {
            return schallleistung()
                    .filter(pegel -> !pegel.keine())
                    .map(pegel -> ansatz().orElseThrow().spektrum(pegel.wert()))
                    .orElse(Map.of());
        }
        return bauteil != null ? bauteil.spektrum() : leistungsangaben.spektrum();
    }

    /** What the catalogue has given it. */
    public Optional<Katalogansatz> ansatz() {
        return Optional.ofNullable(katalog).map(Katalogangabe::ansatz);
    }

    public boolean hatSpektrum() {
        return bauteil != null
                ? bauteil.inOktaven()
                : !leistungsangaben.lwOktav().isEmpty()
                        || ansatz().filter(einer -> !einer.spektrum().isEmpty()).isPresent();
    }

    /** The C-weighted less the A-weighted sound power; empty without a spectrum. */
    public Optional<Double> differenzCzuA() {
        return Leistungsangaben.differenzCzuA(spektrum());
    }

    /** The same source with these levels at the Immissionsorte. */
    public Quelle mitPegeln(JeOrt<Pegelangabe> mittel, JeOrt<Pegelangabe> spitze, JeOrt<Pegelangabe> takt) {
        return mit(mittel, spitze, takt, lwa, lwaMax, false);
    }

    /** The same source with these sound powers and no other. */
    public Quelle mitLeistung(@Nullable Pegelangabe leistung, @Nullable Pegelangabe hoechste) {
        return mit(laeq, lafmax, lafteq, leistung == null ? null : new Zeitpegel(leistung), hoechste, true);
    }

    public Quelle ohneSpitze() {
        return mit(laeq, lafmax, lafteq, lwa, null, false);
    }

    /** The same source as a place sees it to which none of its values by place belong. */
    public Quelle zuAnderemOrt(@Nullable Double meter, @Nullable Double richtwirkung) {
        JeOrt<Double> nichts = new JeOrt<>(Map.of(), null);
        return new Quelle(
                id,
                katalog,
                laeq,
                lafmax,
                lafteq,
                lwa,
                lwaMax,
                bauteil,
                leistungsangaben,
                gemessen,
                aufstellung,
                k0,
                new JeOrt<>(Map.of(), richtwirkung),
                nichts,
                nichts,
                ausdehnung,
                new JeOrt<>(Map.of(), meter),
                ki,
                kt,
                nichts,
                gleichzeitig,
                selten,
                termine,
                betrieb,
                messung);
    }

    private Quelle mit(
            JeOrt<Pegelangabe> mittel,
            JeOrt<Pegelangabe> spitze,
            JeOrt<Pegelangabe> takt,
            @Nullable Zeitpegel leistung,
            @Nullable Pegelangabe hoechste,
            boolean nurDiese) {
        return new Quelle(
                id,
                katalog,
                mittel,
                spitze,
                takt,
                leistung,
                hoechste,
                nurDiese ? null : bauteil,
                nurDiese ? Leistungsangaben.KEINE : leistungsangaben,
                gemessen,
                aufstellung,
                k0,
                di,
                bewuchs,
                bebauung,
                ausdehnung,
                abstand,
                ki,
                kt,
                cmet,
                gleichzeitig,
                selten,
                termine,
                betrieb,
                messung);
    }

    public boolean hatSchallleistung() {
        return lwa != null || bauteil != null || leistungsangaben.anzahl() > 0;
    }

    /** It has a mean or a peak sound power that must be carried to the places. */
    public boolean hatLeistung() {
        return hatSchallleistung() || (lwaMax != null && !lwaMax.keine());
    }

    /** A stated distance goes before the coordinates. */
    public Optional<Double> abstandZu(Immissionsort ort, Gelaende gelaende) {
        return abstand.fuer(ort.id()).or(() -> ausdehnung.abstandZu(ort.lage(), gelaende));
    }

    /** By how many dB its coordinates would make it louder than its stated distance does; 0 if they do not. */
    public double abstandsfehler(Immissionsort ort, Gelaende gelaende) {
        return abstand.fuer(ort.id())
                .flatMap(angegeben -> ausdehnung
                        .abstandZu(ort.lage(), gelaende)
                        .map(meter -> Math.max(
                                0,
                                Freifeld.abstandsmass(angegeben)
                                        - Freifeld.abstandsmass(Math.max(Raumpunkt.KLEINSTER_ABSTAND, meter)))))
                .orElse(0.0);
    }

    /** A method that follows the sound across the site cannot take another distance. */
    public void pruefeImGelaende(Objections objections) {
        if (!abstand.leer() && !ausdehnung.leer()) {
            objections.add(this, "abstand", "Der Abstand folgt schon aus den Koordinaten. Streichen Sie „abstand“.");
        }
    }

    private void pruefeLeistung(Objections objections) {
        if (Stream.of(lwa, bauteil).filter(Objects::nonNull).count() + leistungsangaben.anzahl() > 1) {
            objections.add(
                    bauteil != null ? "bauteil" : "lwa",
                    "Die Schallleistung ist mehrfach angegeben. Lassen Sie nur eines stehen: „lwa“, „lwa_1h“, „lw_oktav“, „lwa_je_m“, „lwa_je_m2“, „lwa_messung“ oder „bauteil“.");
        } else if (hatSchallleistung() && schallleistung().isEmpty()) {
            objections.add(
                    leistungsangaben.lwaJeM() != null ? "lwa_je_m" : "lwa_je_m2",
                    "„lwa_je_m“ braucht eine „linie“, „lwa_je_m2“ einen „umriss“. Ergänzen Sie sie, oder nennen Sie „lwa“.");
        }
        if (ausdehnung.ausgedehnt()) {
            pruefeImGelaende(objections);
        }
    }

    private void pruefeVorgaenge(Objections objections) {
        boolean jeVorgang = leistungsangaben.lwa1h() != null
                && ansatz().map(Katalogansatz::bewegungen).isEmpty();
        if (jeVorgang && betrieb.isEmpty() && objections.wasRead("betrieb")) {
            objections.add(
                    "lwa_1h", "„lwa_1h“ gilt für einen Vorgang. Nennen Sie unter „betrieb“ Zeiten und „anzahl“.");
        }
        for (Betriebszeit zeit : betrieb) {
            if (jeVorgang && zeit.anzahl() == null) {
                objections.add(
                        zeit,
                        "anzahl",
                        "„lwa_1h“ gilt für einen Vorgang. Ergänzen Sie, wie viele in diese Zeit fallen.");
            } else if (zeit.anzahl() != null && (vorgaengeJeStunde() > 0) == (zeit.dauer() != null)) {
                objections.add(
                        zeit,
                        "dauer",
                        zeit.dauer() != null
                                ? "Die Schallleistung enthält schon die Dauer eines Vorgangs. Streichen Sie „dauer“."
                                : "Zu „anzahl“ fehlt, wie lange ein Vorgang dauert. Ergänzen Sie „dauer“, oder nennen Sie „lwa_1h“.");
            }
        }
    }

    private void pruefeAufstellung(Objections objections) {
        if (aufstellung != null && k0 != null) {
            objections.add("k0", "Das Raumwinkelmaß folgt schon aus „aufstellung“. Streichen Sie eine der Angaben.");
        } else if (aufstellung != null && !hatLeistung() && !laeq.leer()) {
            objections.add(
                    "aufstellung", "Ein Pegel am Immissionsort enthält die Aufstellung schon. Streichen Sie sie.");
        }
    }

    @Override
    public void check(Objections objections) {
        pruefeLeistung(objections);
        pruefeVorgaenge(objections);
        pruefeAufstellung(objections);
        if (hatSchallleistung() && !laeq.leer()) {
            objections.add(
                    "laeq",
                    "Die Quelle hat einen Pegel am Immissionsort („laeq“) und eine Schallleistung. Streichen Sie"
                            + " eines von beiden oder legen Sie zwei Quellen an.");
        }
        if (!lafteq.leer() && hatSchallleistung()) {
            objections.add("lafteq", "„lafteq“ wirkt nur zusammen mit „laeq“. Streichen Sie es.");
        }
        if (lwa != null
                && lwaMax != null
                && !lwaMax.keine()
                && lwaMax.wert() < lwa.hoechster().wert()
                && !ausdehnung.ausgedehnt()) {
            objections.add("lwa_max", "„lwa_max“ kann nicht unter „lwa“ liegen. Sind die Werte vertauscht?");
        }
    }

    /** Checks what only shows at an Immissionsort. */
    void pruefeAn(Immissionsort ort, Objections objections) {
        double mittel = laeq.fuer(ort.id()).map(Pegelangabe::wert).orElse(Dezibel.STILLE);
        double takt = lafteq.fuer(ort.id()).map(Pegelangabe::wert).orElse(Dezibel.STILLE);
        pruefeNichtUnter("lafmax", lafmax, Math.max(mittel, takt), ort.id(), objections);
        pruefeNichtUnter("lafteq", lafteq, mittel, ort.id(), objections);
        // The terrain changes nothing on one spot, and little at 50 km.
        abstandZu(ort, Gelaende.EBEN)
                .filter(meter -> meter < Raumpunkt.KLEINSTER_ABSTAND || meter > GROESSTER_ABSTAND)
                .ifPresent(meter -> objections.add(
                        this,
                        ausdehnung.schluessel(),
                        "Die Quelle liegt " + German.number(meter) + " m vom Immissionsort " + German.quote(ort.id())
                                + " entfernt. " + Koordinaten.rat(meter)));
    }

    private void pruefeNichtUnter(
            String schluessel, JeOrt<Pegelangabe> pegel, double mittel, String ort, Objections objections) {
        if (pegel.fuer(ort)
                .filter(wert -> !wert.keine() && wert.wert() < mittel)
                .isPresent()) {
            objections.add(
                    this,
                    schluessel,
                    German.quote(schluessel) + " kann am Immissionsort " + German.quote(ort)
                            + " nicht unter dem Mittelwert von " + German.number(mittel)
                            + " dB liegen. Sind die Werte vertauscht?");
        }
    }

    public void skizziere(Lageskizze skizze) {
        skizze.nimm(Lageskizze.Art.QUELLE, id, ausdehnung.leer() ? null : ausdehnung.grundriss());
    }

    /** The case says nothing about its impulses at this place. */
    public boolean impulseOffen(String ort) {
        return ki == null
                && lafteq.leer()
                && messung.stream().noneMatch(eine -> eine.impulshaltig() != null && eine.giltAn(ort));
    }

    /** A source of which only its place and its sound powers matter. */
    public static Quelle nurLeistung(
            String id,
            Ausdehnung wo,
            @Nullable Aufstellung aufstellung,
            Optional<Double> mittel,
            Optional<Double> spitze) {
        JeOrt<Pegelangabe> ohnePegel = new JeOrt<>(Map.of(), null);
        JeOrt<Double> ohne = new JeOrt<>(Map.of(), null);
        return new Quelle(
                id,
                null,
                ohnePegel,
                ohnePegel,
                ohnePegel,
                mittel.map(Pegelangabe::new).map(Zeitpegel::new).orElse(null),
                spitze.map(Pegelangabe::new).orElse(null),
                null,
                Leistungsangaben.KEINE,
                null,
                aufstellung,
                null,
                ohne,
                ohne,
                ohne,
                wo,
                ohne,
                null,
                null,
                ohne,
                null,
                false,
                List.of(),
                List.of(),
                List.of());
    }
}
