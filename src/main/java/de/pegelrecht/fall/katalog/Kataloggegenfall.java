package de.pegelrecht.fall.katalog;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Katalogangabe;
import de.pegelrecht.fall.Leistungsangaben;
import de.pegelrecht.fall.Parkbewegungen;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.katalog.Katalogvariante.Teil;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the other values that a {@link Katalogprobe} tries for one source. For one use. */
public final class Kataloggegenfall {
    /** The source for the trial, and the keys that it differs by, as paths below the source. */
    public record Ersatz(Quelle quelle, List<String> schluessel) {}

    private final Quelle ist;
    private final Quelle eingegeben;
    private final Katalogangabe angabe;
    private final Katalogeintrag eintrag;
    private final Katalogvariante variante;
    private final Set<Teil> gestrichen = EnumSet.noneOf(Teil.class);
    private final List<String> schluessel = new ArrayList<>();

    /** {@code ist} has its values from this catalogue. */
    public Kataloggegenfall(Katalog katalog, boolean sport, Quelle ist) {
        this.ist = ist;
        eingegeben = ist.ansatz().orElseThrow().eingegeben();
        angabe = requireNonNull(eingegeben.katalog());
        eintrag = katalog.eintrag(angabe.art()).orElseThrow();
        variante = new Katalogvariante(katalog.fuer(sport), eingegeben);
    }

    /** Empty if there is nothing to try. */
    public Optional<Ersatz> fuer(Katalogprobe probe, @Nullable LocalTime nachtbeginn) {
        Optional<Quelle> andere = switch (probe.zweifel()) {
            case EIGENE_ANGABE -> ohneLeisereAngaben();
            case GROESSE -> nachStellplaetzen();
            case RANDZEIT -> mitRandzeiten(Math.round(probe.wert() * 60), nachtbeginn);
        };
        return andere.filter(eine -> !schluessel.isEmpty()).map(eine -> new Ersatz(eine, List.copyOf(schluessel)));
    }

    private Optional<Quelle> ohneLeisereAngaben() {
        streicheLeistungUndImpulse();
        variante.ohne(Teil.KT, Teil.SPITZE).ifPresent(katalog -> {
            if (requireNonNullElse(ist.kt(), 0.0) < requireNonNullElse(katalog.kt(), 0.0)) {
                streiche(Teil.KT, "kt");
            }
            if (spitze(ist) < spitze(katalog)) {
                streiche(Teil.SPITZE, eingegeben.lwaMax() != null ? "lwa_max" : "lafmax");
            }
        });
        List<Betriebszeit> betrieb = betrieb();
        return variante.ohne(gestrichen, betrieb).map(this::mitRaten);
    }

    /** A sound power of its own may hold the surcharge, so the two are compared as a sum. */
    private void streicheLeistungUndImpulse() {
        if (eingegeben.hatSchallleistung()) {
            Quelle katalog = variante.ohne(Teil.LEISTUNG, Teil.KI)
                    .filter(Kataloggegenfall::bekannt)
                    .orElse(null);
            if (katalog != null) {
                boolean vergleichbar = ist.vorgaengeJeStunde() == katalog.vorgaengeJeStunde()
                        && bewegungen(katalog) == null
                        && (ist.lwa() == null || ist.lwa().immer() != null);
                if (!vergleichbar || mitImpulsen(ist) < mitImpulsen(katalog)) {
                    streiche(Teil.LEISTUNG, eigeneLeistung());
                    gestrichen.add(Teil.KI);
                }
                return;
            }
        }
        if (variante.ohne(Teil.KI)
                .filter(katalog -> mitImpulsen(ist) < mitImpulsen(katalog))
                .isPresent()) {
            streiche(Teil.KI, "ki");
        }
    }

    private String eigeneLeistung() {
        Leistungsangaben eigene = eingegeben.leistungsangaben();
        if (eingegeben.lwa() != null) {
            return "lwa";
        } else if (eigene.lwa1h() != null) {
            return "lwa_1h";
        } else if (eigene.lwaJeM() != null) {
            return "lwa_je_m";
        } else if (eigene.lwaJeM2() != null) {
            return "lwa_je_m2";
        }
        return eigene.lwOktav().isEmpty() ? "lwa_messung" : "lw_oktav";
    }

