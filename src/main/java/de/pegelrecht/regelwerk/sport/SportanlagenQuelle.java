package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Gebaeudeeinwaende;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.regelwerk.anlage.OffeneQuellenangaben;
import de.pegelrecht.regelwerk.pruefung.entwurf.Quellenvoraussetzungen;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatzart;
import de.pegelrecht.text.German;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A source under the 18. BImSchV.
 *
 * @param istNutzung whether its hours are a use of the facility
 * @param impulspegel the energetic mean of the impulses' peaks
 * @param daempfung sound power minus level at the Immissionsort, from an expert's calculation
 * @param schwankungGering the level is known to vary so little that one measurement is enough
 */
public record SportanlagenQuelle(
        @Embedded Quelle angaben,
        @Nullable @InRange(min = 0, max = 30) Double kinf,
        boolean schulsport,
        boolean stimme,
        @Nullable Boolean istNutzung,

        @Nullable @InRange(min = 0, max = 6000, unit = Unit.NONE)
        Double impulseJeMinute,

        JeOrt<Double> impulspegel,
        @InRange(min = 0, max = 200) JeOrt<Double> daempfung,
        JeOrt<List<Double>> laeqMessungen,
        JeOrt<List<Double>> lafteqMessungen,
        boolean schwankungGering,
        @Nullable Parkplatzangaben parkplatz)
        implements SelfChecking {

    /** A car park; {@code bewegungen} counts arrivals and departures for each space and hour. */
    public record Parkplatzangaben(
            @InRange(min = 1, max = 100_000, unit = Unit.NONE)
            int stellplaetze,

            @InRange(min = 0.001, max = 60, unit = Unit.NONE)
            double bewegungen,

            Parkplatzart art) {}

    /** The source with its levels at the given places, however the case states them; {@code quelle} has the measured ones. */
    Quelle amOrt(Quelle quelle, List<Ort> orte) {
        JeOrt<Pegelangabe> mittel = gemittelt(laeqMessungen, quelle.laeq());
        JeOrt<Pegelangabe> takt = gemittelt(lafteqMessungen, quelle.lafteq());
        Pegelangabe leistung = parkplatz != null
                ? new Pegelangabe(Rls.parkplatz(parkplatz.stellplaetze() * parkplatz.bewegungen()))
                : quelle.schallleistung().orElse(null);
        if (!daempfung.leer()) {
            return quelle.mitPegeln(
                            gedaempft(leistung, mittel, orte), gedaempft(quelle.lwaMax(), quelle.lafmax(), orte), takt)
                    .mitLeistung(null, null);
        }
        Quelle mitPegeln = quelle.mitPegeln(mittel, quelle.lafmax(), takt);
        return parkplatz == null ? mitPegeln : mitPegeln.mitLeistung(leistung, quelle.lwaMax());
    }

    /** Its windows leave nothing of these stretches free. A rare event without hours is still an event. */
    boolean fuellt(List<Zeitspanne> spannen) {
        return !angaben.selten()
                && Zeitspanne.ohne(spannen, Betriebszeit.plan(angaben.zeiten()).fenster())
                        .isEmpty();
    }

    /** By the case's word or the catalogue's. */
    boolean nurStimmen() {
        return stimme || angaben.ansatz().filter(Katalogansatz::nurStimmen).isPresent();
    }

    /** Voices and car parks get no surcharges. */
    OffeneQuellenangaben.Offen offen(String ort) {
        boolean moeglich = !nurStimmen() && parkplatz == null;
        return new OffeneQuellenangaben.Offen(
                moeglich && angaben.kt() == null,
                moeglich && angaben.impulseOffen(ort) && impulseJeMinute == null && lafteqMessungen.leer());
    }

    void pruefeAmGebaeude(Anlagenort ort, Objections objections) {
        new TreeMap<String, JeOrt<?>>(Map.of(
                        "impulspegel",
                        impulspegel,
                        "daempfung",
                        daempfung,
                        "laeq_messungen",
                        laeqMessungen,
                        "lafteq_messungen",
                        lafteqMessungen))
                .forEach((schluessel, werte) -> werte.fuer(ort.id())
                        .ifPresent(wert ->
                                objections.add(this, schluessel, Gebaeudeeinwaende.nurAnEinemPunkt(schluessel, ort))));
    }

    List<Voraussetzung> voraussetzungen() {
        String id = angaben.id();
        List<Voraussetzung> alle = new ArrayList<>(Quellenvoraussetzungen.betrieb(angaben));
        if (parkplatz != null) {
            alle.add(Voraussetzung.fuer(id, Baustein.PARKPLATZ)
                    .mit("stellplaetze", Integer.toString(parkplatz.stellplaetze()))
                    .mit("bewegungen", Funktionen.alleStellen(parkplatz.bewegungen()))
                    .mit("art", fahrzeuge(parkplatz.art())));
        }
        if (!daempfung.leer()) {
            alle.add(Voraussetzung.fuer(id, Baustein.DAEMPFUNG));
        }
        alle.addAll(Quellenvoraussetzungen.geraeusch(
                angaben,
                Quellenvoraussetzungen.toene(
                        id, Objects.requireNonNullElse(angaben.kt(), 0.0) + Objects.requireNonNullElse(kinf, 0.0)),
                nurStimmen()
                        ? Voraussetzung.fuer(id, Baustein.NUR_STIMMEN)
                        : Quellenvoraussetzungen.impulse(angaben, impulseJeMinute != null || !lafteqMessungen.leer())));
        return alle;
    }

    private static String fahrzeuge(Parkplatzart art) {
        return switch (art) {
            case PKW -> "Pkw";
            case MOTORRAD -> "Motorräder";
            case LKW -> "Lkw";
            case BUS -> "Busse";
        };
    }

    private JeOrt<Pegelangabe> gedaempft(@Nullable Pegelangabe leistung, JeOrt<Pegelangabe> angegeben, List<Ort> orte) {
        if (leistung == null) {
            return angegeben;
        }
        Map<String, Pegelangabe> pegel = new HashMap<>();
        for (Ort ort : orte) {
            angegeben
                    .fuer(ort.id())
                    .or(() -> leistung.keine()
                            ? Optional.of(leistung)
                            : daempfung.fuer(ort.id()).map(db -> new Pegelangabe(leistung.wert() - db)))
                    .ifPresent(wert -> pegel.put(ort.id(), wert));
        }
        return new JeOrt<>(pegel, null);
    }

    private static JeOrt<Pegelangabe> gemittelt(JeOrt<List<Double>> messungen, JeOrt<Pegelangabe> angegeben) {
        return messungen.leer()
                ? angegeben
                : messungen.map(reihe -> new Pegelangabe(
                        Dezibel.mittel(reihe.stream().mapToDouble(wert -> wert).toArray())));
    }

    @Override
    public void check(Objections objections) {
        if (angaben.katalog() == null || passtZumKatalog(objections)) {
            pruefe(objections);
        }
    }

    private void pruefe(Objections objections) {
        pruefeAusbreitung(objections);
        if (!angaben.messung().isEmpty() && (parkplatz != null || !laeqMessungen.leer() || !lafteqMessungen.leer())) {
            objections.add("messung", "Der Pegel ist schon anders angegeben. Streichen Sie eine der Angaben.");
        }
        if (!impulspegel.leer() && angaben.ki() != null) {
            objections.add("ki", "Der Impulszuschlag folgt schon aus „impulspegel“. Streichen Sie eine der Angaben.");
        }
        if (Boolean.TRUE.equals(angaben.gemessen()) && (angaben.hatSchallleistung() || parkplatz != null)) {
            objections.add(
                    "gemessen",
                    "Ein Pegel aus der Schallleistung gilt in diesem Regelwerk als berechnet. Streichen Sie „gemessen“.");
        }
        if (!angaben.cmet().leer()) {
            objections.add("cmet", "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „cmet“.");
        }
        if (!impulspegel.leer() && impulseJeMinute == null) {
            objections.add(
                    "impulspegel", "Zu „impulspegel“ gehört die Zahl der Impulse. Ergänzen Sie „impulse_je_minute“.");
        }
        pruefeReihe("laeq", laeqMessungen, !angaben.laeq().leer() || angaben.hatSchallleistung(), objections);
        pruefeReihe("lafteq", lafteqMessungen, !angaben.lafteq().leer(), objections);
    }

    private boolean passtZumKatalog(Objections objections) {
        Map<String, Boolean> genannt = new TreeMap<>(Map.of(
                "parkplatz", parkplatz != null,
                "laeq_messungen", !laeqMessungen.leer(),
                "lafteq_messungen", !lafteqMessungen.leer(),
                "impulspegel", !impulspegel.leer(),
                "impulse_je_minute", impulseJeMinute != null));
        genannt.values().removeIf(steht -> !steht);
        genannt.keySet()
                .forEach(schluessel -> objections.add(
                        schluessel,
                        "Die Angabe " + German.quote(schluessel)
                                + " beschreibt das Geräusch ohne den Katalog. Streichen Sie sie oder „katalog“."));
        if (stimme && angaben.ansatz().filter(einer -> !einer.nurStimmen()).isPresent()) {
            objections.add(
                    "stimme",
                    "Dieser Eintrag des Katalogs enthält nicht nur Stimmen und hat seinen eigenen Impulszuschlag. Streichen Sie „stimme“.");
        }
        return genannt.isEmpty();
    }

    private void pruefeAusbreitung(Objections objections) {
        if (angaben.lwaMax() != null && !angaben.lafmax().leer()) {
            objections.add("lwa_max", "Die Spitze ist schon als „lafmax“ angegeben. Streichen Sie eine der Angaben.");
            return;
        }
        angaben.pruefeImGelaende(objections);
        if (!angaben.bewuchs().leer() || !angaben.bebauung().leer()) {
            objections.add(
                    angaben.bewuchs().leer() ? "bebauung" : "bewuchs",
                    "Dieses Regelwerk kennt keine pauschale Dämpfung. Streichen Sie die Angabe; Gebäude nennen Sie unter „hindernisse“.");
        }
        if (parkplatz != null
                && (angaben.hatSchallleistung()
                        || !angaben.laeq().leer()
                        || !laeqMessungen.leer()
                        || !daempfung.leer())) {
            objections.add(
                    "parkplatz",
                    "Der Pegel eines Parkplatzes folgt aus seinen Stellplätzen. Streichen Sie den anderen Pegel oder die „daempfung“.");
        }
        if (!daempfung.leer()
                && (angaben.k0() != null
                        || angaben.aufstellung() != null
                        || !angaben.di().leer())) {
            objections.add(
                    "daempfung",
                    "„daempfung“ schließt Richtwirkung und Raumwinkel ein. Streichen Sie „di“, „k0“ und „aufstellung“.");
        }
    }

    private static void pruefeReihe(String name, JeOrt<List<Double>> reihen, boolean doppelt, Objections objections) {
        if (!reihen.leer() && doppelt) {
            objections.add(
                    name + "_messungen", "Der Pegel ist schon anders angegeben. Streichen Sie eine der Angaben.");
        } else if (reihen.alle().anyMatch(List::isEmpty)) {
            objections.add(name + "_messungen", "Eine Messreihe ist leer. Ergänzen Sie die Messwerte.");
        }
    }
}
