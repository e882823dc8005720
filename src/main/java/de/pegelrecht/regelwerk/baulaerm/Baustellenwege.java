package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Freifeld;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Fassadenort;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Wandabstaende;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Hindernisangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Memo;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.ausbreitung.Ausbreitungsarchiv;
import de.pegelrecht.immission.ausbreitung.Gelaendefakten;
import de.pegelrecht.immission.ausbreitung.Quellenliste;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.ausbreitung.Schallprognose;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.immission.fassade.Fassaden;
import de.pegelrecht.immission.fassade.Fassadenarchiv;
import de.pegelrecht.immission.fassade.Fassadenplan;
import de.pegelrecht.immission.fassade.Fensterpunkt;
import de.pegelrecht.regelwerk.baulaerm.fakten.Bezugsabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Ortshoehe;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;

/** The ways of the sound from the machines with coordinates. They are traced with the case's own levels, and serve all trials. */
final class Baustellenwege {
    private final BaulaermFall fall;
    private final Standort standort;
    private final List<Maschinenangaben> maschinen;
    private final boolean mitKoordinaten;
    private final Memo<Double, Quellenliste> listen = new Memo<>();
    private final Ausbreitungsarchiv archiv = new Ausbreitungsarchiv();
    private final Fassadenarchiv fassadenarchiv = new Fassadenarchiv();

    Baustellenwege(BaulaermFall fall, List<Maschinenangaben> maschinen) {
        this.fall = fall;
        this.maschinen = List.copyOf(maschinen);
        standort = fall.standort();
        mitKoordinaten = maschinen.stream().anyMatch(Maschinenangaben::verortet);
    }

    Standort standort() {
        return standort;
    }

    void beschreibe(FactList fakten, List<Ort> orte) {
        Gelaendefakten.beschreibe(
                fakten, fall.oertlichkeit(), orte, ort -> angaben(ort).immissionsort());
        if (mitKoordinaten) {
            // The rules have yet to name the distance of an emission level, and no figure of these facts depends on it.
            Quellenliste liste = liste(1);
            standort.beschreibe(fakten, liste.schallquellen(), liste.mitPegeln());
            orte.stream()
                    .filter(ort -> !standort.ueberschlaegig())
                    .forEach(ort -> Optional.ofNullable(
                                    angaben(ort).immissionsort().lage())
                            .map(Punkt::hoehe)
                            .ifPresent(meter -> fakten.add(new Ortshoehe(ort, meter))));
        }
        orte.stream()
                .filter(ort -> !angaben(ort).haus().leer())
                .forEach(ort -> fakten.add(new Fassadenort(
                        ort, !angaben(ort).haus().fensterhoehen().isEmpty(), false)));
    }

    /** Empty if it is unknown. */
    Optional<Double> abstand(Maschinenangaben maschine, Ort ort) {
        return maschine.verortet()
                ? maschine.ohneLeistung().abstandZu(angaben(ort).immissionsort(), standort.gelaende())
                : maschine.abstand().fuer(ort.id());
    }

    /** By machine, the Gegenfall for a wall that may stand behind it. */
    Map<Integer, Gegenfall> offeneWaende(FactSnapshot massstaebe) {
        Map<Integer, Gegenfall> offen = new HashMap<>();
        boolean reflektoren = standort.hindernisse().stream().anyMatch(Hindernisangabe::reflektiert);
        for (int i = 0; i < maschinen.size(); i++) {
            Maschinenangaben maschine = maschinen.get(i);
            if (maschine.emission() && maschine.verortet()) {
                Quellenliste liste =
                        liste(massstaebe.single(Bezugsabstand.class).meter());
                Wandabstaende abstaende =
                        massstaebe.atMostOne(Wandabstaende.class).orElse(Wandabstaende.KEINE);
                if (liste.raumwinkel(liste.schallquellen().get(i), abstaende).offen()) {
                    offen.put(i, Gegenfall.WAND);
                }
            } else if (maschine.emission() && maschine.aufstellung() == null && reflektoren) {
                offen.put(i, Gegenfall.WAND_OHNE_LAGE);
            }
        }
        return offen;
    }

