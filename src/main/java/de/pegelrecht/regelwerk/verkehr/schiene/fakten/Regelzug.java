package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

import de.pegelrecht.text.German;
import de.pegelrecht.text.HasText;
import de.pegelrecht.verkehrsweg.fakten.Tafelzeile;
import java.util.List;
import java.util.stream.Stream;

/** The make-up and speed of a class of train, for cases that lack their own. */
public record Regelzug(String namen, double tempo, List<Einheiten> fahrzeuge, String wortlaut) implements Tafelzeile {
    /** So many vehicles of one code; {@code lauter} is the loudest variant that the table leaves possible. */
    public record Einheiten(double anzahl, String kuerzel, String lauter) implements HasText {
        @Override
        public String text() {
            return German.number(anzahl) + " × " + kuerzel;
        }
    }

    public Regelzug hoechsttempo(double kmh) {
        return new Regelzug(namen, kmh, fahrzeuge, wortlaut);
    }

    public Regelzug einheiten(double anzahl, String kuerzel) {
        return einheitenOffen(anzahl, kuerzel, kuerzel);
    }

    public Regelzug einheitenOffen(double anzahl, String kuerzel, String lauter) {
        return anzahl == 0
                ? this
                : new Regelzug(
                        namen,
                        tempo,
                        Stream.concat(fahrzeuge.stream(), Stream.of(new Einheiten(anzahl, kuerzel, lauter)))
                                .toList(),
                        wortlaut);
    }
}
