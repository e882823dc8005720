package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.emission.Rls19Emission;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.verkehrsweg.fakten.AngenommenesLkwTempo;
import de.pegelrecht.verkehrsweg.fakten.BelagOhneWert;
import de.pegelrecht.verkehrsweg.fakten.Deckschicht;
import de.pegelrecht.verkehrsweg.fakten.Gattung2019;
import de.pegelrecht.verkehrsweg.fakten.Knotenzuschlag;
import de.pegelrecht.verkehrsweg.fakten.Mehrfachreflexion;
import de.pegelrecht.verkehrsweg.fakten.Oberflaeche;
import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import de.pegelrecht.verkehrsweg.fakten.Tempostufen;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A road's emission by the RLS-19, with the tables that the rules have stated. */
final class Strassenrechnung2019 implements Strassenverfahren {
    private final FactList fakten;
    private final List<Gattung2019> gattungen;
    private final List<Tafelzeile> belaege = new ArrayList<>();
    private final Tempostufen tempo;
    private final Knotenzuschlag knoten;
    private final Mehrfachreflexion reflexion;

    Strassenrechnung2019(FactSnapshot massstaebe, FactList fakten) {
        this.fakten = fakten;
        gattungen = massstaebe.all(Gattung2019.class);
        belaege.addAll(massstaebe.all(Deckschicht.class));
        belaege.addAll(massstaebe.all(Oberflaeche.class));
        tempo = massstaebe.single(Tempostufen.class);
        knoten = massstaebe.single(Knotenzuschlag.class);
        reflexion = massstaebe.single(Mehrfachreflexion.class);
    }

    @Override
    public Rls ausbreitung() {
        return Rls.VON_2019;
    }

    @Override
    public List<Double> emission(Strasse strasse, int spuren, double steigung, Streckenprotokoll weg) {
        double umfeld = strasse.umfeld().reflexion(reflexion, weg);
        if (!strasse.lwStrich().leer()) {
            Optional<Double> angabe = strasse.lwStrich().fuer(weg.zeit()).map(Pegelangabe::wert);
            double jeMeter = angabe.orElseGet(() -> weg.fehltJetzt("lw_strich", "die Schallleistung je Meter"));
            return Collections.nCopies(spuren, umfeld + jeMeter);
        }
        DoubleUnaryOperator richtung = richtung(strasse, weg);
        double hin = richtung.applyAsDouble(steigung) + umfeld - Dezibel.pegel(spuren);
        double her = strasse.einbahn() ? hin : richtung.applyAsDouble(-steigung) + umfeld - Dezibel.pegel(spuren);
        return spuren == 2 ? List.of(hin, her) : Collections.nCopies(spuren, Dezibel.mittel(hin, her));
    }

    @Override
    public double parkplatz(double bewegungen) {
        return Rls19Emission.parkplatz(bewegungen);
    }

    @Override
    public DoubleUnaryOperator neigung(Strasse strasse, Streckenprotokoll weg) {
        DoubleUnaryOperator richtung = richtung(strasse, weg);
        double eben = richtung.applyAsDouble(0);
        return steigung -> eben == Dezibel.STILLE ? 0 : richtung.applyAsDouble(steigung) - eben;
    }

    /** No group feels a gradient sooner than the heavy lorries do uphill. */
    @Override
    public boolean zaehlt(double steigung) {
        return Rls19Emission.LKW2.laengsneigung(Math.abs(steigung), tempo.mindestens()) > 0;
    }

    @Override
    public double amWeg(Strassenumfeld umfeld, Strahl strahl) {
        Punkt quelle = new Punkt(strahl.quelle().x(), strahl.quelle().y(), null);
        return Math.max(
                knoten.ampel() * naehe(umfeld.ampeln(), quelle),
                knoten.kreisverkehr() * naehe(umfeld.kreisverkehre(), quelle));
    }

    @Override
    public double amOrt(Strasse strasse, Immissionsort ort, Streckenprotokoll weg) {
        Strassenumfeld umfeld = strasse.umfeld();
        if (!umfeld.knotenAngegeben()) {
            return 0;
        }
        weg.nach(knoten);
        // The surcharge itself comes with each way; only a missing distance shows here.
        return Double.isNaN(umfeld.zurAmpel(ort, weg)) ? Double.NaN : 0;
    }

    private double naehe(List<Punkt> punkte, Punkt quelle) {
        return Math.max(0, 1 - Strassenumfeld.naechster(punkte, quelle) / knoten.reichweite());
    }

