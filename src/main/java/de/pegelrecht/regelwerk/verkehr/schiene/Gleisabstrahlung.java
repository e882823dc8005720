package de.pegelrecht.regelwerk.verkehr.schiene;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Oktavenergie;
import de.pegelrecht.akustik.emission.Quellform;
import de.pegelrecht.ergebnis.Emission;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.regelwerk.verkehr.fakten.Gleiszweifel;
import de.pegelrecht.regelwerk.verkehr.fakten.Zweifelsgrund;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bahnart;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Bauweise;
import de.pegelrecht.regelwerk.verkehr.schiene.fakten.Einfluss;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Streckenprotokoll;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.linearref.LengthIndexedLine;

/** Joins a track's trains and pieces to what it radiates. */
final class Gleisabstrahlung {
    /** Two states agree on where a measure ends to so many metres. */
    private static final double GLEICHES_ENDE = 1;

    /** A wall so many metres from the axis may stand on the same bridge. */
    private static final double BRUECKENBREITE = 10;

    private final Schienentafeln tafeln;
    private final Gleis gleis;
    private final Streckenprotokoll weg;
    private final Gleisachse achse;
    private final List<Zug> zuege;
    private final Bahnart bahn;
    private final List<Gleisstueck> stuecke;

    Gleisabstrahlung(Schienentafeln tafeln, Gleis gleis, Streckenprotokoll weg) {
        this.tafeln = tafeln;
        this.gleis = gleis;
        this.weg = weg;
        achse = Gleisachse.von(
                gleis,
                gleis.ohneHoehe() ? weg.probe(Gegenfall.SCHIENENHOEHE, "hoehe").orElse(0.0) : 0);
        zuege = new Zugbildung(tafeln, gleis, weg).zuege();
        List<Bahnart> arten = zuege.stream()
                .flatMap(zug -> zug.wagen().stream())
                .map(wagen -> wagen.blatt().bahn().gleis())
                .distinct()
                .toList();
        bahn = arten.isEmpty() ? Bahnart.EISENBAHN : arten.get(0);
        if (arten.size() > 1) {
            weg.fehlt(
                    "zuege",
                    "die Trennung von Eisenbahn und Straßenbahn; legen Sie für jede ein eigenes Gleis auf derselben Linie an");
        }
        // The tables for the track depend on its vehicles.
        Gleisteilung teilung = arten.size() == 1 ? new Gleisteilung(tafeln, gleis, achse, bahn, weg) : null;
        stuecke = teilung != null && weg.luecken().isEmpty() ? teilung.stuecke() : List.of();
    }

    Gleisachse achse() {
        return achse;
    }

    /** {@code bisher} is the same track before the project, whose measures are not the project's. */
    Abstrahlung rechne(boolean auchOhneSchutz, @Nullable Gleisabstrahlung bisher) {
        if (!weg.luecken().isEmpty()) {
            return Abstrahlung.unbekannt(weg);
        }
        List<SortedMap<Double, Oktavenergie>> mitSchutz = new ArrayList<>();
        List<SortedMap<Double, Oktavenergie>> ohneSchutz = new ArrayList<>();
        List<Emission> bericht = new ArrayList<>();
        for (Gleisstueck stueck : stuecke) {
            SortedMap<Double, Oktavenergie> hoehen = new Gleisemission(tafeln, bahn, stueck.bau(), weg).jeHoehe(zuege);
            hoehen.forEach((hoehe, dichte) -> bericht.add(emission(stueck, hoehe, dichte)));
            mitSchutz.add(hoehen);
            if (auchOhneSchutz) {
                Gleisstueck.Bau ohne = stueck.bau()
                        .ohneNeuenSchutz(
                                bisher == null ? List.of() : bisher.neben(this, stueck),
                                name -> Schienentafeln.genannt(tafeln.korrekturen(bahn, Einfluss.FAHRBAHN), name));
                ohneSchutz.add(
                        ohne.equals(stueck.bau()) ? hoehen : new Gleisemission(tafeln, bahn, ohne, weg).jeHoehe(zuege));
            }
        }
        return new Abstrahlung(teile(mitSchutz), teile(ohneSchutz), bericht, weg, bahn != Bahnart.EISENBAHN);
    }

