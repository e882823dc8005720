package de.pegelrecht.verkehrsweg;

import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.verkehrsweg.fakten.Strassenangaben;
import org.jspecify.annotations.Nullable;

/**
 * A road with its traffic in both directions.
 *
 * @param m vehicles an hour; goes before {@code dtv}
 * @param p per cent of lorries over 2.8 t
 * @param belagskorrektur a proven correction in place of the table's
 */
public record Strasse(
        String id,
        @Eingebettet Querschnitt querschnitt,
        @Nullable String gattung,

        @Nullable @Bereich(von = 0, bis = 500_000, einheit = Einheit.OHNE)
        Double dtv,

        @Nullable Menge m,
        @Nullable Anteil p,

        @Nullable @Bereich(von = 5, bis = 200, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double geschwindigkeit,

        @Nullable @Bereich(von = 5, bis = 130, einheit = Einheit.KILOMETER_JE_STUNDE)
        Double geschwindigkeitLkw,

        @Nullable String belag,
        @Nullable @Bereich(von = -10, bis = 10) Double belagskorrektur,

        @Nullable @Bereich(von = -35, bis = 35, einheit = Einheit.PROZENT)
        Double steigung,

        @Bereich(von = 0, bis = 10_000, einheit = Einheit.METER)
        JeOrt<Double> ampelabstand)
        implements Stimmig {

    Strassenangaben fakt(int nummer) {
        return new Strassenangaben(
                nummer,
                id,
                !querschnitt.abstand().leer(),
                steigung != null,
                !ampelabstand.leer(),
                belagskorrektur != null);
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        if (querschnitt.abstand().alle().anyMatch(abstaende -> abstaende.size() > 2)) {
            einwaende.melde(
                    "abstand",
                    "Gerechnet wird mit den beiden äußeren Fahrstreifen. Nennen Sie höchstens zwei Abstände.");
        }
        if (belag != null && belagskorrektur != null) {
            einwaende.melde(
                    "belagskorrektur", "Die Korrektur folgt schon aus „belag“. Streichen Sie eine der Angaben.");
        }
    }
}
