package de.pegelrecht.regelwerk.verkehr.rechnung;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.ausbreitung.Empfaenger;
import de.pegelrecht.akustik.ausbreitung.Weg;
import de.pegelrecht.akustik.daempfung.Rls;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.akustik.emission.Sender;
import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.akustik.geometrie.Raumpunkt;
import de.pegelrecht.akustik.umgebung.Bebauung;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Fahrtrichtung;
import de.pegelrecht.regelwerk.verkehr.wege.Laengsprofil;
import de.pegelrecht.regelwerk.verkehr.wege.Querschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Strassenumfeld;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.Emissionshoehe;
import de.pegelrecht.verkehrsweg.fakten.Schutzart;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;

/** A road's level at a place: its lanes' emission, and their way there, which is the same by day and by night. */
public final class Strassenrechnung implements Streckenrechnung<Strasse> {
    /** A lane given by its distance alone runs this far to either side; the air swallows what comes from beyond. */
    private static final double ENDLOS = 10_000;

    /** The places of a run and what stands around them, with the ways that earlier runs have traced to them. */
    public record Umgebung(
            Oertlichkeit oertlichkeit, Bahnanlagen bahnanlagen, List<Immissionsort> orte, Fahrstreifenarchiv archiv) {
        public Umgebung(Oertlichkeit oertlichkeit, List<Immissionsort> orte, Fahrstreifenarchiv archiv) {
            this(oertlichkeit, Bahnanlagen.KEINE, orte, archiv);
        }
    }

    private final Strassenverfahren verfahren;
    private final Emissionshoehe emissionshoehe;
    private final Rechenprotokoll protokoll;
    private final Fahrstreifenarchiv archiv;
    private final Oertlichkeit oertlichkeit;
    private final Strassenstandort standort;

    /** Computes the ways of all roads that have coordinates, unless an earlier run has. */
    Strassenrechnung(
            Strassenverfahren verfahren,
            Emissionshoehe emissionshoehe,
            Verkehrswege wege,
            Umgebung umgebung,
            Strassenstandort standort,
            Rechenprotokoll protokoll) {
        this.verfahren = verfahren;
        this.emissionshoehe = emissionshoehe;
        this.protokoll = protokoll;
        archiv = umgebung.archiv();
        oertlichkeit = umgebung.oertlichkeit();
        this.standort = standort;
        Map<Fahrstreifenarchiv.Fahrstreifen, Strasse> alle = new LinkedHashMap<>();
        for (Oertlichkeit.Auswahl auswahl : List.of(standort.nachher(), standort.ohneSchutz())) {
            wege.strassen()
                    .forEach(strasse ->
                            fahrstreifen(strasse, auswahl).forEach(einer -> alle.putIfAbsent(einer, strasse)));
        }
        wege.strassenVorher()
                .forEach(strasse ->
                        fahrstreifen(strasse, standort.vorher()).forEach(einer -> alle.putIfAbsent(einer, strasse)));
        if (!alle.isEmpty()) {
            verfolge(alle, umgebung.orte());
        }
    }

    private List<Fahrstreifenarchiv.Fahrstreifen> fahrstreifen(Strasse strasse, Oertlichkeit.Auswahl auswahl) {
        return strasse.fahrstreifen().stream()
                .map(linie -> new Fahrstreifenarchiv.Fahrstreifen(linie, strasse.umfeld(), auswahl))
                .toList();
    }

    @Override
    public double pegel(Strasse strasse, Immissionsort ort, Streckenprotokoll weg) {
        double pegel = pegel(strasse, ort, standort.auswahl(weg.bisher()), weg, protokoll);
        if (weg.auchOhneSchutz() && weg.luecken().isEmpty() && Double.isFinite(pegel)) {
            weg.ohneSchutz(ohneSchutz(strasse, ort, weg) - pegel);
        }
        return pegel;
    }

