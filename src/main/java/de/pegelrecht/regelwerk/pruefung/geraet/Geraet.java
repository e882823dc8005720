package de.pegelrecht.regelwerk.pruefung.geraet;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Einzelgeraet;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fall.Aufstellung;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.Zeitpegel;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A case's only source: a point with a sound power.
 *
 * @param orte those places of one part whose levels follow from it alone
 */
public record Geraet(Quelle quelle, Map<Ort, Entfernung> orte) {
    /**
     * How far a place lies from the device.
     *
     * @param meter null if the case does not say, or if it means nothing
     */
    public record Entfernung(Art art, @Nullable Double meter) {
        public static final Entfernung OHNE_BEDEUTUNG = new Entfernung(Art.OHNE_BEDEUTUNG, null);

        /** What a distance is measured along. */
        public enum Art {
            LUFTLINIE,
            GRUNDRISS,
            /** The level depends on more than the distance. */
            OHNE_BEDEUTUNG
        }
    }

    /** Empty if the case leaves that time out, or the device is silent then. */
    Optional<Double> leistung(Zeit zeit) {
        Zeitpegel lwa = quelle.lwa();
        Optional<Double> versatz = lwa == null ? Optional.of(0.0) : lwa.versatz(zeit);
        return quelle.schallleistung()
                .flatMap(hoechste -> versatz.map(db -> hoechste.wert() + db))
                .filter(Double::isFinite)
                .map(Dezibel::bereinigt);
    }

    /** What the rules need for the guide's table, once these rows are decided. */
    public List<Einzelgeraet> fakten(List<EntschiedeneZeile> zeilen) {
        Set<Gegenstand> nachts = zeilen.stream()
                .map(EntschiedeneZeile::punkt)
                .filter(punkt -> punkt.zeit() == Zeit.NACHT && punkt.groesse() == Groesse.BEURTEILUNGSPEGEL)
                .map(Pruefpunkt::ort)
                .collect(Collectors.toSet());
        Optional<Double> leistung = leistung(Zeit.NACHT);
        Aufstellung aufstellung = quelle.aufstellung();
        return orte.keySet().stream()
                .map(ort -> new Einzelgeraet(
                        ort,
                        nachts.contains(ort) && leistung.isPresent(),
                        leistung.orElse(0.0),
                        quelle.kt() != null,
                        requireNonNullElse(quelle.kt(), 0.0),
                        aufstellung == null ? -1 : aufstellung.waende(),
                        quelle.k0() != null))
                .toList();
    }
}
