package de.pegelrecht.regelwerk.verkehr.rechnung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.verkehr.schiene.Schienenrechnung;
import de.pegelrecht.regelwerk.verkehr.wege.Bahnanlagen;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Querschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Strecke;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.AngegebenerBestand;
import de.pegelrecht.verkehrsweg.fakten.Emissionshoehe;
import de.pegelrecht.verkehrsweg.fakten.Methode;
import de.pegelrecht.verkehrsweg.fakten.NachgerechneterBestand;
import de.pegelrecht.verkehrsweg.fakten.NichtNachgerechnet;
import de.pegelrecht.verkehrsweg.fakten.Rechenverfahren;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Gives the traffic's level at a place: computed from the routes where they allow it, or else as stated. */
public final class Verkehrsrechnung {
    /** Reports state levels to 0.1 dB. */
    private static final double GLEICH = 0.1;

    private final FactList fakten;
    private final Verkehrswege wege;
    private final String block;
    private final OffeneVerkehrsangaben proben;
    private final boolean mitHindernissen;
    private final boolean mitGelaende;
    private final Map<Methode, Rechenverfahren> verfahren;
    private final Methode strassenmethode;
    private final @Nullable Strassenrechnung strassen;
    private final @Nullable Parkplatzrechnung parkplaetze;
    private final Bahnanlagen bahnanlagen;
    private final Methode gleismethode;
    private final @Nullable Streckenrechnung<Gleis> gleise;
    private final @Nullable Schienenrechnung schienen;

    /** {@code block} is what stands before the traffic's keys in a path, in the case and at each place. */
    public Verkehrsrechnung(
            FactSnapshot massstaebe,
            FactList fakten,
            Verkehrswege wege,
            String block,
            Strassenrechnung.Umgebung umgebung,
            Rechenprotokoll protokoll) {
        proben = new OffeneVerkehrsangaben(massstaebe, fakten);
        mitHindernissen = !umgebung.oertlichkeit().hindernisse().isEmpty();
        mitGelaende = umgebung.oertlichkeit().gelaende() != null;
        this.fakten = fakten;
        this.wege = wege;
        this.block = block;
        verfahren = massstaebe.by(Rechenverfahren.class, Rechenverfahren::methode);
        strassenmethode = verfahren.containsKey(Methode.STRASSE_2019) ? Methode.STRASSE_2019 : Methode.STRASSE_1990;
        if (verfahren.containsKey(strassenmethode)) {
            Strassenverfahren rls = strassenmethode == Methode.STRASSE_2019
                    ? new Strassenrechnung2019(massstaebe, fakten)
                    : new Strassenrechnung1990(massstaebe);
            Strassenstandort standort = Strassenstandort.von(umgebung.oertlichkeit(), wege, proben);
            strassen = new Strassenrechnung(
                    rls, massstaebe.single(Emissionshoehe.class), wege, umgebung, standort, protokoll);
            parkplaetze = new Parkplatzrechnung(massstaebe, rls, standort, umgebung.archiv(), protokoll);
            parkplaetze.verfolge(wege, umgebung.orte());
        } else {
            strassen = null;
            parkplaetze = null;
        }
        bahnanlagen = umgebung.bahnanlagen();
        gleismethode = verfahren.containsKey(Methode.SCHIENE_2014) ? Methode.SCHIENE_2014 : Methode.SCHIENE_1990;
        schienen = gleismethode == Methode.SCHIENE_2014
                ? new Schienenrechnung(
                        massstaebe,
                        new Schienenrechnung.Bahn(wege, bahnanlagen, umgebung.oertlichkeit()),
                        umgebung.orte(),
                        proben,
                        umgebung.archiv().bahn(),
                        protokoll)
                : null;
        gleise = schienen != null
                ? schienen::pegel
                : verfahren.containsKey(Methode.SCHIENE_1990) ? new Gleisrechnung(massstaebe, umgebung) : null;
    }

    /** The level of its railway anywhere, where the method can share its work between the tracks. */
    public Optional<ToDoubleFunction<Punkt>> bahnfeld(Zeit zeit) {
        return Optional.ofNullable(schienen)
                .map(rechnung -> rechnung.feld(
                        Stream.<Strecke>concat(wege.gleise().stream(), bahnanlagen.rangierquellen().stream())
                                .toList(),
                        zeit));
    }

    OffeneVerkehrsangaben proben() {
        return proben;
    }

    public Verkehrssumme nachher(Pruefpunkt punkt, Immissionsort ort, Pegeltabelle angegeben, Pegeltabelle vorher) {
        return new Summe(punkt, ort, false).oder(angegeben, vorher);
    }

