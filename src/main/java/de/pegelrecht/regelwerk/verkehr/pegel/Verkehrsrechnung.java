package de.pegelrecht.regelwerk.verkehr.pegel;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.regelwerk.verkehr.schiene.Gleisrechnung;
import de.pegelrecht.regelwerk.verkehr.strasse.Strassenrechnung;
import de.pegelrecht.regelwerk.verkehr.strasse.Strassenrechnung1990;
import de.pegelrecht.regelwerk.verkehr.strasse.Strassenrechnung2019;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.OffeneVerkehrsangaben;
import de.pegelrecht.regelwerk.verkehr.wege.Querschnitt;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.text.German;
import de.pegelrecht.verkehrsweg.fakten.AngegebenerBestand;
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
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Gives the traffic's level at a place: computed from the routes where they allow it, or else as stated. */
public final class Verkehrsrechnung {
    /** Reports state levels to 0.1 dB. */
    private static final double GLEICH = 0.1;

    private final Faktenliste fakten;
    private final Verkehrswege wege;
    private final String block;
    private final OffeneVerkehrsangaben proben;
    private final boolean mitHindernissen;
    private final Map<Methode, Rechenverfahren> verfahren;
    private final Methode strassenmethode;
    private final @Nullable Strassenrechnung strassen;
    private final @Nullable Gleisrechnung gleise;

    /** {@code block} is what stands before the traffic's keys in a path, in the case and at each place. */
    public Verkehrsrechnung(
            Faktenstand massstaebe,
            Faktenliste fakten,
            Verkehrswege wege,
            String block,
            Strassenrechnung.Umgebung umgebung,
            Rechenprotokoll protokoll) {
        proben = new OffeneVerkehrsangaben(massstaebe, fakten);
        mitHindernissen = !umgebung.hindernisse().isEmpty();
        this.fakten = fakten;
        this.wege = wege;
        this.block = block;
        verfahren = massstaebe.nach(Rechenverfahren.class, Rechenverfahren::methode);
        strassenmethode = verfahren.containsKey(Methode.STRASSE_2019) ? Methode.STRASSE_2019 : Methode.STRASSE_1990;
        strassen = verfahren.containsKey(strassenmethode)
                ? new Strassenrechnung(
                        strassenmethode == Methode.STRASSE_2019
                                ? new Strassenrechnung2019(massstaebe, fakten)
                                : new Strassenrechnung1990(massstaebe),
                        wege.alleStrassen(),
                        umgebung,
                        proben,
                        protokoll)
                : null;
        gleise = verfahren.containsKey(Methode.SCHIENE_1990) ? new Gleisrechnung(massstaebe) : null;
    }

    OffeneVerkehrsangaben proben() {
        return proben;
    }

    public Verkehrssumme nachher(Pruefpunkt punkt, Immissionsort ort, Pegeltabelle angegeben, Pegeltabelle vorher) {
        Summe summe = new Summe(punkt, ort, "", "der Beurteilungspegel des Verkehrs für ");
        summe.addiere(wege.strassen(), wege.gleise());
        return summe.oder(angegeben, vorher, (angabe, wert) -> new AngegebenerPegel(punkt, angabe));
    }

    public Verkehrssumme vorher(Pruefpunkt punkt, Immissionsort ort, Pegeltabelle angegeben, Pegeltabelle nachher) {
        Summe summe = new Summe(punkt, ort, "_vorher", "der bisherige Pegel des Verkehrs für ");
        summe.addiere(wege.strassenVorher(), wege.gleiseVorher());
        return summe.oder(
                angegeben,
                nachher,
                (angabe, wert) -> new NachgerechneterBestand(punkt, Math.max(0, angabe), Math.max(0, wert)));
    }

    /** The routes' parts of one level. */
    private final class Summe {
        private final Pruefpunkt punkt;
        private final Immissionsort ort;
        private final String endung;
        private final Luecke ohneAngabe;
        private final List<Anlagenpegel.Anteil> anteile = new ArrayList<>();
        private final Set<Luecke> luecken = new LinkedHashSet<>();
        private final List<Object> grundlagen = new ArrayList<>();

        Summe(Pruefpunkt punkt, Immissionsort ort, String endung, String was) {
            this.punkt = punkt;
            this.ort = ort;
            this.endung = endung;
            ohneAngabe = new Luecke(
                    punkt,
                    punkt.stelle().pfad(block + "beurteilungspegel" + endung),
                    was + punkt.stelle().text());
        }

        void addiere(List<Strasse> strassenliste, List<Gleis> gleisliste) {
            for (int i = 0; i < strassenliste.size(); i++) {
                Strasse strasse = strassenliste.get(i);
                Optional<Strasse> andere = (bisher() ? wege.strassen() : wege.strassenVorher())
                        .stream().filter(eine -> eine.id().equals(strasse.id())).findFirst();
                Streckenprotokoll weg = weg("strassen", i, "die Straße ", strasse.id(), andere);
                if (strassen == null) {
                    luecken.add(ohneAngabe);
                } else {
                    weg.nach(requireNonNull(verfahren.get(strassenmethode)));
                    nimm(
                            strasse.id(),
                            strassen.pegel(strasse, strasse.id() + (bisher() ? " (bisher)" : ""), ort, weg)
                                    + umfeld(strasse.querschnitt(), andere.map(Strasse::querschnitt), weg),
                            weg);
                }
            }
            for (int i = 0; i < gleisliste.size(); i++) {
                Gleis gleis = gleisliste.get(i);
                Optional<Querschnitt> anderer = (bisher() ? wege.gleise() : wege.gleiseVorher())
                        .stream()
                                .filter(eines -> eines.id().equals(gleis.id()))
                                .findFirst()
                                .map(Gleis::querschnitt);
                Streckenprotokoll weg = weg("gleise", i, "das Gleis ", gleis.id(), Optional.empty());
                if (gleise == null) {
                    luecken.add(ohneAngabe);
                } else {
                    weg.nach(requireNonNull(verfahren.get(Methode.SCHIENE_1990)));
                    nimm(gleis.id(), gleise.pegel(gleis, ort, weg) + umfeld(gleis.querschnitt(), anderer, weg), weg);
                }
            }
        }