    /** The level without the new walls, and with the former surface and speed where those were louder and have changed for protection. */
    private double ohneSchutz(Strasse strasse, Immissionsort ort, Streckenprotokoll weg) {
        ToDoubleFunction<Strasse> pegel =
                eine -> pegel(eine, ort, standort.ohneSchutz(), weg.nebenrechnung(), new Rechenprotokoll());
        Strasse bisher = weg.gegenueber()
                .filter(alt -> alt.lwStrich().leer() && strasse.lwStrich().leer())
                .orElse(strasse);
        Strasse lauteste = strasse;
        double hoechster = pegel.applyAsDouble(strasse);
        // The speed comes first, since a surface may have a value only for the former one.
        for (Schutzart art : List.of(Schutzart.TEMPO, Schutzart.BELAG)) {
            Strasse ohne = art == Schutzart.TEMPO
                    ? lauteste.mit(bisher.tempo(), lauteste)
                    : lauteste.mit(lauteste.tempo(), bisher);
            double seiner = ohne.equals(lauteste) ? hoechster : pegel.applyAsDouble(ohne);
            if (seiner > hoechster && weg.alsSchutz(art)) {
                lauteste = ohne;
                hoechster = seiner;
            }
        }
        return hoechster;
    }

    private double pegel(
            Strasse strasse,
            Immissionsort ort,
            Oertlichkeit.Auswahl auswahl,
            Streckenprotokoll weg,
            Rechenprotokoll bericht) {
        Querschnitt querschnitt = strasse.querschnitt();
        double quellhoehe = weg.nach(emissionshoehe).meter();
        double amOrt = verfahren.amOrt(strasse, ort, weg) + Strassenvorgaben.knotenpunkt(strasse, weg);
        Strassenvorgaben.meldeUebergangenes(strasse, weg);
        boolean ausGelaende = strasse.steigungAus(oertlichkeit);
        double steigung = ausGelaende || !strasse.lwStrich().leer() ? 0 : Strassenvorgaben.steigung(strasse, weg);
        if (strasse.fahrstreifen().isEmpty() && verfahren.ausbreitung() == Rls.VON_1990) {
            List<Double> ganz = verfahren.emission(strasse, 1, steigung, weg);
            berichte(strasse, ganz, weg, bericht);
            return ganz.get(0) - Rls.LME_ZU_LEISTUNG + querschnitt.ausbreitung(ort, quellhoehe, weg) + amOrt;
        }
        List<Spur> hier = spuren(strasse, ort, auswahl, weg);
        List<Double> emission = verfahren.emission(strasse, Math.max(1, hier.size()), steigung, weg);
        berichte(strasse, emission, weg, bericht);
        String name = strasse.id() + (weg.bisher() ? " (bisher)" : "");
        double summe = Dezibel.STILLE;
        for (int i = 0; i < hier.size() && weg.luecken().isEmpty(); i++) {
            double versatz = emission.get(i) + amOrt + querschnitt.aenderung(ort);
            DoubleUnaryOperator neigung = ausGelaende ? neigung(strasse, i, hier.get(i), weg) : prozent -> 0;
            summe = Dezibel.summe(summe, versatz + hier.get(i).pegel(neigung));
            for (Spur.Teil teil : hier.get(i).teile()) {
                bericht.notiere(
                        ort.id(),
                        name,
                        weg.groesse(),
                        weg.zeit(),
                        teil.wege(),
                        versatz + teil.laenge() + neigung.applyAsDouble(teil.steigung()));
            }
        }
        return summe;
    }

    private void berichte(Strasse strasse, List<Double> emission, Streckenprotokoll weg, Rechenprotokoll bericht) {
        for (int i = 0; i < emission.size() && weg.luecken().isEmpty(); i++) {
            List<String> merkmale = new ArrayList<>();
            merkmale.add(emission.size() == 1 ? "ganze Straße" : "Fahrstreifen " + (i + 1));
            if (strasse.lwStrich().leer()) {
                merkmale.addAll(strasse.tempo().merkmale());
            } else {
                merkmale.add("wie angegeben");
            }
            Optional.ofNullable(strasse.belag()).ifPresent(merkmale::add);
            if (strasse.steigungAus(oertlichkeit)) {
                merkmale.add("noch ohne die Steigung aus dem Gelände");
            }
            weg.emission(merkmale, emissionshoehe.meter(), true, emission.get(i))
                    .ifPresent(bericht::nimm);
        }
    }

