package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import java.util.List;
import java.util.stream.Stream;

/**
 * A row of the tables that correct the emission for the track.
 *
 * @param grenze the radius below which a curve has it, or the gradient from which a descent has
 * @param minderung what a measure against the noise of a bridge or a curve adds
 * @param ohneSchutz for a track that counts as noise protection, the name of the same without it
 * @param ausser the name of a measure that this one cannot be combined with
 */
public record Gleiskorrektur(
        Bahnart bahn,
        Einfluss einfluss,
        String namen,
        double grenze,
        List<Pegelkorrektur> korrekturen,
        List<Pegelkorrektur> minderung,
        String ohneSchutz,
        String ausser,
        String wortlaut)
        implements Tafelzeile {
    public Gleiskorrektur namens(String neue) {
        return new Gleiskorrektur(bahn, einfluss, neue, grenze, korrekturen, minderung, ohneSchutz, ausser, wortlaut);
    }

    public Gleiskorrektur unterRadius(double meter) {
        return new Gleiskorrektur(bahn, einfluss, namen, meter, korrekturen, minderung, ohneSchutz, ausser, wortlaut);
    }

    public Gleiskorrektur abPromille(double neigung) {
        return unterRadius(neigung);
    }

    public Gleiskorrektur aendert(Pegelkorrektur korrektur) {
        return new Gleiskorrektur(
                bahn,
                einfluss,
                namen,
                grenze,
                Stream.concat(korrekturen.stream(), Stream.of(korrektur)).toList(),
                minderung,
                ohneSchutz,
                ausser,
                wortlaut);
    }

    public Gleiskorrektur gemindert(Pegelkorrektur korrektur) {
        return new Gleiskorrektur(
                bahn, einfluss, namen, grenze, korrekturen, List.of(korrektur), ohneSchutz, ausser, wortlaut);
    }

    public Gleiskorrektur schallschutzAn(String fahrbahn) {
        return new Gleiskorrektur(bahn, einfluss, namen, grenze, korrekturen, minderung, fahrbahn, ausser, wortlaut);
    }

    public Gleiskorrektur nichtMit(String massnahme) {
        return new Gleiskorrektur(
                bahn, einfluss, namen, grenze, korrekturen, minderung, ohneSchutz, massnahme, wortlaut);
    }
}
