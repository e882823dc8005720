package de.pegelrecht.regelwerk.pruefung.geraet;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenprobe;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.pruefung.minderung.Probelauf;
import de.pegelrecht.regelwerk.pruefung.minderung.Stufensuche;
import de.pegelrecht.regelwerk.pruefung.zeile.Probeergebnis;
import java.util.Collection;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds a device's limits at one place. Arithmetic only guesses: each limit has passed a trial, and the next step has not. */
final class Grenzsuche {
    /** Nearer than this a device is no point. */
    static final double NAECHSTER_ABSTAND = 1;

    private static final int SCHRITTE_JE_METER = 10;
    private static final int ABSTANDSSTUFEN = 50_000;
    private static final double ERSTER_ABSTAND = 10;
    private static final int HOECHSTE_LEISTUNG = 150;

    /** The rows that distance and sound power decide. */
    static final Set<Groesse> GROESSEN = Set.of(Groesse.BEURTEILUNGSPEGEL, Groesse.SPITZENPEGEL, Groesse.BESCHEID);

    /**
     * The limits under one set of answers.
     *
     * @param bedingt a step beyond one of them passes under conditions
     */
    record Grenzen(Optional<Double> abstand, Map<Zeit, Double> leistung, boolean bedingt) {
        boolean leer() {
            return abstand.isEmpty() && leistung.isEmpty();
        }
    }

    private final Geraet geraet;
    private final Ort ort;
    private final Probelauf lauf;
    private final List<Gegenprobe> unterstellt;
    private final double schritt;
    private final Map<Abwandlung, Probelauf.Versuch> gelaufen = new HashMap<>();
    private final Map<Gegenfall, Gegenprobe> gefragt = new EnumMap<>(Gegenfall.class);
    private boolean bedingt;

    /** By how many dB the device could be louder as it stands; negative if it is too loud. */
    private double luft = Double.POSITIVE_INFINITY;

    Grenzsuche(Geraet geraet, Ort ort, Probelauf lauf, List<Gegenprobe> unterstellt, double schritt) {
        this.geraet = geraet;
        this.ort = ort;
        this.lauf = lauf;
        this.unterstellt = unterstellt;
        this.schritt = schritt;
    }

    /** {@code schaetzung} has the times to search, each with the rise in dB that is likely to pass. */
    Grenzen suche(Map<Zeit, Double> schaetzung) {
        Map<Zeit, Double> leistung = new EnumMap<>(Zeit.class);
        schaetzung.forEach((zeit, db) -> geraet.leistung(zeit)
                .flatMap(bisher -> hoechsteLeistung(zeit, bisher, db))
                .ifPresent(wert -> leistung.put(zeit, wert)));
        Geraet.Entfernung entfernung = requireNonNull(geraet.orte().get(ort));
        Optional<Double> abstand = entfernung.art() == Geraet.Entfernung.Art.OHNE_BEDEUTUNG
                ? Optional.empty()
                : mindestabstand(entfernung.meter());
        return new Grenzen(abstand, leistung, bedingt);
    }

    /** The Gegenproben that the rules ask for at the limits found. */
    Collection<Gegenprobe> gefragt() {
        return gefragt.values();
    }

    private Optional<Double> hoechsteLeistung(Zeit zeit, double bisher, double anstieg) {
        IntFunction<Abwandlung> abwandlung = stufe -> new Abwandlung.Leiser(
                geraet.quelle().id(), null, Dezibel.bereinigt(bisher - (HOECHSTE_LEISTUNG - stufe)));
        Predicate<Pruefpunkt> dann = punkt -> punkt.zeit() == zeit;
        int stufe = ersteStufe(
                        HOECHSTE_LEISTUNG, HOECHSTE_LEISTUNG - (int) Math.floor(bisher + anstieg), abwandlung, dann)
                .orElse(0);
        // A row that passes however loud the device is does not limit it.
        if (stufe <= 1) {
            return Optional.empty();
        }
        double hoechste = HOECHSTE_LEISTUNG - stufe;
        double rest = zeilen(abwandlung.apply(stufe), dann)
                .mapToDouble(zeile -> zeile.spielraum(schritt, schritt / 2))
                .min()
                .orElse(0);
        luft = Math.min(luft, hoechste - bisher + Math.max(0, Math.min(1, rest)));
        return Optional.of(hoechste);
    }

    private Optional<Double> mindestabstand(@Nullable Double bisher) {
        double schaetzung = bisher != null && Double.isFinite(luft)
                ? bisher * Math.sqrt(Dezibel.energie(-luft))
                : ERSTER_ABSTAND
                        * Math.sqrt(Dezibel.energie(zeilen(new Abwandlung.Entfernt(ERSTER_ABSTAND), punkt -> true)
                                .mapToDouble(zeile -> zeile.ueber() - schritt / 2)
                                .filter(Double::isFinite)
                                .max()
                                .orElse(0)));
        OptionalInt stufe = ersteStufe(
                ABSTANDSSTUFEN,
                (int) Math.ceil((schaetzung - NAECHSTER_ABSTAND) * SCHRITTE_JE_METER + 1),
                eine -> new Abwandlung.Entfernt(meter(eine)),
                punkt -> true);
        return stufe.isPresent() ? Optional.of(meter(stufe.getAsInt())) : Optional.empty();
    }

    private static double meter(int stufe) {
        return (NAECHSTER_ABSTAND * SCHRITTE_JE_METER + stufe - 1) / SCHRITTE_JE_METER;
    }

    private OptionalInt ersteStufe(
            int stufen, int schaetzung, IntFunction<Abwandlung> abwandlung, Predicate<Pruefpunkt> welche) {
        OptionalInt erste = Stufensuche.kleinste(
                stufen, schaetzung, stufe -> urteil(abwandlung.apply(stufe), welche) == Urteil.ERFUELLT);
        erste.ifPresent(stufe -> {
            versuch(abwandlung.apply(stufe)).gegenproben().forEach(probe -> gefragt.put(probe.fall(), probe));
            bedingt |= stufe > 1 && urteil(abwandlung.apply(stufe - 1), welche) == Urteil.BEDINGT_ERFUELLT;
        });
        return erste;
    }

    private Urteil urteil(Abwandlung abwandlung, Predicate<Pruefpunkt> welche) {
        return zeilen(abwandlung, welche)
                .map(Probeergebnis::urteil)
                .min(Comparator.naturalOrder())
                .orElse(Urteil.OFFEN);
    }

    private Stream<Probeergebnis> zeilen(Abwandlung abwandlung, Predicate<Pruefpunkt> welche) {
        return versuch(abwandlung).zeilen().entrySet().stream()
                .filter(zeile -> GROESSEN.contains(zeile.getKey().groesse()) && welche.test(zeile.getKey()))
                .map(Map.Entry::getValue);
    }

    private Probelauf.Versuch versuch(Abwandlung abwandlung) {
        return gelaufen.computeIfAbsent(abwandlung, neu -> {
            try {
                return lauf.versuche(ort, neu, unterstellt);
            } catch (RegelnFehlerhaft e) {
                // Edited rules that cannot decide the changed case cost a figure, not the result.
                return new Probelauf.Versuch(Map.of(), List.of());
            }
        });
    }
}
