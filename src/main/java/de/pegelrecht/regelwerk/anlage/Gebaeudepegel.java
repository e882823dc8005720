package de.pegelrecht.regelwerk.anlage;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Fassadenpunkt;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.fakten.LautesterPunkt;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.fassade.Fassaden;
import de.pegelrecht.immission.fassade.Fensterpunkt;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.zeit.Wochenraster;
import de.pegelrecht.immission.zeit.Zeitraster;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** Finds each row's worst point before one building, with the sources as this run takes or changes them. */
final class Gebaeudepegel {
    /** {@code fremde} count towards the Vorbelastung. */
    private record Aufpunkt(Fensterpunkt fenster, List<Beitrag> eigene, List<Beitrag> fremde) {}

    private final Anlagenrechnung anlage;
    private final Fassadenrechnung wege;
    private final Anlagenfeld.Bewertung bewertung;
    private final Ort ort;
    private final Fassaden fassaden;
    private final Wochenraster raster;
    private final Map<Fensterpunkt, Aufpunkt> aufpunkte = new HashMap<>();
    private final Map<Pruefpunkt, Aufpunkt> lauteste = new HashMap<>();
    private final IdentityHashMap<Zeitraumpegel, Double> fremdpegel = new IdentityHashMap<>();

    Gebaeudepegel(Anlagenrechnung anlage, Fassadenrechnung wege, Anlagenfeld.Bewertung bewertung, Ort ort) {
        this.anlage = anlage;
        this.wege = wege;
        this.bewertung = bewertung;
        this.ort = ort;
        fassaden = wege.fassaden(ort);
        raster = bewertung.raster(ort);
    }

    /** Those of any point show which sources reach the building and what they lack. */
    List<Schallpfad> pfade() {
        return wege.pfade(ort, fassaden.startfenster().get(0));
    }

    /** The contributions where the rating level is highest. */
    List<Beitrag> fuerMittel(Stelle stelle) {
        Aufpunkt punkt = suche(einer -> {
            Quellensumme summe = summe(stelle, einer);
            return Dezibel.pegel(summe.perioden().stream()
                    .mapToDouble(summe.energie(anlage.vorgaben().messabschlag()))
                    .max()
                    .orElse(0));
        });
        lauteste.put(stelle.beurteilungspegel(), punkt);
        return punkt.eigene();
    }

    /**
     * The contributions where the peak is highest. A mean level that stands in for a peak is taken from where it is
     * highest itself.
     */
    List<Beitrag> fuerSpitze(Stelle stelle) {
        Aufpunkt spitze = suche(einer -> summe(stelle, einer)
                .spitzenpegel()
                .map(Quellensumme.Pegel::wert)
                .orElse(Dezibel.STILLE));
        lauteste.put(stelle.spitzenpegel(), spitze);
        suche(einer -> summe(stelle, einer).beitraege().stream()
                .mapToDouble(Gebaeudepegel::stattSpitze)
                .max()
                .orElse(Dezibel.STILLE));
        List<Beitrag> alle = new ArrayList<>();
        for (int i = 0; i < spitze.eigene().size(); i++) {
            Beitrag hier = spitze.eigene().get(i);
            int nummer = i;
            Beitrag dort = aufpunkte.values().stream()
                    .map(einer -> einer.eigene().get(nummer))
                    .max(Comparator.comparingDouble(Gebaeudepegel::stattSpitze))
                    .orElseThrow();
            alle.add(
                    stattSpitze(dort) == Dezibel.STILLE
                            ? hier
                            : new Beitrag(
                                    hier.pfad(), dort.laeq(), hier.ki(), hier.kt(), hier.korrektur(), hier.spitze()));
        }
        return alle;
    }

    private static double stattSpitze(Beitrag beitrag) {
        double mittel = beitrag.spitzeMindestens();
        return mittel > beitrag.spitze().orElse(Dezibel.STILLE) ? mittel : Dezibel.STILLE;
    }

