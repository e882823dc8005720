package de.pegelrecht.regelwerk.verkehr.rechnung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.LangeGerade;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.verkehrsweg.fakten.Fahrbahnart;
import de.pegelrecht.verkehrsweg.fakten.Fahrzeugart;
import de.pegelrecht.verkehrsweg.fakten.Schienenbonus;
import de.pegelrecht.verkehrsweg.fakten.Zugart;
import de.pegelrecht.verkehrsweg.fakten.Zugstunden;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A long straight track's level by Anlage 2 of 1990, with the tables that the rules have stated. */
final class Gleisrechnung implements Streckenrechnung<Gleis> {
    private final List<Zugart> zugarten;
    private final List<Fahrzeugart> fahrzeugarten;
    private final List<Fahrbahnart> fahrbahnen;
    private final List<Schienenbonus> bonus;
    private final Zugstunden stunden;

    Gleisrechnung(Faktenstand massstaebe) {
        zugarten = massstaebe.alle(Zugart.class);
        fahrzeugarten = massstaebe.alle(Fahrzeugart.class);
        fahrbahnen = massstaebe.alle(Fahrbahnart.class);
        bonus = massstaebe.geordnet(Schienenbonus.class);
        stunden = massstaebe.einziger(Zugstunden.class);
    }

    @Override
    public double pegel(Gleis gleis, Immissionsort ort, Streckenprotokoll weg) {
        double zuege = Dezibel.summe(IntStream.range(0, gleis.zuege().size())
                .mapToDouble(nummer -> klasse(gleis, nummer, weg))
                .toArray());
        double fahrbahn = weg.wert(fahrbahnen, gleis.fahrbahn(), "fahrbahn", "die Fahrbahn", Fahrbahnart::korrektur);
        return zuege
                + fahrbahn
                + gleis.querschnitt().ausbreitung(ort, 0, weg)
                - (bonus.isEmpty() ? 0 : weg.nach(bonus.get(0)).abschlag());
    }

    private double klasse(Gleis gleis, int nummer, Streckenprotokoll weg) {
        Gleis.Zugklasse zug = gleis.zuege().get(nummer);
        String pfad = "zuege[" + nummer + "].";
        String wessen = " der " + (nummer + 1) + ". Zugklasse";
        Optional<Zugart> art = Optional.ofNullable(zug.art())
                .flatMap(name -> weg.zeile(zugarten, name, pfad + "art", "die Art" + wessen));
        double anzahl =
                weg.jetzt(zug.anzahl()).orElseGet(() -> weg.fehltJetzt(pfad + "anzahl", "die Zahl der Züge" + wessen));
        double laenge = Optional.ofNullable(zug.laenge())
                .or(() -> art.map(eine -> eine.laenge()
                        * weg.probe(Gegenfall.ZUGLAENGE, pfad + "laenge").orElse(1.0)))
                .orElseGet(() -> weg.fehlt(pfad + "laenge", "die Länge" + wessen));
        double tempo = Optional.ofNullable(zug.geschwindigkeit())
                .map(eigenes -> aufDerStrecke(eigenes, gleis, pfad, weg))
                .or(() -> art.map(eine ->
                        Math.min(eine.tempo(), requireNonNullElse(gleis.streckengeschwindigkeit(), eine.tempo()))))
                .orElseGet(() -> weg.fehlt(pfad + "geschwindigkeit", "die Geschwindigkeit" + wessen));
        double scheiben = Optional.ofNullable(zug.scheibenbremsen())
                .or(() -> art.map(eine -> eine.scheibenbremsen() * Math.max(0, 1 - eine.lok() / laenge)))
                .orElseGet(() -> weg.fehlt(pfad + "scheibenbremsen", "der Anteil der Scheibenbremsen" + wessen));
        String fahrzeugart = zug.fahrzeugart() != null
                ? zug.fahrzeugart()
                : art.map(Zugart::fahrzeugart).orElse(null);
        weg.nach(stunden);
        double jeStunde = anzahl / (weg.zeit() == Zeit.TAG ? stunden.tag() : stunden.nacht());
        double mindesttempo = art.map(Zugart::mindesttempo).orElse(0.0);
        return LangeGerade.gleis(jeStunde, scheiben, laenge, Math.max(tempo, mindesttempo))
                + weg.wert(
                        fahrzeugarten,
                        fahrzeugart,
                        pfad + "fahrzeugart",
                        "die Fahrzeugart" + wessen,
                        Fahrzeugart::korrektur);
    }

    /** A train's own speed goes before that of the line. */
    private static double aufDerStrecke(double tempo, Gleis gleis, String pfad, Streckenprotokoll weg) {
        double erlaubt = requireNonNullElse(gleis.streckengeschwindigkeit(), tempo);
        String was = "das Tempo der Strecke, wo ein Zug ein höheres nennt";
        return tempo > erlaubt && weg.widerspruch(pfad + "geschwindigkeit", was) ? erlaubt : tempo;
    }
}
