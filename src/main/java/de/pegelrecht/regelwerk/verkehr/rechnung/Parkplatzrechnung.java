package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Parkplatzangabe;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Emissionshoehe;
import de.pegelrecht.verkehrsweg.fakten.Parkplatzklasse;
import de.pegelrecht.verkehrsweg.fakten.Parkplatztyp;
import java.util.List;

/** A public car park's level at a place: its movements, spread evenly over its area, and their way there as a road's. */
final class Parkplatzrechnung implements Streckenrechnung<Parkplatzangabe> {
    private final Strassenverfahren verfahren;
    private final Strassenstandort standort;
    private final Fahrstreifenarchiv archiv;
    private final Rechenprotokoll protokoll;
    private final Emissionshoehe emissionshoehe;
    private final List<Parkplatzklasse> klassen;
    private final List<Parkplatztyp> typen;

    Parkplatzrechnung(
            FactSnapshot massstaebe,
            Strassenverfahren verfahren,
            Strassenstandort standort,
            Fahrstreifenarchiv archiv,
            Rechenprotokoll protokoll) {
        this.verfahren = verfahren;
        this.standort = standort;
        this.archiv = archiv;
        this.protokoll = protokoll;
        emissionshoehe = massstaebe.single(Emissionshoehe.class);
        klassen = massstaebe.all(Parkplatzklasse.class);
        typen = massstaebe.all(Parkplatztyp.class);
    }

    /** Traces the ways to these places on all cores, unless an earlier run has. */
    void verfolge(Verkehrswege wege, List<Immissionsort> orte) {
        if (!wege.alleParkplaetze().isEmpty()) {
            protokoll
                    .progress()
                    .mapInParallel(
                            orte.stream().filter(Strassenstandort::imRaum).toList(), ort -> {
                                wege.parkplaetze().forEach(platz -> spur(platz, ort, standort.nachher()));
                                wege.parkplaetze().forEach(platz -> spur(platz, ort, standort.ohneSchutz()));
                                wege.parkplaetzeVorher().forEach(platz -> spur(platz, ort, standort.vorher()));
                                return ort;
                            });
        }
    }

    @Override
    public double pegel(Parkplatzangabe platz, Immissionsort ort, Streckenprotokoll weg) {
        double leistung = leistung(platz, weg);
        if (!Strassenstandort.imRaum(ort, weg) || !weg.luecken().isEmpty()) {
            return Double.NaN;
        }
        List<String> merkmale = List.of(
                "Parkplatz für " + platz.art(),
                platz.stellplaetze() + " Stellplätze",
                German.number(Math.rint(platz.umriss().polygon().getArea())) + "\u00a0m²");
        weg.emission(merkmale, weg.nach(emissionshoehe).meter(), false, leistung)
                .ifPresent(protokoll::nimm);
        Spur spur = spur(platz, ort, standort.auswahl(weg.bisher()));
        String name = platz.id() + (weg.bisher() ? " (bisher)" : "");
        spur.teile()
                .forEach(teil -> protokoll.notiere(ort.id(), name, weg.groesse(), weg.zeit(), teil.wege(), leistung));
        if (weg.auchOhneSchutz()) {
            weg.ohneSchutz(spur(platz, ort, standort.ohneSchutz()).pegel(steigung -> 0) - spur.pegel(steigung -> 0));
        }
        return leistung + spur.pegel(steigung -> 0);
    }

    private double leistung(Parkplatzangabe platz, Streckenprotokoll weg) {
        double zuschlag = weg.wert(klassen, platz.art(), "art", "die Art der Fahrzeuge", Parkplatzklasse::zuschlag);
        Integer plaetze = platz.stellplaetze();
        double anzahl = plaetze == null ? weg.fehlt("stellplaetze", "die Zahl der Stellplätze") : plaetze;
        if (platz.typ() != null
                && Verkehrswege.ZEITEN.stream()
                        .allMatch(zeit ->
                                TagUndNacht.fuer(platz.bewegungen(), zeit).isPresent())) {
            weg.uebergeht("der Typ, weil die angegebenen Bewegungen vorgehen");
        }
        return verfahren.parkplatz(anzahl * weg.jetzt(platz.bewegungen()).orElseGet(() -> uebliche(platz, weg)))
                + zuschlag;
    }

    private double uebliche(Parkplatzangabe platz, Streckenprotokoll weg) {
        if (platz.typ() == null) {
            return weg.fehltJetzt("bewegungen", "die Zahl der Bewegungen je Stellplatz und Stunde");
        }
        double bewegungen = weg.wert(
                typen, platz.typ(), "typ", "der Typ", weg.zeit() == Zeit.TAG ? Parkplatztyp::tag : Parkplatztyp::nacht);
        // More movements before would hide a rise, unless the new state has more of them too.
        return weg.bisher()
                        && !weg.gegenueber(Parkplatzangabe.class)
                                .map(neu -> weg.jetzt(neu.bewegungen()).isEmpty())
                                .orElse(false)
                ? bewegungen
                : bewegungen * weg.probe(Gegenfall.PARKBEWEGUNGEN, "bewegungen").orElse(1.0);
    }

    /** What the car park brings to the place with a sound power of 0 dB. */
    private Spur spur(Parkplatzangabe platz, Immissionsort ort, Oertlichkeit.Auswahl auswahl) {
        double hoehe = platz.ueberGrund() + emissionshoehe.meter();
        return archiv.flaechen()
                .computeIfAbsent(new Fahrstreifenarchiv.Parkweg(ort.id(), platz.umriss(), hoehe, auswahl), neu -> {
                    try {
                        Sender sender =
                                new Sender(Quellform.flaeche(platz.umriss().polygon(), hoehe), 0, strahl -> 0);
                        return Spur.aus(
                                standort.empfaenger(ort, auswahl, verfahren.ausbreitung())
                                        .mittel(sender),
                                punkt -> 0,
                                protokoll);
                    } catch (Gelaende.Ausserhalb e) {
                        throw Oertlichkeit.ausserhalb("Der Parkplatz " + German.quote(platz.id()), e);
                    }
                });
    }
}
