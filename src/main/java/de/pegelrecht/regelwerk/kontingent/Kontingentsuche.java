package de.pegelrecht.regelwerk.kontingent;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.Ziel;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Rundung;
import de.pegelrecht.fakten.Ungeschuetzt;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.regelwerk.kontingent.fakten.Planwert;
import de.pegelrecht.regelwerk.kontingent.suche.Verteiler;
import de.pegelrecht.regelwerk.kontingent.suche.Verteilung;
import de.pegelrecht.regelwerk.kontingent.suche.Verteilungsaufgabe;
import de.pegelrecht.regelwerk.kontingent.suche.Verteilungsaufgabe.Spanne;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;

/** Finds the quotas of one time, within the Planwerte and by the comparison that the rules have stated. */
final class Kontingentsuche {
    /** Where the case sets no bounds: no business could use less, and no site allows more. */
    private static final int MINDESTENS = 30;

    private static final int HOECHSTENS = 150;

    private final KontingentFall fall;
    private final Zeit zeit;
    private final Map<Integer, Double> planwerte = new HashMap<>();
    private final Map<Integer, Double> erlaubteSummen = new HashMap<>();
    private final Set<Integer> ungeschuetzt = new HashSet<>();

    Kontingentsuche(KontingentFall fall, Zeit zeit) {
        this.fall = fall;
        this.zeit = zeit;
    }

    /** Reads the yardsticks of one session's places. */
    void nimmPlanwerte(FactSnapshot massstaebe) {
        int stellen = massstaebe.single(Rundung.class).stellen();
        double schritt = Math.pow(10, -stellen);
        massstaebe.all(Ungeschuetzt.class).stream()
                .filter(einer -> einer.zeit() == zeit)
                .forEach(einer -> ungeschuetzt.add(einer.ort().nummer()));
        massstaebe.by(Planwert.class, Planwert::stelle).forEach((stelle, planwert) -> {
            if (stelle.zeit() == zeit && stelle.ort() instanceof Ort ort) {
                planwerte.put(ort.nummer(), planwert.wert());
                // Just short of the level that would round to more than the Planwert.
                erlaubteSummen.put(
                        ort.nummer(),
                        (Math.floor(Dezibel.bereinigt(planwert.wert() / schritt)) + 0.5) * schritt - 1e-8);
            }
        });
    }

    List<Integer> mindestens() {
        return fall.teilflaechen().stream().map(this::spanne).map(Spanne::von).toList();
    }

    /** Empty if a protected place has no Planwert or position, if none outside the plan is protected, or if the lowest are too loud. */
    Optional<Verteilung> suche(Ziel ziel) {
        List<List<Double>> anteile = new ArrayList<>();
        boolean vonAussenBegrenzt = false;
        for (int nummer = 0; nummer < fall.immissionsorte().size(); nummer++) {
            Kontingentort ort = fall.immissionsorte().get(nummer);
            Double erlaubt = erlaubteSummen.get(nummer);
            if (erlaubt == null && ungeschuetzt.contains(nummer)) {
                continue;
            }
            if (erlaubt == null || ort.lage() == null) {
                return Optional.empty();
            }
            vonAussenBegrenzt |= fall.um(ort).isEmpty();
            anteile.add(fall.teilflaechen().stream()
                    .map(teilflaeche -> Dezibel.energie(-abstandsmass(ort, teilflaeche) - erlaubt))
                    .toList());
        }
        if (!vonAussenBegrenzt) {
            return Optional.empty();
        }
        Verteilungsaufgabe aufgabe = new Verteilungsaufgabe(
                anteile,
                fall.teilflaechen().stream()
                        .map(eine -> eine.polygon().getArea())
                        .toList(),
                fall.teilflaechen().stream().map(this::spanne).toList());
        return ziel == Ziel.SUMME ? Verteiler.summe(aufgabe) : Verteiler.gleichmaessig(aufgabe);
    }

    /** The least that these quotas leave of a Planwert in a sector; empty if no place lies in it. */
    OptionalDouble reserve(Sektor sektor, List<Integer> kontingente) {
        return IntStream.range(0, fall.immissionsorte().size())
                .filter(planwerte::containsKey)
                .filter(nummer ->
                        fall.sektorenUeber(fall.immissionsorte().get(nummer)).contains(sektor))
                .mapToDouble(nummer -> requireNonNull(planwerte.get(nummer))
                        - summe(fall.immissionsorte().get(nummer), kontingente))
                .map(Dezibel::bereinigt)
                .min();
    }

    private double summe(Kontingentort ort, List<Integer> kontingente) {
        return Dezibel.summe(IntStream.range(0, kontingente.size())
                .mapToDouble(i -> kontingente.get(i)
                        - abstandsmass(ort, fall.teilflaechen().get(i)))
                .toArray());
    }

    /** A place's own Teilfläche adds nothing to its sum. */
    private static double abstandsmass(Kontingentort ort, Teilflaeche teilflaeche) {
        return ort.liegtIn(teilflaeche.polygon())
                ? Double.POSITIVE_INFINITY
                : ort.abstandsmass(teilflaeche.polygon()).orElseThrow();
    }

    private Spanne spanne(Teilflaeche teilflaeche) {
        int bis = teilflaeche.lekMax().pegel(zeit).map(Double::intValue).orElse(HOECHSTENS);
        int von = teilflaeche.lekMin().pegel(zeit).map(Double::intValue).orElse(Math.min(MINDESTENS, bis));
        return new Spanne(von, bis);
    }
}