    /** Vehicles an hour by group. */
    private Map<Rls19Emission, Double> fahrzeuge(Strasse strasse, Streckenprotokoll weg) {
        boolean tags = weg.zeit() == Zeit.TAG;
        Function<Gattung2019, Double> stunde = tags ? Gattung2019::stundeTag : Gattung2019::stundeNacht;
        double alle = weg.jetzt(strasse.m())
                .orElseGet(() -> Strassenvorgaben.jeStunde(strasse, weg.gattung(gattungen, strasse, stunde), weg));
        // The share of 1990 cannot be split into these two, and the class's own would ignore it.
        boolean altesMass = weg.jetzt(strasse.p()).isPresent();
        double p1 = weg.jetzt(strasse.p1())
                .orElseGet(() -> altesMass
                        ? weg.fehltJetzt("p1", "der Anteil der Lkw ohne Anhänger")
                        : Strassenvorgaben.lkwAnteil(
                                weg.gattung(gattungen, strasse, tags ? Gattung2019::p1Tag : Gattung2019::p1Nacht),
                                "p1",
                                weg));
        double p2 = weg.jetzt(strasse.p2())
                .orElseGet(() -> altesMass
                        ? weg.fehltJetzt("p2", "der Anteil der Lkw mit Anhänger")
                        : Strassenvorgaben.lkwAnteil(
                                weg.gattung(gattungen, strasse, tags ? Gattung2019::p2Tag : Gattung2019::p2Nacht),
                                "p2",
                                weg));
        if (altesMass) {
            weg.uebergeht("der Lkw-Anteil nach dem Verfahren von 1990, weil die RLS-19 die Lkw anders einteilen");
        }
        double krad = weg.jetzt(strasse.pKrad()).orElse(0.0);
        Map<Rls19Emission, Double> fahrzeuge = new EnumMap<>(Rls19Emission.class);
        fahrzeuge.put(Rls19Emission.PKW, alle * Math.max(0, 100 - p1 - p2 - krad) / 100);
        fahrzeuge.put(Rls19Emission.LKW1, alle * p1 / 100);
        fahrzeuge.put(Rls19Emission.LKW2, alle * p2 / 100);
        fahrzeuge.put(Rls19Emission.KRAD, alle * krad / 100);
        return fahrzeuge;
    }

    /** The sound power per metre if all of the traffic went one way, by the gradient. */
    private DoubleUnaryOperator richtung(Strasse strasse, Streckenprotokoll weg) {
        Map<Rls19Emission, Double> fahrzeuge = fahrzeuge(strasse, weg);
        double zulaessig =
                weg.brauche(strasse.tempo().zulaessig(weg.zeit()), "geschwindigkeit", "die zulässige Geschwindigkeit");
        List<DoubleUnaryOperator> gruppen = new ArrayList<>();
        fahrzeuge.forEach((gruppe, anzahl) -> {
            if (anzahl != 0) {
                boolean lkw = gruppe == Rls19Emission.LKW1 || gruppe == Rls19Emission.LKW2;
                double kmh =
                        Math.max(weg.nach(tempo).mindestens(), lkw ? lkwTempo(strasse, zulaessig, weg) : zulaessig);
                double eben = gruppe.jeMeter(anzahl, kmh, 0) + belag(strasse, gruppe, kmh, weg);
                gruppen.add(steigung -> eben + gruppe.laengsneigung(steigung, kmh));
            }
        });
        return steigung -> gruppen.stream()
                .mapToDouble(gruppe -> gruppe.applyAsDouble(steigung))
                .reduce(Dezibel.STILLE, Dezibel::summe);
    }

    private double lkwTempo(Strasse strasse, double zulaessig, Streckenprotokoll weg) {
        Double angabe = strasse.tempo().lkw(weg.zeit());
        if (angabe != null) {
            return Strassenvorgaben.angegebenesLkwTempo(angabe, zulaessig, weg);
        }
        if (Double.isNaN(zulaessig) || zulaessig <= tempo.langsamBis()) {
            return zulaessig;
        }
        double kmh = strasse.gattung() == null
                ? weg.fehlt("geschwindigkeit_lkw", "die Geschwindigkeit der Lkw")
                : Math.min(zulaessig, weg.gattung(gattungen, strasse, Gattung2019::lkwTempo));
        if (Double.isFinite(kmh)) {
            fakten.addOnce(new AngenommenesLkwTempo(strasse.id(), kmh));
        }
        double schneller = kmh < zulaessig
                ? weg.probe(Gegenfall.SCHNELLE_LKW, "geschwindigkeit_lkw").orElse(kmh)
                : kmh;
        return Strassenvorgaben.lkwTempo(strasse, Math.min(zulaessig, Math.max(kmh, schneller)), weg);
    }

    /** Only paving counts for motorcycles. */
    private double belag(Strasse strasse, Rls19Emission gruppe, double kmh, Streckenprotokoll weg) {
        if (strasse.belagskorrektur() != null) {
            return gruppe == Rls19Emission.KRAD ? Math.max(0, strasse.belagskorrektur()) : strasse.belagskorrektur();
        }
        Tafelzeile zeile =
                weg.zeile(belaege, strasse.belag(), "belag", "der Belag").orElse(null);
        if (zeile instanceof Oberflaeche pflaster) {
            return pflaster.bei(kmh);
        }
        if (zeile instanceof Deckschicht schicht && gruppe != Rls19Emission.KRAD && Double.isFinite(kmh)) {
            OptionalDouble korrektur = schicht.fuer(gruppe == Rls19Emission.PKW, kmh <= tempo.langsamBis());
            if (korrektur.isEmpty()) {
                fakten.addOnce(new BelagOhneWert(strasse.id(), schicht.name()));
                // No correction is the careful side only for the new state; a surface that stays counts alike in both.
                boolean bleibt = weg.gegenueber()
                        .map(Strasse::belag)
                        .filter(schicht::heisst)
                        .isPresent();
                if ((weg.bisher() || bleibt)
                        && weg.probe(Gegenfall.LEISER_ALTBELAG, "belagskorrektur")
                                .isPresent()) {
                    korrektur = schicht.fuer(gruppe == Rls19Emission.PKW, kmh > tempo.langsamBis());
                }
            }
            return korrektur.orElse(0);
        }
        return 0;
    }
}
