package de.pegelrecht.fall.katalog;

import static de.pegelrecht.fall.katalog.Katalogleistung.db;
import static de.pegelrecht.fall.katalog.Katalogleistung.zahl;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.ergebnis.Katalogquelle;
import de.pegelrecht.fall.Ausdehnung;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Zeitpegel;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gives a source the catalogue's values wherever it has none of its own, and notes each step. For one use. */
final class Katalogwerte {
    private final Katalogeintrag eintrag;
    private final Katalogwahl wahl;
    private final Quelle quelle;
    private final boolean sport;
    private final Katalogleistung leistung;
    private final boolean eigeneLeistung;
    private final List<String> herleitung = new ArrayList<>();

    Katalogwerte(Katalogeintrag eintrag, Katalogwahl wahl, Quelle quelle, boolean sport) {
        this.eintrag = eintrag;
        this.wahl = wahl;
        this.quelle = quelle;
        this.sport = sport;
        leistung = Katalogleistung.von(eintrag.rechenart(), wahl, quelle);
        eigeneLeistung = quelle.hatSchallleistung();
    }

    /** By which choices are compared. */
    double lautstaerke() {
        return leistung.pegel()
                + Optional.ofNullable(quelle.ki()).or(this::impulszuschlag).orElse(0.0);
    }

    boolean impulseEnthalten() {
        return !eigeneLeistung
                && (wahl.hat(Katalogmerkmal.IMPULSE_ENTHALTEN)
                        || (sport && wahl.hat(Katalogmerkmal.IMPULSE_IM_SPORT_ENTHALTEN)));
    }

    Quelle quelle() {
        List<String> umfang = new ArrayList<>(List.of(eintrag.titel()));
        umfang.addAll(beschreibeWahl());
        if (eigeneLeistung) {
            herleitung.add(
                    "Die Schallleistung ist Ihre Angabe. Sie ersetzt die des Katalogs, die aus Art und Mengen folgte: "
                            + db(leistung.pegel()) + (leistung.jeVorgang() ? " für einen Vorgang je Stunde." : "."));
        } else {
            herleitung.addAll(leistung.herleitung());
            umfang.addAll(leistung.umfang());
        }
        boolean jeVorgang = !eigeneLeistung && leistung.jeVorgang();
        Katalogansatz.Werte werte = new Katalogansatz.Werte(
                eigeneLeistung || jeVorgang ? quelle.lwa() : new Zeitpegel(new Pegelangabe(leistung.pegel())),
                jeVorgang ? leistung.pegel() : null,
                spitze(),
                ki(),
                kt(),
                hoehe(),
                betrieb());
        Map<Oktave, Double> spektrum = quelle.hatSpektrum() ? Map.of() : wahl.spektrum();
        if (!spektrum.isEmpty() && !quelle.ausdehnung().leer()) {
            herleitung.add("Ein Verfahren, das in Oktaven rechnet, nimmt das Spektrum des Katalogs.");
        }
        wahl.zeilen().stream()
                .map(zeile -> zeile.beiwerk().anmerkung())
                .filter(text -> !text.isEmpty())
                .distinct()
                .forEach(herleitung::add);
        return new Katalogansatz(
                        quelle,
                        nachweis(werte),
                        spektrum,
                        eigeneLeistung ? null : leistung.bewegungen(),
                        wahl.hat(Katalogmerkmal.NUR_STIMMEN),
                        eigeneLeistung || (eintrag.rechenart() == Rechenart.LAUFEND && !eintrag.gezaehlt()),
                        umfang)
                .quelle(werte);
    }

    /** The stated choices; of the others the derivation tells. */
    private List<String> beschreibeWahl() {
        List<String> genannte = new ArrayList<>();
        for (Katalogzeile zeile : wahl.zeilen().subList(1, wahl.zeilen().size())) {
            if (requireNonNull(quelle.katalog()).wahlen().containsKey(zeile.schluessel())) {
                genannte.add(zeile.titel());
            } else {
                herleitung.add("Ohne eigene Wahl ist die lauteste angesetzt: " + zeile.titel() + ".");
            }
        }
        return genannte;
    }

    private Optional<Double> impulszuschlag() {
        if (impulseEnthalten() || (sport && wahl.hat(Katalogmerkmal.NUR_STIMMEN))) {
            return Optional.of(0.0);
        }
        double abnahme = wahl.zahl(Katalogzahl.IMPULSABNAHME).orElse(0.0) * Math.log10(leistung.hoerbare());
        return wahl.zahl(Katalogzahl.IMPULSZUSCHLAG_IM_SPORT)
                .filter(db -> sport)
                .or(() -> wahl.zahl(Katalogzahl.IMPULSZUSCHLAG))
                .map(db -> Math.max(0, db - abnahme));
    }

