package de.pegelrecht.regelwerk.verkehr.rechnung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Querschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Emissionshoehe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A road's level at a place: its lanes' emission, and their way there, which is the same by day and by night. */
public final class Strassenrechnung implements Streckenrechnung<Strasse> {
    /** A lane given by its distance alone runs this far to either side; the air swallows what comes from beyond. */
    private static final double ENDLOS = 10_000;

    /** The places of a run and what stands around them, with the ways that earlier runs have traced to them. */
    public record Umgebung(Oertlichkeit oertlichkeit, List<Immissionsort> orte, Fahrstreifenarchiv archiv) {}

    /** What a lane with 0 dB per metre brings to a place. */
    record Spur(double pegel, List<Weg> wege) {}

    private final Strassenverfahren verfahren;
    private final Emissionshoehe emissionshoehe;
    private final Rechenprotokoll protokoll;
    private final Fahrstreifenarchiv archiv;

    private final Optional<Double> verlust;

    /** Computes the ways of all roads that have coordinates, unless an earlier run has. */
    Strassenrechnung(
            Strassenverfahren verfahren,
            Emissionshoehe emissionshoehe,
            List<Strasse> strassen,
            Umgebung umgebung,
            OffeneVerkehrsangaben proben,
            Rechenprotokoll protokoll) {
        this.verfahren = verfahren;
        this.emissionshoehe = emissionshoehe;
        this.protokoll = protokoll;
        archiv = umgebung.archiv();
        List<Hindernisangabe> hindernisse = umgebung.oertlichkeit().hindernisse();
        verlust = proben.antwort(Gegenfall.REFLEXION_AN_STRASSEN);
        List<Strasse> gezeichnete = strassen.stream()
                .filter(strasse -> !strasse.fahrstreifen().isEmpty())
                .toList();
        List<Immissionsort> neue = umgebung.orte().stream()
                .filter(ort -> !archiv.gezeichnete().containsKey(standpunkt(ort)))
                .toList();
        if (!gezeichnete.isEmpty()) {
            Standort.ohneReflexion(hindernisse, Gegenfall.REFLEXION_AN_STRASSEN).forEach(proben::melde);
        }
        if (!gezeichnete.isEmpty() && !neue.isEmpty()) {
            Bebauung gelaende = umgebung.oertlichkeit()
                    .bebauung(new Oertlichkeit.Auswahl(
                            false, Oertlichkeit.Umfang.ALLES, verlust, proben.reflexion(hindernisse)));
            protokoll
                    .jeOrt(neue, ort -> Map.entry(standpunkt(ort), zu(ort, gezeichnete, gelaende)))
                    .forEach(eintrag -> archiv.gezeichnete().put(eintrag.getKey(), eintrag.getValue()));
        }
    }

    private Fahrstreifenarchiv.Standpunkt standpunkt(Immissionsort ort) {
        return new Fahrstreifenarchiv.Standpunkt(ort.id(), verlust.isPresent());
    }

    @Override
    public double pegel(Strasse strasse, Immissionsort ort, Streckenprotokoll weg) {
        Querschnitt querschnitt = strasse.querschnitt();
        double quellhoehe = weg.nach(emissionshoehe).meter();
        double amOrt = verfahren.amOrt(strasse, ort, weg) + Strassenvorgaben.knotenpunkt(strasse, weg);
        Strassenvorgaben.meldeUebergangenes(strasse, weg);
        if (strasse.fahrstreifen().isEmpty() && verfahren.ausbreitung() == Rls.VON_1990) {
            return verfahren.emission(strasse, 1, weg).get(0)
                    - Rls.LME_ZU_LEISTUNG
                    + querschnitt.ausbreitung(ort, quellhoehe, weg)
                    + amOrt;
        }
        List<Spur> hier = spuren(strasse, ort, weg);
        List<Double> emission = verfahren.emission(strasse, Math.max(1, hier.size()), weg);
        String name = strasse.id() + (weg.bisher() ? " (bisher)" : "");
        double summe = Dezibel.STILLE;
        for (int i = 0; i < hier.size() && weg.luecken().isEmpty(); i++) {
            double versatz = emission.get(i) + amOrt + querschnitt.aenderung(ort);
            summe = Dezibel.summe(summe, versatz + hier.get(i).pegel());
            protokoll.notiere(
                    ort.id(), name, weg.groesse(), weg.zeit(), hier.get(i).wege(), versatz);
        }
        return summe;
    }

    /** Empty if something is missing. */
    private List<Spur> spuren(Strasse strasse, Immissionsort ort, Streckenprotokoll weg) {
        Querschnitt querschnitt = strasse.querschnitt();
        if (!strasse.fahrstreifen().isEmpty()) {
            List<Spur> berechnet =
                    archiv.gezeichnete().getOrDefault(standpunkt(ort), Map.of()).get(strasse);
            if (berechnet == null) {
                weg.fehltAmOrt("lage", "die Lage von " + German.quote(ort.id()) + " mit seiner Höhe");
            }
            return requireNonNullElse(berechnet, List.of());
        }
        if (querschnitt.abstand().leer()) {
            weg.fehlt("fahrstreifen", "die Lage der Fahrstreifen");
            return List.of();
        }
        double hoehe = querschnitt.hoehe(ort, weg);
        List<Double> abstaende = querschnitt.abstaende(ort, weg);
        if (!weg.luecken().isEmpty()) {
            return List.of();
        }
        return abstaende.stream()
                .map(meter -> new Fahrstreifenarchiv.Gerade(
                        meter, hoehe, strasse.umfeld().anGerade(ort, meter)))
                .map(gerade -> archiv.gerade().computeIfAbsent(gerade, this::spur))
                .toList();
    }

    private Spur spur(Fahrstreifenarchiv.Gerade gerade) {
        return spur(
                gerade.umfeld(),
                List.of(new Punkt(-ENDLOS, gerade.abstand(), null), new Punkt(ENDLOS, gerade.abstand(), null)),
                new Empfaenger(Bebauung.FREI, verfahren.ausbreitung(), new Raumpunkt(0, 0, gerade.hoehe())));
    }

    private Map<Strasse, List<Spur>> zu(Immissionsort ort, List<Strasse> strassen, Bebauung gelaende) {
        Map<Strasse, List<Spur>> jeStrasse = new HashMap<>();
        Punkt lage = ort.lage();
        if (lage != null && lage.hoehe() != null) {
            Empfaenger empfaenger =
                    new Empfaenger(gelaende, verfahren.ausbreitung(), Raumpunkt.bei(lage, lage.hoehe()));
            strassen.forEach(strasse -> jeStrasse.computeIfAbsent(
                    strasse,
                    neu -> strasse.fahrstreifen().stream()
                            .map(linie -> spur(strasse.umfeld(), linie.punkte(), empfaenger))
                            .toList()));
        }
        return jeStrasse;
    }

    private Spur spur(Strassenumfeld umfeld, List<Punkt> punkte, Empfaenger empfaenger) {
        Quellform form = Quellform.linie(punkte.stream()
                .map(punkt -> Raumpunkt.bei(punkt, requireNonNullElse(punkt.hoehe(), 0.0) + emissionshoehe.meter()))
                .toList());
        List<Weg> wege = empfaenger.mittel(
                new Sender(form, Dezibel.pegel(form.mass()), strahl -> verfahren.amWeg(umfeld, strahl)));
        return new Spur(Weg.pegel(wege), protokoll.behalte(wege));
    }
}