    /** The surcharge by the gradient along a lane as it is drawn. */
    private DoubleUnaryOperator neigung(Strasse strasse, int nummer, Spur spur, Streckenprotokoll weg) {
        DoubleUnaryOperator hin = verfahren.neigung(strasse, weg);
        DoubleUnaryOperator her = prozent -> hin.applyAsDouble(-prozent);
        return switch (archiv.richtungen(strasse).get(nummer)) {
            case WIE_GEZEICHNET -> hin;
            case ENTGEGEN -> her;
            case BEIDE -> prozent -> Dezibel.mittel(hin.applyAsDouble(prozent), her.applyAsDouble(prozent));
            case OFFEN -> {
                // A louder state before would hide a rise, unless the new one is as open.
                boolean leiser = weg.bisher()
                        && weg.gegenueber().stream()
                                .noneMatch(neu -> neu.steigungAus(oertlichkeit)
                                        && archiv.richtungen(neu).contains(Fahrtrichtung.OFFEN));
                yield (spur.pegel(hin) >= spur.pegel(her)) != leiser ? hin : her;
            }
        };
    }

    /** Empty if something is missing. */
    private List<Spur> spuren(Strasse strasse, Immissionsort ort, Oertlichkeit.Auswahl auswahl, Streckenprotokoll weg) {
        Querschnitt querschnitt = strasse.querschnitt();
        if (!strasse.fahrstreifen().isEmpty()) {
            if (!Strassenstandort.imRaum(ort, weg)) {
                return List.of();
            }
            return fahrstreifen(strasse, auswahl).stream()
                    .map(einer -> requireNonNull(archiv.gezeichnete(ort).get(einer)))
                    .toList();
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
                profil(
                        List.of(new Punkt(-ENDLOS, gerade.abstand(), null), new Punkt(ENDLOS, gerade.abstand(), null)),
                        Gelaende.EBEN),
                new Empfaenger(Bebauung.FREI, verfahren.ausbreitung(), new Raumpunkt(0, 0, gerade.hoehe())));
    }

    private void verfolge(Map<Fahrstreifenarchiv.Fahrstreifen, Strasse> alle, List<Immissionsort> orte) {
        List<Immissionsort> neue = orte.stream()
                .filter(ort -> Strassenstandort.imRaum(ort)
                        && !archiv.gezeichnete(ort).keySet().containsAll(alle.keySet()))
                .toList();
        Map<Linie, Laengsprofil> profile = new ConcurrentHashMap<>();
        protokoll.progress().mapInParallel(neue, ort -> {
            Map<Oertlichkeit.Auswahl, Empfaenger> empfaenger = new HashMap<>();
            alle.forEach((einer, strasse) -> {
                if (!archiv.gezeichnete(ort).containsKey(einer)) {
                    Empfaenger hier = empfaenger.computeIfAbsent(
                            einer.hindernisse(), auswahl -> standort.empfaenger(ort, auswahl, verfahren.ausbreitung()));
                    try {
                        Laengsprofil profil = profile.computeIfAbsent(
                                einer.linie(), linie -> profil(linie.punkte(), oertlichkeit.relief()));
                        archiv.gezeichnete(ort).put(einer, spur(einer.umfeld(), profil, hier));
                    } catch (Gelaende.Ausserhalb e) {
                        throw Oertlichkeit.ausserhalb("Die Straße " + German.quote(strasse.id()), e);
                    }
                }
            });
            return ort;
        });
    }

    private Laengsprofil profil(List<Punkt> punkte, Gelaende gelaende) {
        return new Laengsprofil(
                punkte.stream()
                        .map(punkt ->
                                Raumpunkt.bei(punkt, requireNonNullElse(punkt.hoehe(), 0.0) + emissionshoehe.meter()))
                        .toList(),
                gelaende,
                verfahren::zaehlt);
    }

    private Spur spur(Strassenumfeld umfeld, Laengsprofil profil, Empfaenger empfaenger) {
        Quellform form = Quellform.linie(profil.punkte());
        List<Weg> wege = empfaenger.mittel(
                new Sender(form, Dezibel.pegel(form.mass()), strahl -> verfahren.amWeg(umfeld, strahl)));
        return Spur.aus(wege, profil::steigung, protokoll);
    }
}
