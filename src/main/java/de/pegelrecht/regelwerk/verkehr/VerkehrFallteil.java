package de.pegelrecht.regelwerk.verkehr;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.ausbreitung.Gelaendefakten;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.regelwerk.verkehr.fakten.EinseitigeNutzung;
import de.pegelrecht.regelwerk.verkehr.fakten.FehlenderVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.GelaendeImVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.OhneSchutz;
import de.pegelrecht.regelwerk.verkehr.fakten.Prognosejahre;
import de.pegelrecht.regelwerk.verkehr.fakten.SchutzUngeklaert;
import de.pegelrecht.regelwerk.verkehr.fakten.UngenutzterVergleich;
import de.pegelrecht.regelwerk.verkehr.fakten.Verfahrensbeginn;
import de.pegelrecht.regelwerk.verkehr.fakten.Vorhaben;
import de.pegelrecht.regelwerk.verkehr.rechnung.Fahrstreifenarchiv;
import de.pegelrecht.regelwerk.verkehr.rechnung.Strassenrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.rechnung.Verkehrssumme;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.verkehrsweg.fakten.Methode;
import de.pegelrecht.verkehrsweg.fakten.Rechenverfahren;
import de.pegelrecht.verkehrsweg.fakten.Schutzart;
import de.pegelrecht.verkehrsweg.fakten.VergleichOhneSchutz;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Some Immissionsorte of a road or rail project. */
record VerkehrFallteil(VerkehrFall fall, List<Ort> orte, Abwandlung abwandlung, Fahrstreifenarchiv archiv)
        implements Fallteil {
    static List<Fallteil> fuer(VerkehrFall fall) {
        return Fallteil.fuerOrte(
                fall.immissionsorte().size(),
                nummer -> new Ort(nummer, fall.immissionsorte().get(nummer).immissionsort(), false),
                orte -> new VerkehrFallteil(fall, orte, new Abwandlung.Keine(), new Fahrstreifenarchiv()));
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new VerkehrFallteil(fall, Ort.unter(welche), neue, archiv);
    }

    @Override
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        return new Verkehrsmassnahmen();
    }

    @Override
    public FactList beschreibe() {
        FactList fakten = beschreibeOhneVergleich();
        fakten.add(fall.schallschutz());
        new Zustandsabgleich(fall.vorhaben(), fall.wege()).beschreibe(fakten);
        fakten.add(new Prognosejahre(
                requireNonNullElse(fall.vorhaben().prognosejahr(), 0),
                requireNonNullElse(fall.vorhaben().prognosejahrVorher(), 0)));
        return fakten;
    }

    /** A map needs no more. */
    FactList beschreibeOhneVergleich() {
        FactList fakten = new FactList();
        VerkehrFall.Vorhabensangaben vorhaben = fall.vorhaben();
        fakten.add(new Vorhaben(
                vorhaben.verkehrsweg(),
                vorhaben.art(),
                vorhaben.strassenbahn(),
                vorhaben.gueterzugbildung(),
                vorhaben.ohneSchienenbonus()));
        Gelaendefakten.beschreibe(fakten, fall.oertlichkeit(), orte, this::lage);
        fall.wege().beschreibe(fakten, fall.oertlichkeit());
        fall.bahnanlagen().beschreibe(fakten, fall.wege(), fall.oertlichkeit().hindernisse());
        if (fall.vergleichtImGelaende()) {
            fakten.add(new GelaendeImVergleich(vorhaben.aendertGelaende() != null));
        }
        if (vorhaben.verfahrensbeginn() != null) {
            fakten.add(new Verfahrensbeginn(vorhaben.verfahrensbeginn()));
        }
        for (Ort ort : orte) {
            fakten.add(ort);
            Zeit nutzung = lage(ort).nutzung();
            if (nutzung != null) {
                fakten.add(new EinseitigeNutzung(ort, nutzung));
            }
        }
        return fakten;
    }

    @Override
    public FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll) {
        FactList fakten = new FactList();
        Set<Stelle> ohneSchutz =
                massstaebe.by(OhneSchutz.class, OhneSchutz::stelle).keySet();
        List<Immissionsort> lagen = orte.stream().map(this::lage).toList();
        Strassenrechnung.Umgebung umgebung =
                new Strassenrechnung.Umgebung(fall.oertlichkeit(), fall.bahnanlagen(), lagen, archiv);
        Verkehrsrechnung rechnung = new Verkehrsrechnung(massstaebe, fakten, fall.wege(), "", umgebung, protokoll);
        for (Ort ort : orte) {
            for (Zeit zeit : Verkehrswege.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                rechne(massstaebe, fakten, rechnung, ort, stelle, !ohneSchutz.contains(stelle));
            }
        }
        return fakten;
    }

    private Immissionsort lage(Ort ort) {
        return fall.immissionsorte().get(ort.nummer()).immissionsort();
    }

    private void rechne(
            FactSnapshot massstaebe,
            FactList fakten,
            Verkehrsrechnung rechnung,
            Ort ort,
            Stelle stelle,
            boolean geschuetzt) {
        VerkehrFall.Verkehrsort angaben = fall.immissionsorte().get(ort.nummer());
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Verkehrssumme berechnet = rechnung.nachher(
                punkt, angaben.immissionsort(), angaben.beurteilungspegel(), angaben.beurteilungspegelVorher());
        if (berechnet.still()) {
            return;
        }
        Verkehrssumme vorher = rechnung.vorher(
                punkt, angaben.immissionsort(), angaben.beurteilungspegelVorher(), angaben.beurteilungspegel());
        Verkehrssumme neu = berechnet.nach(abwandlung);
        List<Luecke> zumVergleich = new ArrayList<>();
        if (massstaebe.has(VergleichOhneSchutz.class) && berechnet.wert().isPresent()) {
            Optional<Double> ohne = angaben.beurteilungspegelOhneSchutz().pegel(stelle.zeit());
            // A proposal is noise protection too, so it cannot make the change insubstantial.
            neu = neu.ohneSchutz(
                    Math.max(berechnet.wert().orElseThrow() + berechnet.schutz(), ohne.orElse(Dezibel.STILLE)));
            boolean beide = !berechnet.angegeben() && !vorher.angegeben();
            List<Schutzart> genannt = fall.vorhaben().schallschutz();
            boolean verborgen = ohne.isEmpty()
                    && !(genannt.isEmpty() ? List.of(Schutzart.BELAG) : genannt)
                            .stream().allMatch(art -> trennbar(art, beide, massstaebe));
            if (verborgen
                    && genannt.isEmpty()
                    && angaben.beurteilungspegelOhneSchutz().leer()) {
                fakten.add(new SchutzUngeklaert(stelle));
            } else if (verborgen) {
                zumVergleich.add(new Luecke(
                        punkt,
                        stelle.pfad("beurteilungspegel_ohne_schutz"),
                        "der Pegel ohne den Schallschutz des Vorhabens für " + stelle.text()));
            }
        }
        zumVergleich.addAll(0, neu.vergleiche(vorher, stelle, fakten));
        if (geschuetzt) {
            fakten.add(stelle);
            fakten.add(stelle.beurteilungspegel());
            neu.pegel().ifPresent(pegel -> fakten.add(pegel, berechnet.grundlagen()));
            neu.luecken().forEach(fakten::add);
            zumVergleich.forEach(luecke -> fakten.add(new FehlenderVergleich(ort, luecke.pfad(), luecke.was())));
        } else {
            zumVergleich.stream()
                    .limit(1)
                    .forEach(luecke -> fakten.add(new UngenutzterVergleich(stelle, luecke.pfad())));
        }
    }

    /** Whether the computation can take this protection out of a level; {@code berechnet}: both states come from their traffic. */
    private boolean trennbar(Schutzart art, boolean berechnet, FactSnapshot massstaebe) {
        return switch (art) {
            case KEINER -> true;
            case ABSCHIRMUNG -> berechnet;
            case BELAG, TEMPO -> berechnet && fall.wege().mitBelagUndTempo();
            case GLEIS ->
                berechnet
                        && massstaebe.all(Rechenverfahren.class).stream()
                                .anyMatch(eines -> eines.methode() == Methode.SCHIENE_2014);
        };
    }
}
