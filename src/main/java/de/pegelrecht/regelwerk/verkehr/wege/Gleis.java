package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.regelwerk.verkehr.wege.TagUndNacht.Verkehrsmenge;
import de.pegelrecht.verkehrsweg.fakten.Gleisangaben;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One long straight track with its trains. */
public record Gleis(
        String id,
        @Eingebettet Querschnitt querschnitt,
        @Nullable String fahrbahn,

        @Nullable @Bereich(von = 5, bis = 400, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double streckengeschwindigkeit,

        @Pflicht List<Zugklasse> zuege)
        implements Strecke, Stimmig {

    /** Trains of one kind; {@code anzahl} counts those of the whole day and the whole night. */
    public record Zugklasse(
            @Nullable String art,
            @Nullable Verkehrsmenge anzahl,

            @Nullable @Bereich(von = 5, bis = 2000, einheit = Einheit.METER)
            Double laenge,

            @Nullable @Bereich(von = 5, bis = 400, einheit = Einheit.KILOMETER_JE_STUNDE)
            Double geschwindigkeit,

            @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.PROZENT)
            Double scheibenbremsen,

            @Nullable String fahrzeugart) {}

    Gleisangaben fakt(int nummer) {
        return new Gleisangaben(
                nummer,
                id,
                zuege.stream()
                        .anyMatch(zug ->
                                zug.laenge == null || zug.geschwindigkeit == null || zug.scheibenbremsen == null));
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (querschnitt.abstand().alle().anyMatch(abstaende -> abstaende.size() > 1)) {
            einwaende.melde(
                    "abstand", "Ein Gleis hat einen Abstand je Immissionsort. Legen Sie jedes Gleis einzeln an.");
        }
    }
}