    /** Reports the point of a row that there is. A rare event's ways are those of its own sources. */
    void nenne(Pruefpunkt zeile) {
        Aufpunkt punkt = requireNonNull(lauteste.get(zeile));
        Fassadenpunkt lage = punkt.fenster().alsErgebnis();
        anlage.fakten().add(new LautesterPunkt(zeile, lage));
        if (zeile.groesse() == Groesse.BEURTEILUNGSPEGEL
                && !anlage.teil().angaben(ort).bescheid().leer()) {
            anlage.fakten().add(new LautesterPunkt(zeile.stelle().bescheid(), lage));
        }
        wege.notiereWege(
                ort,
                zeile,
                punkt.fenster(),
                summe(zeile.stelle(), punkt).beitraege().stream()
                        .map(Beitrag::quelle)
                        .filter(quelle -> quelle.selten() == zeile.selten())
                        .toList());
    }

    /** The periods of the point at which one of them measures highest, each named with that point. */
    List<Zeitraumpegel> wo(Stelle stelle, ToDoubleFunction<Zeitraumpegel> mass) {
        return zeitraeume(stelle, suche(einer -> {
            double hoechstes =
                    zeitraeume(stelle, einer).stream().mapToDouble(mass).max().orElse(Dezibel.STILLE);
            fremdpegel.clear();
            return hoechstes;
        }));
    }

    /** The level of other installations' sources in a period that {@link #wo} gave last, or else in one of the row's. */
    double fremdpegel(Stelle stelle, Zeitraumpegel zeitraum) {
        Double dort = fremdpegel.get(zeitraum);
        return dort != null
                ? dort
                : Dezibel.pegel(fremd(stelle, requireNonNull(lauteste.get(stelle.beurteilungspegel())))
                        .applyAsDouble(requireNonNull(zeitraum.periode())));
    }

    private List<Zeitraumpegel> zeitraeume(Stelle stelle, Aufpunkt punkt) {
        Quellensumme summe = summe(stelle, punkt);
        ToDoubleFunction<Zeitraster.Periode> eigen =
                summe.energie(anlage.vorgaben().messabschlag());
        ToDoubleFunction<Zeitraster.Periode> fremd = fremd(stelle, punkt);
        List<Zeitraumpegel> alle = new ArrayList<>();
        for (Zeitraster.Periode periode : summe.perioden()) {
            Zeitraumpegel einer = new Zeitraumpegel(
                    Dezibel.pegel(eigen.applyAsDouble(periode)),
                    () -> periode.text() + " (" + punkt.fenster().alsErgebnis().text() + ")",
                    periode.zeitraum().sonntag(),
                    periode.zeitraum(),
                    periode,
                    null);
            fremdpegel.put(einer, Dezibel.pegel(fremd.applyAsDouble(periode)));
            alle.add(einer);
        }
        return alle;
    }

    private ToDoubleFunction<Zeitraster.Periode> fremd(Stelle stelle, Aufpunkt punkt) {
        return new Quellensumme(raster.fuer(false), stelle.zeit(), false, punkt.fremde())
                .energie(anlage.vorgaben().messabschlag());
    }

    private Quellensumme summe(Stelle stelle, Aufpunkt punkt) {
        return new Quellensumme(raster.fuer(stelle.selten()), stelle.zeit(), stelle.selten(), punkt.eigene());
    }

    private Aufpunkt suche(ToDoubleFunction<Aufpunkt> mass) {
        return aufpunkt(fassaden.lautestes(alle -> {
            // Only the tracing runs on all cores: the rating gives facts.
            alle.parallelStream()
                    .filter(fenster -> !aufpunkte.containsKey(fenster))
                    .forEach(fenster -> wege.pfade(ort, fenster));
            return alle.stream()
                    .map(fenster -> mass.applyAsDouble(aufpunkt(fenster)))
                    .toList();
        }));
    }

    private Aufpunkt aufpunkt(Fensterpunkt fenster) {
        return aufpunkte.computeIfAbsent(fenster, neu -> {
            List<Schallpfad> pfade = wege.pfade(ort, fenster);
            Immissionsort hier = wege.vor(ort, fenster);
            return new Aufpunkt(fenster, bewertung.beitraege(pfade, hier), bewertung.fremde(pfade, hier));
        });
    }
}
