package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.LangeGerade;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.wegsuche.Strahl;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht;
import de.pegelrecht.verkehrsweg.fakten.Ampelzuschlag;
import de.pegelrecht.verkehrsweg.fakten.Gattung1990;
import de.pegelrecht.verkehrsweg.fakten.Mehrfachreflexion;
import de.pegelrecht.verkehrsweg.fakten.Oberflaeche;
import de.pegelrecht.verkehrsweg.fakten.Steigungszuschlag;
import de.pegelrecht.verkehrsweg.fakten.Tempogrenzen;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;

/** A road's emission by Anlage 1 of 1990 and the RLS-90, with the tables that the rules have stated. */
final class Strassenrechnung1990 implements Strassenverfahren {
    private final Mehrfachreflexion reflexion;
    private final List<Gattung1990> gattungen;
    private final List<Oberflaeche> oberflaechen;
    private final List<Ampelzuschlag> ampeln;
    private final Steigungszuschlag steigung;
    private final Tempogrenzen tempo;

    Strassenrechnung1990(FactSnapshot massstaebe) {
        gattungen = massstaebe.all(Gattung1990.class);
        oberflaechen = massstaebe.all(Oberflaeche.class);
        ampeln = massstaebe.all(Ampelzuschlag.class);
        steigung = massstaebe.single(Steigungszuschlag.class);
        reflexion = massstaebe.single(Mehrfachreflexion.class);
        tempo = massstaebe.single(Tempogrenzen.class);
    }

    @Override
    public Rls ausbreitung() {
        return Rls.VON_1990;
    }

    @Override
    public List<Double> emission(Strasse strasse, int spuren, double prozent, Streckenprotokoll weg) {
        double ganz = strasse.lwStrich().leer()
                ? emissionspegel(strasse, prozent, weg)
                : weg.fehlt(
                        "dtv",
                        "die tägliche Verkehrsstärke, weil das Verfahren von 1990 nicht mit „lw_strich“ rechnet");
        return Collections.nCopies(
                spuren,
                ganz + Rls.LME_ZU_LEISTUNG + strasse.umfeld().reflexion(reflexion, weg) - Dezibel.pegel(spuren));
    }

    @Override
    public double parkplatz(double bewegungen) {
        return Rls.parkplatz(bewegungen);
    }

    @Override
    public DoubleUnaryOperator neigung(Strasse strasse, Streckenprotokoll weg) {
        return weg.nach(steigung)::fuer;
    }

    @Override
    public boolean zaehlt(double prozent) {
        return steigung.fuer(prozent) != 0;
    }

    @Override
    public double amWeg(Strassenumfeld umfeld, Strahl strahl) {
        return 0;
    }

    /** L_m,E of the whole road. */
    private double emissionspegel(Strasse strasse, double prozent, Streckenprotokoll weg) {
        boolean tags = weg.zeit() == Zeit.TAG;
        Function<Gattung1990, Double> stunde = tags ? Gattung1990::stundeTag : Gattung1990::stundeNacht;
        double kfz = weg.jetzt(strasse.m())
                .orElseGet(() -> Strassenvorgaben.jeStunde(strasse, weg.gattung(gattungen, strasse, stunde), weg));
        // The shares of the RLS-19 begin at another weight, and the class's own would ignore them.
        boolean neuesMass = strasse.p1() != null || strasse.p2() != null;
        double lkw = weg.jetzt(strasse.p())
                .orElseGet(() -> neuesMass
                        ? weg.fehltJetzt("p", "der Lkw-Anteil nach dem Verfahren von 1990")
                        : lkwAnteil(strasse, weg));
        if (neuesMass || strasse.pKrad() != null) {
            weg.uebergeht(
                    "die Aufteilung in Lkw ohne und mit Anhänger und Motorräder, weil das Verfahren von 1990 sie nicht kennt");
        }
        double zulaessig =
                weg.brauche(strasse.tempo().zulaessig(weg.zeit()), "geschwindigkeit", "die zulässige Geschwindigkeit");
        double belag = strasse.belagskorrektur() != null
                ? strasse.belagskorrektur()
                : weg.wert(oberflaechen, strasse.belag(), "belag", "der Belag", zeile -> zeile.bei(zulaessig));
        weg.nach(tempo);
        Double angabe = strasse.tempo().lkw(weg.zeit());
        double lkwTempo = angabe == null
                ? Strassenvorgaben.lkwTempo(strasse, zulaessig, weg)
                : Strassenvorgaben.angegebenesLkwTempo(angabe, zulaessig, weg);
        return LangeGerade.strasse(
                        kfz, lkw, begrenzt(zulaessig, tempo.pkwHoechstens()), begrenzt(lkwTempo, tempo.lkwHoechstens()))
                + belag
                + (strasse.steigung() == null ? steigung : weg.nach(steigung)).fuer(prozent);
    }

    /** The class's share says nothing about the vehicles that an installation adds. */
    private double lkwAnteil(Strasse strasse, Streckenprotokoll weg) {
        Function<Gattung1990, Double> spalte = weg.zeit() == Zeit.TAG ? Gattung1990::lkwTag : Gattung1990::lkwNacht;
        double prozent = Strassenvorgaben.lkwAnteil(weg.gattung(gattungen, strasse, spalte), "p", weg);
        double neue = weg.bisher()
                ? 0
                : weg.gegenueber()
                        .flatMap(alt -> zuwachs(alt, strasse, weg.zeit()))
                        .orElse(0.0);
        return neue > 0
                ? weg.probe(Gegenfall.MEHRVERKEHR_LKW, "p")
                        .map(lkw -> (1 - neue) * prozent + neue * lkw)
                        .orElse(prozent)
                : prozent;
    }

    /** The part of the new traffic that was not there before, where both states count it in the same way. */
    private static Optional<Double> zuwachs(Strasse alt, Strasse neu, Zeit zeit) {
        Optional<Double> stuendlich = TagUndNacht.fuer(neu.m(), zeit);
        Optional<Double> davor =
                stuendlich.isPresent() ? TagUndNacht.fuer(alt.m(), zeit) : Optional.ofNullable(alt.dtv());
        return stuendlich.or(() -> Optional.ofNullable(neu.dtv())).flatMap(kfz -> davor.map(alte -> 1 - alte / kfz));
    }

    private double begrenzt(double zulaessig, double hoechstens) {
        return Math.max(tempo.mindestens(), Math.min(hoechstens, zulaessig));
    }

    @Override
    public double amOrt(Strasse strasse, Immissionsort ort, Streckenprotokoll weg) {
        if (!strasse.umfeld().kreisverkehre().isEmpty()) {
            weg.uebergeht("jeder Kreisverkehr, weil das Verfahren von 1990 dafür keinen Zuschlag kennt");
        }
        double meter = strasse.umfeld().zurAmpel(ort, weg);
        return ampeln.stream()
                .filter(zeile -> meter <= zeile.bis())
                .min(Comparator.comparingDouble(Ampelzuschlag::bis))
                .map(zeile -> weg.nach(zeile).zuschlag())
                .orElse(0.0);
    }
}
