package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.akustik.geometrie.Raumpunkt;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;

/** The sites of a railway and the ways across them, kept for the runs that change only the trains. Safe to share between threads. */
public final class Bahnarchiv {
    /** What a site depends on within one case; the rails lie higher in one Gegenprobe. */
    record Zustand(
            boolean bisher,
            boolean ohneNeueWaende,
            boolean ohneNeueGebaeude,
            Optional<Double> verlust,
            Optional<Double> schienenhoehe) {}

    private final Map<Zustand, Bahnumfeld> jeZustand = new ConcurrentHashMap<>();
    private final Map<Optional<Bahnumfeld.Auswahl>, Bahnumfeld> jeAuswahl = new ConcurrentHashMap<>();
    private final Map<Raumpunkt, Map<Bahnempfaenger.Verbindung, Bahnempfaenger.Ankunft>> wege =
            new ConcurrentHashMap<>();

    /** States with the same obstacles share their site, and so their ways. */
    Bahnumfeld umfeld(
            Zustand zustand, Supplier<Bahnumfeld.Auswahl> auswahl, Function<Bahnumfeld.Auswahl, Bahnumfeld> bau) {
        return jeZustand.computeIfAbsent(
                zustand,
                neu -> jeAuswahl.computeIfAbsent(Optional.of(auswahl.get()), eine -> bau.apply(eine.orElseThrow())));
    }

    Bahnumfeld frei(Schienentafeln tafeln) {
        return jeAuswahl.computeIfAbsent(Optional.empty(), neu -> new Bahnumfeld(tafeln));
    }

    Bahnempfaenger empfaenger(Raumpunkt ort, boolean mitWegen) {
        return new Bahnempfaenger(ort, wege.computeIfAbsent(ort, neu -> new ConcurrentHashMap<>()), mitWegen);
    }
}
