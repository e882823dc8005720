package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.immission.zeit.Betriebskalender;
import de.pegelrecht.immission.zeit.Zeitordnung;
import de.pegelrecht.immission.zeit.Zuschlagszeiten;
import de.pegelrecht.messung.Intervall;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Messarchiv;
import de.pegelrecht.messung.auswertung.Messvorgaben;
import de.pegelrecht.regelwerk.baulaerm.fakten.KuerzesteLaufzeit;
import de.pegelrecht.regelwerk.baulaerm.fakten.Laestigkeitsgrenze;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Rates a log like one machine that is measured at the place, by its Takt maxima and its average daily time. */
final class Baustellenmessung implements Messvorgaben.Taktbewertung {
    private static final double TAKTE_JE_STUNDE = Zeitspanne.STUNDE * 1000.0 / Intervall.TAKT;

    private final Zeitkorrekturen korrekturen;
    private final Wochenplan plan;
    private final Map<Beurteilungszeit, Double> mittlereStunden = new HashMap<>();

    /** The fewest Takte that a Gegenprobe takes for a machine's running time; 0 outside one. */
    private final int wenigsteTakte;

    private final boolean nurLauteste;

    /** How far below their mean a Takt may lie and still count as operation; 0 outside that Gegenprobe. */
    private final double nochInBetrieb;

    private Baustellenmessung(FactSnapshot massstaebe, Messangaben messung, Unterstellungen unterstellt) {
        korrekturen = Zeitkorrekturen.aus(massstaebe);
        plan = Betriebszeit.plan(messung.zeiten());
        nurLauteste = unterstellt.gilt(Gegenfall.AUSSERHALB_DES_BETRIEBS);
        nochInBetrieb = unterstellt.wert(Gegenfall.LAENGERER_BETRIEB);
        double minuten = unterstellt.gilt(gegenfall(messung)) || nurLauteste
                ? massstaebe
                        .atMostOne(KuerzesteLaufzeit.class)
                        .map(KuerzesteLaufzeit::minuten)
                        .orElse(0.0)
                : 0;
        wenigsteTakte = (int) Math.ceil(minuten / 60 * TAKTE_JE_STUNDE);
    }

    /** Reads a place's log, and tells the rules that idle time may be averaged into it. */
    static Dauermessung lies(
            FactList fakten, Rechenvorgaben vorgaben, Ort ort, Messangaben messung, Messarchiv archiv) {
        FactSnapshot massstaebe = vorgaben.massstaebe();
        Baustellenmessung bewertung = new Baustellenmessung(massstaebe, messung, vorgaben.unterstellt());
        fakten.add(new Ungeklaert(gegenfall(messung), ort, ort.pfad("messung.betrieb")));
        return new Dauermessung(
                fakten,
                ort,
                messung,
                new Messvorgaben(
                        vorgaben,
                        new Betriebskalender(List.of(), vorgaben.feiertage()),
                        Zeitordnung.fest(massstaebe.sorted(Beurteilungszeit.class)),
                        Zuschlagszeiten.KEINE,
                        massstaebe.single(Laestigkeitsgrenze.class).hoechstens(),
                        0,
                        List.of(Zeit.NACHT),
                        bewertung,
                        messung.betrieb().isEmpty() ? List.of() : bewertung.korrekturen.alle()),
                SelteneEreignisse.KEINE,
                archiv);
    }

    @Override
    public double pegel(Beurteilungszeit zeit, double mittel, Supplier<double[]> takte) {
        double stunden = mittlereStunden.computeIfAbsent(zeit, this::mittlereStunden);
        double pegel = nurLauteste ? Dezibel.STILLE : mittel - korrekturen.abzug(zeit.zeit(), stunden);
        boolean laenger = nochInBetrieb > 0;
        if (!laenger && wenigsteTakte == 0) {
            return pegel;
        }
        // Each step of the Zeitkorrektur is at its worst with the fewest Takte that reach it.
        double[] lauteste = takte.get();
        IntToDoubleFunction gemittelt =
                anzahl -> Dezibel.pegel(Arrays.stream(lauteste, 0, anzahl).sum() / anzahl);
        IntStream stufen = korrekturen
                .stufen(zeit.zeit())
                .filter(stufe -> !laenger || stufe.bisStunden() >= Dezibel.bereinigt(stunden))
                .mapToInt(stufe -> (int) (stufe.bisStunden() * TAKTE_JE_STUNDE) + 1);
        return IntStream.concat(IntStream.of(laenger ? 0 : Math.min(wenigsteTakte, lauteste.length)), stufen)
                .filter(anzahl -> anzahl > 0 && anzahl <= lauteste.length)
                .filter(anzahl -> !laenger
                        || Dezibel.pegel(lauteste[anzahl - 1]) >= gemittelt.applyAsDouble(anzahl) - nochInBetrieb)
                .mapToDouble(anzahl ->
                        gemittelt.applyAsDouble(anzahl) - korrekturen.abzug(zeit.zeit(), anzahl / TAKTE_JE_STUNDE))
                .reduce(pegel, Math::max);
    }

    private static Gegenfall gegenfall(Messangaben messung) {
        return messung.betrieb().isEmpty() ? Gegenfall.LAUTESTE_TAKTE : Gegenfall.LAUTESTE_TAKTE_IM_BETRIEB;
    }

    /** Over the days on which the site works at that time. */
    private double mittlereStunden(Beurteilungszeit zeit) {
        return zeit.tage().tage().stream()
                .mapToDouble(tag -> plan.laengsteEinwirkzeit(zeit.uhrzeiten().am(tag)) / Zeitspanne.STUNDE)
                .filter(stunden -> stunden > 0)
                .average()
                .orElse(Double.POSITIVE_INFINITY);
    }
}
