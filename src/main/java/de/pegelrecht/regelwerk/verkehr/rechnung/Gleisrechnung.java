package de.pegelrecht.regelwerk.verkehr.rechnung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.LangeGerade;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.geometrie.Teilstueck;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.text.German;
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
    /** A line that stays within so many metres of its chord is straight. */
    private static final double GERADE = 1;

    private final List<Zugart> zugarten;
    private final List<Fahrzeugart> fahrzeugarten;
    private final List<Fahrbahnart> fahrbahnen;
    private final List<Schienenbonus> bonus;
    private final Zugstunden stunden;
    private final Strassenrechnung.Umgebung umgebung;

    Gleisrechnung(FactSnapshot massstaebe, Strassenrechnung.Umgebung umgebung) {
        this.umgebung = umgebung;
        zugarten = massstaebe.all(Zugart.class);
        fahrzeugarten = massstaebe.all(Fahrzeugart.class);
        fahrbahnen = massstaebe.all(Fahrbahnart.class);
        bonus = massstaebe.sorted(Schienenbonus.class);
        stunden = massstaebe.single(Zugstunden.class);
    }

    @Override
    public double pegel(Gleis gleis, Immissionsort ort, Streckenprotokoll weg) {
        double zuege = Dezibel.summe(IntStream.range(0, gleis.zuege().size())
                .mapToDouble(nummer -> klasse(gleis, nummer, weg))
                .toArray());
        double fahrbahn =
                weg.wert(fahrbahnen, gleis.zustand().fahrbahn(), "fahrbahn", "die Fahrbahn", Fahrbahnart::korrektur);
        if (gleis.besonders()
                && gleis.querschnitt().pegelaenderung().fuer(ort.id()).isEmpty()) {
            weg.fehlt(
                    "pegelaenderung",
                    "die Pegeländerung durch Abschnitte, Brücken, Kurven und Maßnahmen, weil das Verfahren von 1990 sie nicht rechnet");
        } else if (gleis.besonders()) {
            weg.uebergeht(
                    "jede Angabe zu Brücken, Kurven, Bahnhöfen und Maßnahmen, weil das Verfahren von 1990 dafür nur „pegelaenderung“ kennt");
        }
        return zuege
                + fahrbahn
                + (gleis.linie() == null
                        ? gleis.querschnitt().ausbreitung(ort, requireNonNullElse(gleis.hoehe(), 0.0), weg)
                        : anLinie(gleis, ort, weg))
                - (bonus.isEmpty() ? 0 : weg.nach(bonus.get(0)).abschlag());
    }

    /** A straight line counts as an endless one, at the distance of its nearest point. */
    private double anLinie(Gleis gleis, Immissionsort ort, Streckenprotokoll weg) {
        List<Raumpunkt> achse = gleis.achse(0);
        Teilstueck sehne = new Teilstueck(List.of(achse.get(0), achse.get(achse.size() - 1)));
        if (achse.stream().anyMatch(punkt -> sehne.naechster(punkt).abstand(punkt) > GERADE)) {
            return weg.fehlt(
                    "abstand",
                    "der Abstand statt der Linie, weil das Verfahren von 1990 nur lange, gerade Gleise rechnet");
        }
        Punkt lage = ort.lage();
        if (lage == null || lage.hoehe() == null) {
            weg.fehltAmOrt("lage", "die Lage von " + German.quote(ort.id()) + " mit seiner Höhe");
            return Double.NaN;
        }
        Raumpunkt hier = Raumpunkt.bei(lage, lage.hoehe());
        Raumpunkt fuss = sehne.naechster(hier);
        double umfeld = 0;
        if (!umgebung.oertlichkeit().hindernisse().isEmpty()) {
            weg.uebergeht(
                    "jedes Hindernis, weil das Verfahren von 1990 nur mit „abstand“ und „pegelaenderung“ rechnet");
            umfeld += weg.probe(Gegenfall.HINDERNIS_AM_WEG, "pegelaenderung").orElse(0.0);
        }
        if (umgebung.oertlichkeit().gelaende() != null
                || !umgebung.bahnanlagen().gewaesser().isEmpty()) {
            weg.uebergeht("das Gelände, weil das Verfahren von 1990 nur mit „abstand“ und „pegelaenderung“ rechnet");
            umfeld += weg.probe(Gegenfall.GELAENDE_AM_WEG, "pegelaenderung").orElse(0.0);
        }
        return umfeld + LangeGerade.ausbreitung(Math.max(GERADE, fuss.grundrissabstand(hier)), fuss.z(), hier.z());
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
                .orElseGet(
                        () -> weg.fehlt(
                                pfad + "laenge",
                                "die Länge" + wessen
                                        + (zug.fahrzeuge().isEmpty()
                                                ? ""
                                                : ", weil hier das Verfahren von 1990 gilt und nicht mit „fahrzeuge“ rechnet")));
        double tempo = Optional.ofNullable(zug.geschwindigkeit())
                .map(eigenes -> aufDerStrecke(eigenes, gleis, pfad, weg))
                .or(() -> art.map(eine -> Math.min(
                        eine.tempo(), requireNonNullElse(gleis.zustand().streckengeschwindigkeit(), eine.tempo()))))
                .orElseGet(() -> weg.fehlt(pfad + "geschwindigkeit", "die Geschwindigkeit" + wessen));
        double scheiben = Optional.ofNullable(zug.scheibenbremsen())
                .or(() -> art.map(eine -> eine.scheibenbremsen() * Math.max(0, 1 - eine.lok() / laenge)))
                .orElseGet(() -> weg.fehlt(pfad + "scheibenbremsen", "der Anteil der Scheibenbremsen" + wessen));
        String fahrzeugart = zug.fahrzeugart() != null
                ? zug.fahrzeugart()
                : art.map(Zugart::fahrzeugart).orElse(null);
        weg.nach(stunden);
        if (!zug.fahrzeuge().isEmpty()) {
            weg.uebergeht(
                    "die Liste der Fahrzeuge, weil das Verfahren von 1990 mit Länge und Bremsen der Züge rechnet");
        }
        double jeStunde = anzahl * gleis.zuganteil() / (weg.zeit() == Zeit.TAG ? stunden.tag() : stunden.nacht());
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
        double erlaubt = requireNonNullElse(gleis.zustand().streckengeschwindigkeit(), tempo);
        String was = "das Tempo der Strecke, wo ein Zug ein höheres nennt";
        return tempo > erlaubt && weg.widerspruch(pfad + "geschwindigkeit", was) ? erlaubt : tempo;
    }
}