    /** Without a car park's counted movements, or an event's own duration, where the catalogue has more. */
    private List<Betriebszeit> betrieb() {
        if (eingegeben.hatSchallleistung() || eingegeben.betrieb().stream().allMatch(zeit -> zeit.anzahl() == null)) {
            return eingegeben.betrieb();
        }
        List<Betriebszeit> ohne = eingegeben.betrieb().stream()
                .map(zeit -> zeit.anzahl() == null
                        ? zeit
                        : new Betriebszeit(
                                zeit.tage(), zeit.von(), zeit.bis(), null, parkplatz() ? null : zeit.anzahl()))
                .toList();
        if (variante.ohne(Set.of(), ohne)
                .filter(katalog ->
                        bekannt(katalog) && menge(ist, bewegungen(ist)) < menge(katalog, bewegungen(katalog)))
                .isEmpty()) {
            return eingegeben.betrieb();
        }
        schluessel.add(parkplatz() ? "betrieb[0].anzahl" : "betrieb[0].dauer");
        return ohne;
    }

    /** The higher of the stated and the catalogue's rates. An open car park has a movement at least. */
    private Quelle mitRaten(Quelle quelle) {
        Parkbewegungen eigene = bewegungen(quelle);
        if (eigene == null) {
            return quelle;
        }
        Parkbewegungen katalog =
                variante.ohne(Teil.RATEN).map(Kataloggegenfall::bewegungen).orElse(eigene);
        boolean tags =
                katalog.tags() != null && menge(quelle, eigene.mitNachts(0)) < menge(quelle, katalog.mitNachts(0));
        double nachts = Math.max(
                1, Math.max(requireNonNullElse(eigene.nachts(), 0.0), requireNonNullElse(katalog.nachts(), 0.0)));
        if (tags) {
            schluessel.add("katalog.bewegungen");
        }
        if (eigene.nachts() != null && menge(quelle, eigene) < menge(quelle, eigene.mitNachts(nachts))) {
            schluessel.add(angabe.bewegungenNacht() != null ? "katalog.bewegungen_nacht" : "katalog.bewegungen");
        }
        return quelle.ansatz().orElseThrow().mit(quelle, (tags ? katalog : eigene).mitNachts(nachts));
    }

    private Optional<Quelle> nachStellplaetzen() {
        Stream.of("verkaufsflaeche", "gastraumflaeche", "betten")
                .filter(angabe.mengen()::containsKey)
                .forEach(mass -> schluessel.add("katalog." + mass));
        return bewegungen(ist) == null
                ? Optional.empty()
                : variante.ohne(Teil.MASS)
                        .filter(andere -> menge(ist, bewegungen(ist)) < menge(andere, bewegungen(andere)));
    }