        /** The computed level; {@code abgleich} makes the fact that sets a stated one beside it. */
        Verkehrssumme oder(
                Pegeltabelle angegeben, Pegeltabelle gegenueber, BiFunction<Double, Double, Record> abgleich) {
            Optional<Double> angabe = angegeben.fuer(punkt.zeit()).map(Pegelangabe::wert);
            List<Anlagenpegel.Anteil> hoerbar = anteile.stream()
                    .filter(anteil -> anteil.pegel() != Dezibel.STILLE)
                    .toList();
            if (!hoerbar.isEmpty() || (!anteile.isEmpty() && luecken.isEmpty() && angabe.isEmpty())) {
                double wert = Dezibel.summe(
                        hoerbar.stream().mapToDouble(Anlagenpegel.Anteil::pegel).toArray());
                if (angabe.isPresent() && unterstellt(angabe.get(), wert, gegenueber)) {
                    return wieAngegeben(angabe.get(), wert, hoerbar);
                }
                angabe.ifPresent(eine -> fakten.nimm(abgleich.apply(eine, wert)));
                return new Verkehrssumme(
                        Optional.of(new Anlagenpegel(punkt, wert, Herkunft.DETAILLIERT, "", hoerbar)),
                        List.copyOf(luecken),
                        grundlagen,
                        angabe.filter(eine -> Math.abs(eine - wert) >= GLEICH).map(eine -> gegenstueck()));
            }
            if (angabe.isEmpty()) {
                return new Verkehrssumme(
                        Optional.empty(), luecken.isEmpty() ? List.of(ohneAngabe) : List.copyOf(luecken));
            }
            if (!luecken.isEmpty() || !anteile.isEmpty()) {
                fakten.nimm(new NichtNachgerechnet(
                        punkt,
                        luecken.stream()
                                .filter(luecke -> !luecke.equals(ohneAngabe))
                                .map(Luecke::was)
                                .findFirst()
                                .orElse("")));
            }
            if (bisher()) {
                fakten.nimm(new AngegebenerBestand(punkt));
            }
            return new Verkehrssumme(Optional.of(Anlagenpegel.angegeben(punkt, angabe.get())), List.of());
        }

        /** A stated level is tried where it is the worse one, or where both states have one: their difference may be. */
        private boolean unterstellt(double angabe, double wert, Pegeltabelle gegenueber) {
            boolean schlechter = bisher() ? angabe < wert - GLEICH / 2 : angabe > wert;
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
            return new Verkehrssumme(
                    Optional.of(new Anlagenpegel(punkt, angabe, Herkunft.DETAILLIERT, "", verschoben)),
                    List.copyOf(luecken),
                    grundlagen,
                    Optional.empty());
        }

        private boolean bisher() {
            return !endung.isEmpty();
        }

        /** What the Gegenproben about screens and reflections add. */
        private double umfeld(Querschnitt querschnitt, Optional<Querschnitt> anderer, Streckenprotokoll weg) {
            // A level that the new state settles for both must not rise in the old one alone.
            boolean geklaert = bisher()
                    && anderer.flatMap(neu -> neu.pegelaenderung().fuer(ort.id()))
                            .isPresent();
            return (mitHindernissen && !geklaert ? querschnitt.hindernisse(ort, weg) : 0)
                    + anderer.map(einer -> querschnitt.angleichung(einer, ort, weg))
                            .orElse(0.0);
        }

        private Luecke gegenstueck() {
            return new Luecke(
                    punkt,
                    block
                            + (wege.gleise().isEmpty() && wege.gleiseVorher().isEmpty() ? "strassen" : "gleise")
                            + (endung.isEmpty() ? "_vorher" : ""),
                    "der Verkehr im " + (endung.isEmpty() ? "bisherigen" : "neuen")
                            + " Zustand, weil Rechnung und Angabe voneinander abweichen");
        }

        private Streckenprotokoll weg(String liste, int nummer, String art, String id, Optional<Strasse> gegenueber) {
            String name = art + German.quote(id) + (bisher() ? " im bisherigen Zustand" : "");
            String pfad = block + liste + endung + "[" + nummer + "]";
            return new Streckenprotokoll(
                    punkt, new Streckenprotokoll.Strecke(id, pfad, name, bisher(), gegenueber), proben);
        }

        private void nimm(String id, double pegel, Streckenprotokoll weg) {
            luecken.addAll(weg.luecken());
            if (weg.luecken().isEmpty()) {
                if (Double.isNaN(pegel) || pegel == Double.POSITIVE_INFINITY) {
                    throw new RegelnFehlerhaft("Mit den Tabellen der Regeln hat " + German.quote(id)
                            + " keinen Pegel. Prüfen Sie die geänderten Werte.");
                }
                anteile.add(new Anlagenpegel.Anteil(id, pegel));
                grundlagen.addAll(weg.grundlagen());
                weg.meldeOffenes();
            }
        }
    }
}
