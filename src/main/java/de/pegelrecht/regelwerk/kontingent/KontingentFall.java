package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.form.Eindeutig;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Pflicht;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.regelwerk.kontingent.fakten.Ausschluss;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case under DIN 45691: a plan, or with {@code vorhaben} a project in it.
 *
 * @param baugebiet the kind of area that the plan lays down
 * @param unbeschraenkterTeil the area has a further part without any quota
 */
public record KontingentFall(
        @Eingebettet Kopf kopf,
        @Pflicht @Eindeutig List<Teilflaeche> teilflaechen,
        @Pflicht @Eindeutig List<Kontingentort> immissionsorte,
        @Nullable Sektoren sektoren,
        @Nullable Vorhabensflaechen vorhaben,
        List<Ausschluss> ausgeschlossen,
        @Nullable Gebiet baugebiet,
        boolean unbeschraenkterTeil)
        implements Fall, Stimmig {
    @Override
    public void pruefe(Einwaende einwaende) {
        new Lagepruefung(this, einwaende).pruefe();
    }
}