    /** Hands each place the means to find its points. */
    void rechne(
            List<Ort> orte,
            FactSnapshot massstaebe,
            FactList fakten,
            Rechenprotokoll protokoll,
            BiConsumer<Ort, Punktsuche> ziel) {
        if (!mitKoordinaten) {
            orte.forEach(ort -> ziel.accept(ort, einPunkt(ort, List.of())));
            return;
        }
        Rechenvorgaben vorgaben = Rechenvorgaben.aus(massstaebe, fall.kopf());
        Quellenliste liste = liste(massstaebe.single(Bezugsabstand.class).meter());
        Function<Rechenprotokoll, Schallprognose> prognose =
                eines -> new Schallprognose(liste, vorgaben, Map.of(), eines, archiv);
        Map<Boolean, List<Ort>> ohneGebaeude = orte.stream()
                .collect(Collectors.partitioningBy(ort -> angaben(ort).haus().leer()));
        prognose.apply(protokoll)
                .rechne(
                        fakten,
                        requireNonNull(ohneGebaeude.get(true)),
                        ort -> angaben(ort).alsAnlagenort(),
                        (ort, pfade) -> ziel.accept(ort, einPunkt(ort, pfade)));
        for (Ort ort : requireNonNull(ohneGebaeude.get(false))) {
            Fassadenplan plan = new Fassadenplan(ort, angaben(ort).haus(), fall.oertlichkeit(), liste.angegebene());
            double zwischenhoehen = vorgaben.unterstellt().wert(Gegenfall.FENSTERHOEHE);
            Fassaden fassaden =
                    fassadenarchiv.fassaden(ort, zwischenhoehen, () -> plan.fassaden(massstaebe, zwischenhoehen));
            plan.beschreibe(fassaden, fakten);
            Schallprognose.Wegrechnung wege =
                    prognose.apply(new Rechenprotokoll()).mitSpitzen();
            Function<Fensterpunkt, Immissionsort> vor =
                    fenster -> angaben(ort).immissionsort().bei(fenster.lage());
            boolean reflektierend = vorgaben.unterstellt().gilt(Gegenfall.REFLEXION);
            ziel.accept(
                    ort,
                    new Punktsuche.AmGebaeude(
                            fassaden,
                            fenster -> new Empfangspunkt(
                                    ort,
                                    true,
                                    fassadenarchiv.pfade(
                                            ort,
                                            fenster,
                                            reflektierend,
                                            () -> wege.zu(ort, vor.apply(fenster), liste.schallquellen())),
                                    fenster),
                            fenster -> prognose.apply(protokoll)
                                    .mitSpitzen()
                                    .zu(ort, vor.apply(fenster), liste.schallquellen()),
                            fakten,
                            protokoll));
        }
    }

    private Punktsuche einPunkt(Ort ort, List<Schallpfad> pfade) {
        return new Punktsuche.EinPunkt(
                new Empfangspunkt(ort, angaben(ort).immissionsort().lage() != null, pfade, null));
    }

    private BaulaermFall.Baustellenort angaben(Ort ort) {
        return fall.immissionsorte().get(ort.nummer());
    }

    private Quellenliste liste(double bezugsabstand) {
        return listen.get(bezugsabstand, () -> {
            List<Quelle> quellen = maschinen.stream()
                    .map(maschine -> quelle(maschine, bezugsabstand))
                    .toList();
            return new Quellenliste(standort, quellen, quellen);
        });
    }

    /** Peaks count at night only. Without a figure for them, the mean sound power shows what its worst point brings. */
    private static Quelle quelle(Maschinenangaben maschine, double bezugsabstand) {
        if (!maschine.verortet()) {
            return maschine.ohneLeistung();
        }
        Optional<Double> mittel = Optional.ofNullable(maschine.lwa())
                .or(() -> Optional.ofNullable(maschine.emissionspegel())
                        .map(pegel -> pegel - Freifeld.halbkugel(0, bezugsabstand)))
                .or(() -> Optional.ofNullable(maschine.messabstand())
                        .flatMap(meter -> gemessen(maschine).map(pegel -> pegel - Freifeld.halbkugel(0, meter))));
        return Quelle.nurLeistung(
                maschine.id(),
                maschine.ausdehnung(),
                maschine.aufstellung(),
                mittel,
                maschine.spitzenleistung().or(() -> mittel).filter(pegel -> maschine.laeuft(Zeit.NACHT)));
    }

    private static Optional<Double> gemessen(Maschinenangaben maschine) {
        List<Double> werte = maschine.messwerte();
        return werte.isEmpty()
                ? Optional.ofNullable(maschine.hoerbareWirkpegel().ueberall())
                : Optional.of(Dezibel.summeVon(werte, wert -> wert) - Dezibel.pegel(werte.size()));
    }
}
