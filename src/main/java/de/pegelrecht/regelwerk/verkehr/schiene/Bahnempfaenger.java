package de.pegelrecht.regelwerk.verkehr.schiene;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktave;
import de.pegelrecht.akustik.Oktavenergie;
import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.daempfung.Schall03;
import de.pegelrecht.akustik.emission.Gleisrichtwirkung;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.wegsuche.Strahl;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Traces each piece and height of a railway to one place once, and keeps what arrives in each octave. Any trains then cost
 * eight products. For a single thread.
 */
final class Bahnempfaenger {
    /** Roughly a train's spectrum. It only tells the splitting which octaves matter. */
    private static final List<Double> GEWICHTE = List.of(-25.0, -20.0, -14.0, -7.0, -4.0, -5.0, -9.0, -16.0);

    static final Map<Oktave, Double> MUSTER = spektrum(oktave -> GEWICHTE.get(oktave.spalte()));

    /** A way with less than this share of a piece's energy is very quiet. */
    private static final double LEISE = 0.001;

    record Verbindung(Bahnumfeld umfeld, Abstrahlung.Strahler strahler) {}

    /** The share of each octave that arrives from a sound power of 0 dB per metre; the ways only for a protocol. */
    record Ankunft(Oktavenergie anteile, List<Weg> wege) {}

    private record Sicht(Bahnumfeld umfeld, boolean strecke) {}

    private final Raumpunkt ort;
    private final Map<Verbindung, Ankunft> bekannt;
    private final boolean mitWegen;
    private final Map<Sicht, Empfaenger> empfaenger = new HashMap<>();

    Bahnempfaenger(Raumpunkt ort, Map<Verbindung, Ankunft> bekannt, boolean mitWegen) {
        this.ort = ort;
        this.bekannt = bekannt;
        this.mitWegen = mitWegen;
    }

    double energie(Bahnumfeld umfeld, List<Abstrahlung.Teil> teile) {
        double summe = 0;
        for (Abstrahlung.Teil teil : teile) {
            summe += teil.dichte().durch(ankunft(umfeld, teil.strahler()).anteile());
        }
        return summe;
    }

    /** The ways with these trains' own sound power. */
    List<Weg> wege(Bahnumfeld umfeld, List<Abstrahlung.Teil> teile) {
        List<Weg> alle = new ArrayList<>();
        for (Abstrahlung.Teil teil : teile) {
            Sender sender = sender(
                    teil.strahler(),
                    spektrum(oktave -> Dezibel.pegel(
                            teil.dichte().bei(oktave) * teil.strahler().form().mass())));
            ankunft(umfeld, teil.strahler()).wege().stream()
                    .map(weg -> weg.mit(sender))
                    .filter(Objects::nonNull)
                    .forEach(alle::add);
        }
        return alle;
    }

    private Ankunft ankunft(Bahnumfeld umfeld, Abstrahlung.Strahler strahler) {
        Verbindung verbindung = new Verbindung(umfeld, strahler);
        Ankunft ankunft = bekannt.get(verbindung);
        if (ankunft == null) {
            Schall03 verfahren = umfeld.verfahren(strahler.strecke());
            Sender sender = sender(strahler, MUSTER);
            List<Weg> wege = empfaenger
                    .computeIfAbsent(
                            new Sicht(umfeld, strahler.strecke()), neu -> umfeld.empfaenger(ort, strahler.strecke()))
                    .mittel(sender);
            ankunft = new Ankunft(jeOktave(wege, verfahren, strahler.form().mass()), mitWegen ? wege : List.of());
            bekannt.put(verbindung, ankunft);
        }
        return ankunft;
    }

    /** A way keeps only its sum, so it is traced again. Of a run of very quiet ways, the last lends its spectrum to all. */
    private static Oktavenergie jeOktave(List<Weg> wege, Schall03 verfahren, double mass) {
        double genug = LEISE * wege.stream().mapToDouble(Weg::energie).sum();
        Oktavenergie anteile = new Oktavenergie();
        double offen = 0;
        Weg letzter = null;
        for (Weg weg : wege) {
            if (weg.energie() >= genug) {
                addiere(weg, 1, verfahren, mass, anteile);
            } else if (weg.energie() > 0) {
                offen += weg.energie();
                letzter = weg;
                if (offen >= genug) {
                    addiere(weg, offen / weg.energie(), verfahren, mass, anteile);
                    offen = 0;
                }
            }
        }
        if (letzter != null && offen > 0) {
            addiere(letzter, offen / letzter.energie(), verfahren, mass, anteile);
        }
        return anteile;
    }

    private static void addiere(Weg weg, double mal, Schall03 verfahren, double mass, Oktavenergie anteile) {
        Strahl strahl = weg.strahl();
        verfahren.energie(
                strahl,
                weg.suche().schirmung(strahl),
                weg.sender().leistung(),
                mal * weg.anteil() * mass * Dezibel.energie(weg.zuschlag()),
                anteile);
    }

    private static Sender sender(Abstrahlung.Strahler strahler, Map<Oktave, Double> leistung) {
        return new Sender(
                strahler.form(),
                leistung,
                strahler.strecke() ? new Gleisrichtwirkung(strahler.form()) : strahl -> 0,
                0,
                Sender.EigeneWaende.KEINE);
    }

    private static Map<Oktave, Double> spektrum(Function<Oktave, Double> pegel) {
        return Stream.of(Oktave.values()).collect(Collectors.toUnmodifiableMap(oktave -> oktave, pegel));
    }
}