    private Optional<Quelle> mitRandzeiten(long sekunden, @Nullable LocalTime verschoben) {
        if (!parkplatz() || sekunden <= 0) {
            return Optional.empty();
        }
        Map<Katalogzahl, Double> zahlen = eintrag.zeile().zahlen();
        LocalTime abends = LocalTime.of(
                requireNonNullElse(zahlen.get(Katalogzahl.TAG_BIS), 0.0).intValue(), 0);
        LocalTime morgens = LocalTime.of(
                requireNonNullElse(zahlen.get(Katalogzahl.TAG_VON), 0.0).intValue(), 0);
        LocalTime beginn = requireNonNullElse(verschoben, abends);
        LocalTime ende = beginn.plusSeconds(Zeitspanne.sekunden(abends, morgens));
        List<Betriebszeit> betrieb = new ArrayList<>(eingegeben.betrieb());
        double hoechste = 1;
        for (Betriebszeit zeit : eingegeben.betrieb()) {
            LocalTime von = zeit.von();
            LocalTime bis = zeit.bis();
            if (von == null || bis == null || Objects.equals(zeit.anzahl(), 0.0)) {
                continue;
            }
            double anzahl = Math.ceil(Dezibel.bereinigt(
                    imFenster(zeit, Zeitspanne.sekunden(von, bis)) * sekunden / Zeitspanne.sekunden(von, bis)));
            hoechste = Math.max(hoechste, anzahl);
            Double gezaehlt = zeit.anzahl() == null || zeit.dauer() != null ? null : (Double) anzahl;
            if (knappVor(bis, beginn, sekunden)) {
                ergaenze(betrieb, new Betriebszeit(zeit.tage(), bis, bis.plusSeconds(sekunden), null, gezaehlt));
            }
            if (knappVor(ende, von, sekunden)) {
                ergaenze(betrieb, new Betriebszeit(zeit.tage(), von.minusSeconds(sekunden), von, null, gezaehlt));
            }
        }
        double ohneZahl = hoechste;
        return variante.ohne(Set.of(), betrieb).map(quelle -> {
            Parkbewegungen raten = bewegungen(quelle);
            return raten == null
                    ? quelle
                    : quelle.ansatz()
                            .orElseThrow()
                            .mit(quelle, raten.mitNachts(Math.max(1, requireNonNullElse(raten.nachts(), ohneZahl))));
        });
    }

    /** The movements in one of the opening times, taken as the only one of its day. */
    private double imFenster(Betriebszeit zeit, double sekunden) {
        Parkbewegungen raten = bewegungen(ist);
        if (raten == null || raten.tags() == null) {
            return requireNonNullElse(zeit.anzahl(), 1.0);
        }
        return raten.jeTag() ? raten.tags() : raten.tags() * sekunden / Zeitspanne.STUNDE;
    }

    /** Unless the case has the car park open then anyway. */
    private void ergaenze(List<Betriebszeit> betrieb, Betriebszeit rand) {
        if (!Zeitspanne.ohne(
                        Betriebszeit.plan(List.of(ohneZahl(rand))).fenster(),
                        Betriebszeit.plan(betrieb.stream()
                                        .map(Kataloggegenfall::ohneZahl)
                                        .toList())
                                .fenster())
                .isEmpty()) {
            betrieb.add(rand);
            schluessel.add("betrieb");
        }
    }

    private static Betriebszeit ohneZahl(Betriebszeit zeit) {
        return new Betriebszeit(zeit.tage(), zeit.von(), zeit.bis(), null, null);
    }

    private static boolean knappVor(LocalTime frueher, LocalTime spaeter, long sekunden) {
        return !frueher.isAfter(spaeter) && spaeter.toSecondOfDay() - frueher.toSecondOfDay() < sekunden;
    }

    private boolean parkplatz() {
        return eintrag.rechenart() == Rechenart.PARKPLATZ;
    }

    private void streiche(Teil teil, String name) {
        gestrichen.add(teil);
        schluessel.add(name);
    }

    private static @Nullable Parkbewegungen bewegungen(Quelle quelle) {
        return quelle.ansatz().orElseThrow().bewegungen();
    }

    private static boolean bekannt(Quelle quelle) {
        Parkbewegungen raten = bewegungen(quelle);
        return raten == null || raten.tags() != null;
    }

    /** Its running time in a week, in whole seconds, where an event counts as an hour. */
    private static long menge(Quelle quelle, @Nullable Parkbewegungen raten) {
        Wochenplan plan = Betriebszeit.plan(tag -> Betriebszeit.am(tag, quelle.zeiten()), quelle.vorgaengeJeStunde());
        return Math.round((raten == null ? plan : raten.verteile(plan))
                .einsaetze().stream().mapToDouble(Wochenplan.Einsatz::sekunden).sum());
    }

    private static double mitImpulsen(Quelle quelle) {
        return quelle.schallleistung().map(Pegelangabe::wert).orElse(Dezibel.STILLE)
                + requireNonNullElse(quelle.ki(), 0.0);
    }

    private static double spitze(Quelle quelle) {
        return quelle.lwaMax() == null ? Dezibel.STILLE : quelle.lwaMax().wert();
    }
}
