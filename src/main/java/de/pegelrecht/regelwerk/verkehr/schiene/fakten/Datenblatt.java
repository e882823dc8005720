package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One variant of a category of vehicles, with its rows of Beiblatt 1 or 2.
 *
 * @param kessel for a goods wagon the code of the tank wagon with the same brakes, which may be its own; else empty
 */
public record Datenblatt(
        String namen,
        String bezeichnung,
        Bahnart bahn,
        double achsen,
        List<Teilquelle> zeilen,
        List<Pegelkorrektur> korrekturen,
        Set<Bauweise> bauweise,
        String kessel,
        String wortlaut)
        implements Tafelzeile {
    public Datenblatt bezugsachsen(double anzahl) {
        return new Datenblatt(namen, bezeichnung, bahn, anzahl, zeilen, korrekturen, bauweise, kessel, wortlaut);
    }

    /** {@code zusatz} joins its description. */
    public Datenblatt als(String kuerzel, String zusatz) {
        return new Datenblatt(
                kuerzel,
                (bezeichnung + " " + zusatz).strip(),
                bahn,
                achsen,
                zeilen,
                korrekturen,
                bauweise,
                kessel,
                wortlaut);
    }

    public Datenblatt mit(Teilquelle zeile) {
        return new Datenblatt(
                namen,
                bezeichnung,
                bahn,
                achsen,
                Stream.concat(zeilen.stream(), Stream.of(zeile)).toList(),
                korrekturen,
                bauweise,
                kessel,
                wortlaut);
    }

    public Datenblatt erhoeht(Pegelkorrektur korrektur) {
        return new Datenblatt(
                namen,
                bezeichnung,
                bahn,
                achsen,
                zeilen,
                Stream.concat(korrekturen.stream(), Stream.of(korrektur)).toList(),
                bauweise,
                kessel,
                wortlaut);
    }

    public Datenblatt gebautMit(Bauweise merkmal) {
        return new Datenblatt(
                namen,
                bezeichnung,
                bahn,
                achsen,
                zeilen,
                korrekturen,
                Stream.concat(bauweise.stream(), Stream.of(merkmal)).collect(Collectors.toUnmodifiableSet()),
                kessel,
                wortlaut);
    }

    public Datenblatt alsKesselwagen(String kuerzel) {
        return new Datenblatt(namen, bezeichnung, bahn, achsen, zeilen, korrekturen, bauweise, kuerzel, wortlaut);
    }
}