    public Verkehrssumme vorher(Pruefpunkt punkt, Immissionsort ort, Pegeltabelle angegeben, Pegeltabelle nachher) {
        return new Summe(punkt, ort, true).oder(angegeben, nachher);
    }

    /** The routes' parts of one level. */
    private final class Summe {
        private final Pruefpunkt punkt;
        private final Immissionsort ort;
        private final boolean bisher;
        private final Luecke ohneAngabe;
        private final List<Anlagenpegel.Anteil> anteile = new ArrayList<>();
        private final Set<Luecke> luecken = new LinkedHashSet<>();
        private final List<Object> grundlagen = new ArrayList<>();

        /** The energy that the noise protection of the project takes away. */
        private double geschuetzt;

        Summe(Pruefpunkt punkt, Immissionsort ort, boolean bisher) {
            this.punkt = punkt;
            this.ort = ort;
            this.bisher = bisher;
            ohneAngabe = new Luecke(
                    punkt,
                    punkt.stelle().pfad(schluessel("beurteilungspegel", bisher)),
                    (bisher ? "der bisherige Pegel" : "der Beurteilungspegel") + " des Verkehrs für "
                            + punkt.stelle().text());
            addiere("strassen", wege.strassen(), wege.strassenVorher(), strassenmethode, strassen);
            addiere("parkplaetze", wege.parkplaetze(), wege.parkplaetzeVorher(), strassenmethode, parkplaetze);
            addiere("gleise", wege.gleise(), wege.gleiseVorher(), gleismethode, gleise);
            addiere(
                    "rangierquellen",
                    bahnanlagen.rangierquellen(),
                    bahnanlagen.rangierquellenVorher(),
                    gleismethode,
                    schienen == null ? null : schienen::pegel);
            if (schienen != null && schienen.rangierbahnhofFehlt() && !bisher) {
                luecken.add(new Luecke(
                        punkt,
                        "rangierquellen",
                        "die Liste der Geräusche, die beim Bilden und Zerlegen der Güterzüge entstehen"));
            }
        }

        private <S extends Strecke> void addiere(
                String liste, List<S> neue, List<S> alte, Methode methode, @Nullable Streckenrechnung<S> rechnung) {
            List<S> strecken = bisher ? alte : neue;
            for (int i = 0; i < strecken.size(); i++) {
                if (rechnung == null) {
                    luecken.add(ohneAngabe);
                    return;
                }
                S strecke = strecken.get(i);
                Optional<S> andere = strecke.unter(bisher ? neue : alte);
                String pfad = schluessel(liste, bisher) + "[" + i + "]";
                Streckenprotokoll weg =
                        new Streckenprotokoll(punkt, strecke, pfad, bisher, andere.orElse(null), proben);
                weg.nach(requireNonNull(verfahren.get(methode)));
                double pegel = rechnung.pegel(strecke, ort, weg);
                weg.ohneSchutz(weg.schutz() + strecke.querschnitt().schutz(andere.map(S::querschnitt), ort, weg));
                nimm(strecke.id(), pegel + umfeld(strecke.querschnitt(), andere.map(S::querschnitt), weg), weg);
            }
        }

        /** The computed level, or else the stated one. {@code gegenueber} is what the case states for the other state. */
        Verkehrssumme oder(Pegeltabelle angegeben, Pegeltabelle gegenueber) {
            Optional<Double> angabe = angegeben.fuer(punkt.zeit()).map(Pegelangabe::wert);
            List<Anlagenpegel.Anteil> hoerbar = anteile.stream()
                    .filter(anteil -> anteil.pegel() != Dezibel.STILLE)
                    .toList();
            if (!hoerbar.isEmpty() || (!anteile.isEmpty() && luecken.isEmpty() && angabe.isEmpty())) {
                double wert = Dezibel.summeVon(hoerbar, Anlagenpegel.Anteil::pegel);
                if (angabe.isPresent() && unterstellt(angabe.get(), wert, gegenueber)) {
                    return wieAngegeben(angabe.get(), wert, hoerbar);
                }
                angabe.ifPresent(eine -> fakten.add(
                        bisher
                                ? new NachgerechneterBestand(punkt, Math.max(0, eine), Math.max(0, wert))
                                : new AngegebenerPegel(punkt, eine)));
                return berechnet(
                        wert,
                        hoerbar,
                        angabe.filter(eine -> Math.abs(eine - wert) >= GLEICH).map(eine -> gegenstueck()));
            }
            if (angabe.isEmpty()) {
                return new Verkehrssumme(
                        Optional.empty(), luecken.isEmpty() ? List.of(ohneAngabe) : List.copyOf(luecken));
            }
            if (!luecken.isEmpty() || !anteile.isEmpty()) {
                Optional<Luecke> grund = luecken.stream()
                        .filter(luecke -> !luecke.equals(ohneAngabe))
                        .findFirst();
                fakten.add(new NichtNachgerechnet(punkt, grund.map(Luecke::was).orElse("")));
            }
            if (bisher) {
                fakten.add(new AngegebenerBestand(punkt));
            }
            return new Verkehrssumme(Optional.of(Anlagenpegel.angegeben(punkt, angabe.get())), List.of());
        }

