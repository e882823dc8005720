package de.pegelrecht;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.pruefung.Kartenlauf;
import de.pegelrecht.regelwerk.pruefung.Prueflauf;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Envelope;

/** Computes the map of a case. Not part of the public API. */
public final class NoiseMapRun {
    private NoiseMapRun() {}

    /** {@code onGaps} hears what will be missing from the levels before they are computed, and may throw. */
    public static Laermkarte run(
            Pegelrecht pegelrecht, CaseFile file, Kartenauftrag order, Consumer<List<String>> onGaps) {
        return run(pegelrecht, bind(pegelrecht, file), order, onGaps);
    }

    private static Laermkarte run(
            Pegelrecht pegelrecht, Prueflauf<?> bound, Kartenauftrag order, Consumer<List<String>> onGaps) {
        CaseFile file = bound.datei();
        Kartenlauf mapping = new Kartenlauf(bound, order);
        // Only the bound case says what the map covers, and geodata are read as it is bound.
        Envelope covered = mapping.rahmen();
        if (!file.attachments().isEmpty()) {
            mapping = new Kartenlauf(bindAround(pegelrecht, file, covered), order);
        }
        return pegelrecht.zeichne(mapping, onGaps);
    }

    /** What the order leaves open is taken from the row that stands worst against its limit. */
    static Laermkarte beside(Ergebnis ergebnis, Pegelrecht pegelrecht, Prueflauf<?> checked, Kartenauftrag order) {
        Map<String, Immissionsort> orte = new HashMap<>();
        if (checked.fall() instanceof Kartierbar fall) {
            fall.orte().forEach(ort -> orte.put(ort.id(), ort));
        }
        Kartenauftrag filled = ergebnis.pruefungen().stream()
                .filter(row -> row.groesse() == Groesse.BEURTEILUNGSPEGEL
                        && row.selten() == order.selten()
                        && orte.containsKey(row.immissionsort()))
                .filter(row -> row.pegel() != null
                        && row.richtwert() != null
                        && (order.zeit() == null || order.zeit() == row.zeit()))
                .max(Comparator.comparing(row -> requireNonNull(row.pegel()).subtract(row.richtwert())))
                .map(row -> order.sonstWie(requireNonNull(orte.get(row.immissionsort())), requireNonNull(row.zeit())))
                .orElse(order);
        return run(pegelrecht, checked, filled, gaps -> {});
    }

    static Prueflauf<?> bind(Pegelrecht pegelrecht, CaseFile file) {
        return Prueflauf.von(file.regelwerk(Regelwerke.ALLE), file, pegelrecht.regeln());
    }

    /** The case could be read before, so what fails now comes from the map's size. */
    private static Prueflauf<?> bindAround(Pegelrecht pegelrecht, CaseFile file, Envelope covered) {
        file.widen(covered);
        try {
            return bind(pegelrecht, file);
        } catch (FallUnlesbar e) {
            Fehler remedy = new Fehler(
                    0,
                    "",
                    "Für die Karte werden die Geodaten rund um ihren ganzen Ausschnitt gelesen. Ein kleinerer --ausschnitt kann helfen.");
            throw new FallUnlesbar(
                    e.datei(),
                    Stream.concat(e.fehler().stream(), Stream.of(remedy)).toList());
        }
    }
}