    private @Nullable Double ki() {
        Double wert = Optional.ofNullable(quelle.ki()).or(this::impulszuschlag).orElse(null);
        if (sport && wahl.hat(Katalogmerkmal.NUR_STIMMEN)) {
            herleitung.add("Als Stimmen bekommt die Quelle in diesem Regelwerk keinen Impulszuschlag.");
            return 0.0;
        }
        if (impulseEnthalten()) {
            herleitung.add("Impulse sind in der Schallleistung enthalten und bekommen keinen weiteren Zuschlag.");
        } else {
            beschreibe("Impulszuschlag", quelle.ki(), wert, " dB");
        }
        if (eigeneLeistung && quelle.ki() == null && wert != null && wert > 0) {
            herleitung.add("Enthält Ihre Schallleistung den Impulszuschlag schon, geben Sie ihn mit 0 dB an.");
        }
        return wert;
    }

    private @Nullable Double kt() {
        Double wert = Optional.ofNullable(quelle.kt())
                .or(() -> wahl.zahl(Katalogzahl.TONZUSCHLAG))
                .orElse(null);
        beschreibe("Tonzuschlag", quelle.kt(), wert, " dB");
        return wert;
    }

    private @Nullable Pegelangabe spitze() {
        if (quelle.lwaMax() != null || !quelle.lafmax().leer()) {
            herleitung.add("Die Spitze ist Ihre Angabe.");
            return quelle.lwaMax();
        }
        Double einzelne = wahl.zahl(Katalogzahl.SPITZE).orElse(null);
        double mittel = eigeneLeistung
                ? quelle.schallleistung().map(Pegelangabe::wert).orElse(Dezibel.STILLE)
                : leistung.pegel();
        if (einzelne != null && mittel > einzelne && !quelle.ausdehnung().ausgedehnt()) {
            // A peak below the mean says nothing, so it counts as unknown.
            herleitung.add("Höchste Schallleistung: unbekannt; die " + db(einzelne)
                    + " des Katalogs liegen unter dem Mittelwert.");
            return null;
        }
        beschreibe("Höchste Schallleistung", null, einzelne, " dB(A)");
        return einzelne == null ? null : new Pegelangabe(einzelne);
    }

    private @Nullable Double hoehe() {
        Ausdehnung wo = quelle.ausdehnung();
        if (wo.leer() || wo.hoeheBekannt()) {
            return wo.hoehe();
        }
        Double wert = wahl.zahl(Katalogzahl.HOEHE).orElse(null);
        beschreibe("Höhe", null, wert, " m");
        return wert;
    }

    private List<Betriebszeit> betrieb() {
        Optional<Double> sekunden = wahl.zahl(Katalogzahl.SEKUNDEN).filter(dauer -> quelle.vorgaengeJeStunde() == 0);
        Predicate<Betriebszeit> ohneDauer = zeit -> zeit.anzahl() != null && zeit.dauer() == null;
        if (sekunden.isEmpty() || quelle.betrieb().stream().noneMatch(ohneDauer)) {
            return quelle.betrieb();
        }
        herleitung.add("Wo der Fall keine Dauer nennt, dauert ein Vorgang " + zahl(sekunden.get()) + " s.");
        return quelle.betrieb().stream()
                .map(zeit -> ohneDauer.test(zeit) ? zeit.mitDauer(sekunden.get()) : zeit)
                .toList();
    }

    private void beschreibe(String name, @Nullable Double eigener, @Nullable Double wert, String einheit) {
        herleitung.add(name + ": "
                + (wert == null
                        ? "im Katalog nicht bekannt."
                        : zahl(wert) + einheit + (eigener == null ? "." : " nach Ihrer Angabe.")));
    }

    private Katalogquelle nachweis(Katalogansatz.Werte werte) {
        Double pegel = eigeneLeistung
                ? quelle.schallleistung().map(Pegelangabe::wert).orElse(null)
                : (Double) leistung.pegel();
        boolean jeVorgang = eigeneLeistung ? quelle.vorgaengeJeStunde() == 1 : leistung.jeVorgang();
        return new Katalogquelle(
                quelle.id(),
                eintrag.art(),
                wahl.zeilen().stream().map(Katalogzeile::titel).collect(Collectors.joining(", ")),
                gerundet(jeVorgang ? null : pegel),
                gerundet(jeVorgang ? pegel : null),
                gerundet(werte.ki()),
                gerundet(werte.kt()),
                gerundet(werte.lwaMax() == null ? null : werte.lwaMax().wert()),
                gerundet(werte.hoehe()),
                List.copyOf(herleitung),
                wahl.zeilen().stream()
                        .map(zeile -> new Katalogquelle.Beleg(
                                zeile.schluessel().isEmpty() ? zeile.titel() : eintrag.titel() + ": " + zeile.titel(),
                                zeile.beiwerk().fundstelle(),
                                zeile.beiwerk().stand()))
                        .toList());
    }

    private static @Nullable BigDecimal gerundet(@Nullable Double wert) {
        return wert == null || !Double.isFinite(wert) ? null : BigDecimal.valueOf(Dezibel.runde(wert, 2));
    }
}