    /** Tells the rules what may have been left out. */
    void zweifle(boolean ohneRangierquellen, List<Geometry> waende) {
        if (ohneRangierquellen
                && stuecke.stream().anyMatch(stueck -> stueck.bau().imRangierbahnhof())) {
            weg.merke(new Gleiszweifel(Zweifelsgrund.OHNE_RANGIERQUELLEN, gleis.id(), "rangierquellen"));
        }
        if (stuecke.stream().anyMatch(stueck -> !stueck.bau().imRangierbahnhof())) {
            IntStream.range(0, zuege.size())
                    .filter(i -> zuege.get(i).jeStunde() > 0 && zuege.get(i).nurAus(Bauweise.LOK))
                    .forEach(i -> weg.merke(new Gleiszweifel(
                            Zweifelsgrund.LOK_OHNE_WAGEN, gleis.id(), weg.pfad("zuege[" + i + "].fahrzeuge"))));
        }
        if (gleis.linie() != null
                && stuecke.stream().anyMatch(stueck -> ohneMinderung(stueck.bau()) && anWand(stueck, waende))) {
            weg.merke(new Gleiszweifel(
                    Zweifelsgrund.WAND_AUF_BRUECKE,
                    gleis.id(),
                    weg.pfad(gleis.zustand().bruecke() == null ? "abschnitte" : "bruecke_gemindert")));
        }
    }

    private static boolean ohneMinderung(Gleisstueck.Bau bau) {
        return !bau.brueckeGemindert()
                && bau.bruecke().filter(zeile -> !zeile.minderung().isEmpty()).isPresent();
    }

    /** A wall that ends before the piece is not beside it. */
    private boolean anWand(Gleisstueck stueck, List<Geometry> waende) {
        double rand = Math.min(BRUECKENBREITE, (stueck.bis() - stueck.von()) / 2);
        Geometry mitte = new LengthIndexedLine(requireNonNull(gleis.linie()).grundriss())
                .extractLine(stueck.von() + rand, stueck.bis() - rand);
        return waende.stream().anyMatch(wand -> wand.isWithinDistance(mitte, BRUECKENBREITE));
    }

    /** Its pieces beside one of the other state. */
    private List<Gleisstueck.Bau> neben(Gleisabstrahlung neu, Gleisstueck stueck) {
        boolean gezeichnet = gleis.linie() != null && neu.gleis.linie() != null;
        double eines = gezeichnet ? achse.station(neu.achse.bei(stueck.von())) : 0;
        double anderes = gezeichnet ? achse.station(neu.achse.bei(stueck.bis())) : achse.laenge();
        return stuecke.stream()
                .filter(altes -> altes.bis() > Math.min(eines, anderes) + GLEICHES_ENDE
                        && altes.von() < Math.max(eines, anderes) - GLEICHES_ENDE)
                .map(Gleisstueck::bau)
                .toList();
    }

    /** Neighbours that radiate alike from a height are traced as one: a bridge changes nothing on the roof. */
    private List<Abstrahlung.Teil> teile(List<SortedMap<Double, Oktavenergie>> jeStueck) {
        List<Abstrahlung.Teil> teile = new ArrayList<>();
        for (int i = 0; i < jeStueck.size(); i++) {
            for (Map.Entry<Double, Oktavenergie> eine : jeStueck.get(i).entrySet()) {
                if (i == 0 || !wieDavor(jeStueck, i, eine.getKey())) {
                    int letztes = i;
                    while (letztes + 1 < jeStueck.size() && wieDavor(jeStueck, letztes + 1, eine.getKey())) {
                        letztes++;
                    }
                    Quellform form = achse.teil(
                            stuecke.get(i).von(), stuecke.get(letztes).bis(), eine.getKey());
                    teile.add(new Abstrahlung.Teil(
                            new Abstrahlung.Strahler(form, !stuecke.get(i).bau().imRangierbahnhof()), eine.getValue()));
                }
            }
        }
        return teile;
    }

    private boolean wieDavor(List<SortedMap<Double, Oktavenergie>> jeStueck, int nummer, double hoehe) {
        Oktavenergie hier = jeStueck.get(nummer).get(hoehe);
        Oktavenergie davor = jeStueck.get(nummer - 1).get(hoehe);
        return hier != null
                && davor != null
                && hier.gleicht(davor)
                && stuecke.get(nummer).bau().imRangierbahnhof()
                        == stuecke.get(nummer - 1).bau().imRangierbahnhof();
    }

    private Emission emission(Gleisstueck stueck, double hoehe, Oktavenergie dichte) {
        boolean gezeichnet = gleis.linie() != null;
        return new Emission(
                gleis.id(),
                weg.bisher(),
                gezeichnet ? Dezibel.runde(stueck.von(), 1) : null,
                gezeichnet ? Dezibel.runde(stueck.bis(), 1) : null,
                stueck.bau().merkmale(),
                weg.zeit(),
                hoehe,
                true,
                Abstrahlung.gerundet(dichte.summe()),
                Abstrahlung.oktavpegel(dichte));
    }
}
