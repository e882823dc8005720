package de.pegelrecht.regelwerk.verkehr;

import de.pegelrecht.akustik.geometrie.Querlinie;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Linie;
import de.pegelrecht.regelwerk.verkehr.fakten.AnderesTabellenjahr;
import de.pegelrecht.regelwerk.verkehr.fakten.Bauart;
import de.pegelrecht.regelwerk.verkehr.fakten.MehrSpuren;
import de.pegelrecht.regelwerk.verkehr.wege.Gleis;
import de.pegelrecht.regelwerk.verkehr.wege.Strasse;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.locationtech.jts.geom.LineString;

/** Finds where the routes of a case speak against what it says of its project. */
record Zustandsabgleich(VerkehrFall.Vorhabensangaben vorhaben, Verkehrswege wege) {
    /** Lines within so many metres to either side run side by side. */
    private static final double REICHWEITE = 1000;

    void beschreibe(FactList fakten) {
        boolean eingriff = vorhaben.art() == Bauart.EINGRIFF;
        int vorher = spuren(wege.strassenVorher(), wege.gleiseVorher());
        int nachher = spuren(wege.strassen(), wege.gleise());
        if (eingriff && !(wege.strassenVorher().isEmpty() && wege.gleiseVorher().isEmpty())) {
            List<LineString> alte = linien(wege.strassenVorher(), wege.gleiseVorher());
            List<LineString> neue = linien(wege.strassen(), wege.gleise());
            if (alte.size() == vorher && neue.size() == nachher) {
                nebeneinander(alte, neue).ifPresent(fakten::add);
            } else if (nachher > vorher) {
                fakten.add(new MehrSpuren(vorher, nachher, vorhaben.ohneErweiterung()));
            }
        }
        List<Gleis> gleise = eingriff ? wege.alleGleise() : wege.gleise();
        Stream.of(
                        Stream.ofNullable(vorhaben.prognosejahr()),
                        Stream.ofNullable(eingriff ? vorhaben.prognosejahrVorher() : null),
                        gleise.stream().flatMap(gleis -> gleis.tabellenjahre().stream()))
                .flatMap(jahre -> jahre)
                .findFirst()
                .flatMap(jahr -> anderesJahr(gleise, jahr))
                .ifPresent(fakten::add);
    }

    private Optional<AnderesTabellenjahr> anderesJahr(List<Gleis> gleise, int erwartet) {
        int neue = wege.gleise().size();
        for (int i = 0; i < gleise.size(); i++) {
            List<Integer> jahre = gleise.get(i).tabellenjahre();
            if (!jahre.isEmpty() && !jahre.contains(erwartet)) {
                String pfad = (i < neue ? "gleise[" + i : "gleise_vorher[" + (i - neue)) + "].zuege";
                return Optional.of(new AnderesTabellenjahr(gleise.get(i).id(), pfad, jahre.get(0), erwartet));
            }
        }
        return Optional.empty();
    }

    /** A side road, or a piece that continues a line, adds nothing. Where nothing ran before, the widest old route is the measure. */
    private Optional<MehrSpuren> nebeneinander(List<LineString> alte, List<LineString> neue) {
        int breiteste =
                alte.stream().mapToInt(linie -> neben(linie, alte)).max().orElse(0);
        return neue.stream()
                .map(linie -> new MehrSpuren(
                        neben(linie, alte) == 0 ? breiteste : neben(linie, alte),
                        neben(linie, neue),
                        vorhaben.ohneErweiterung()))
                .filter(spuren -> spuren.nachher() > spuren.vorher())
                .findFirst();
    }

    private static int neben(LineString linie, List<LineString> andere) {
        return (int) andere.stream()
                .filter(Querlinie.durch(linie, REICHWEITE)::trifft)
                .count();
    }

    private static List<LineString> linien(List<Strasse> strassen, List<Gleis> gleise) {
        return Stream.concat(
                        strassen.stream().flatMap(strasse -> strasse.fahrstreifen().stream()),
                        gleise.stream().filter(Gleis::befahren).flatMap(gleis -> Stream.ofNullable(gleis.linie())))
                .map(Linie::grundriss)
                .toList();
    }

    private static int spuren(List<Strasse> strassen, List<Gleis> gleise) {
        return (int) gleise.stream().filter(Gleis::befahren).count()
                + strassen.stream()
                        .mapToInt(strasse -> Math.max(
                                strasse.fahrstreifen().size(),
                                strasse.querschnitt()
                                        .abstand()
                                        .alle()
                                        .mapToInt(List::size)
                                        .max()
                                        .orElse(0)))
                        .sum();
    }
}