        /** A stated level is tried where it is the worse one, or where both states have one: their difference may be. */
        private boolean unterstellt(double angabe, double wert, Pegeltabelle gegenueber) {
            boolean schlechter = bisher ? angabe < wert - GLEICH / 2 : angabe > wert;
            boolean paar =
                    angabe != Dezibel.STILLE && gegenueber.pegel(punkt.zeit()).isPresent();
            return (schlechter || paar)
                    && proben.frage(new Ungeklaert(Gegenfall.ANGEGEBENER_VERKEHR, punkt.ort(), ohneAngabe.pfad()))
                            .isPresent();
        }

        /** The routes keep their shares, so that making one of them quieter still works. */
        private Verkehrssumme wieAngegeben(double angabe, double wert, List<Anlagenpegel.Anteil> hoerbar) {
            List<Anlagenpegel.Anteil> verschoben = hoerbar.stream()
                    .map(anteil -> new Anlagenpegel.Anteil(anteil.quelle(), anteil.pegel() + angabe - wert))
                    .toList();
            return berechnet(angabe, verschoben, Optional.empty());
        }

        private Verkehrssumme berechnet(double wert, List<Anlagenpegel.Anteil> teile, Optional<Luecke> gegenstueck) {
            Anlagenpegel pegel = new Anlagenpegel(punkt, wert, Herkunft.DETAILLIERT, "", teile);
            double mitSchutz = Dezibel.energie(Dezibel.summeVon(anteile, Anlagenpegel.Anteil::pegel));
            double schutz = geschuetzt > 0 ? Dezibel.pegel(1 + geschuetzt / mitSchutz) : 0;
            return new Verkehrssumme(Optional.of(pegel), List.copyOf(luecken), grundlagen, gegenstueck, schutz);
        }

        /** What the Gegenproben about screens and reflections add. */
        private double umfeld(Querschnitt querschnitt, Optional<Querschnitt> anderer, Streckenprotokoll weg) {
            // A level that the new state settles for both must not rise in the old one alone.
            boolean geklaert = bisher
                    && anderer.flatMap(neu -> neu.pegelaenderung().fuer(ort.id()))
                            .isPresent();
            return (mitHindernissen && !geklaert ? querschnitt.unbeachtet(Gegenfall.HINDERNIS_AM_WEG, ort, weg) : 0)
                    + (mitGelaende && !geklaert ? querschnitt.unbeachtet(Gegenfall.GELAENDE_AM_WEG, ort, weg) : 0)
                    + anderer.map(einer -> querschnitt.angleichung(einer, ort, weg))
                            .orElse(0.0);
        }

        private Luecke gegenstueck() {
            String liste =
                    wege.alleGleise().isEmpty() && bahnanlagen.alleQuellen().isEmpty()
                            ? (wege.alleStrassen().isEmpty() ? "parkplaetze" : "strassen")
                            : "gleise";
            String was = "der Verkehr im " + (bisher ? "neuen" : "bisherigen") + " Zustand";
            return new Luecke(
                    punkt, schluessel(liste, !bisher), was + ", weil Rechnung und Angabe voneinander abweichen");
        }

        private String schluessel(String name, boolean vorher) {
            return block + name + (vorher ? "_vorher" : "");
        }

        private void nimm(String id, double pegel, Streckenprotokoll weg) {
            luecken.addAll(weg.luecken());
            if (weg.luecken().isEmpty()) {
                if (Double.isNaN(pegel) || pegel == Double.POSITIVE_INFINITY) {
                    throw new RegelnFehlerhaft("Mit den Tabellen der Regeln hat " + German.quote(id)
                            + " keinen Pegel. Prüfen Sie die geänderten Werte.");
                }
                anteile.add(new Anlagenpegel.Anteil(id, pegel));
                geschuetzt += Dezibel.energie(pegel) * (Dezibel.energie(weg.schutz()) - 1);
                grundlagen.addAll(weg.grundlagen());
                weg.meldeOffenes();
            }
        }
    }
}
