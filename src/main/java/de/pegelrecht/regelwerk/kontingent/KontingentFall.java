package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.regelwerk.kontingent.fakten.Ausschluss;
import java.util.List;
import java.util.stream.Stream;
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

    @Override
    public void skizziere(Lageskizze skizze) {
        immissionsorte.forEach(ort -> ort.immissionsort().skizziere(skizze));
        teilflaechen.forEach(flaeche -> skizze.nimm(
                Lageskizze.Art.TEILFLAECHE, flaeche.id(), flaeche.umriss().polygon()));
        if (sektoren != null) {
            sektoren.liste()
                    .forEach(sektor -> skizze.nimm(new Lageskizze.Richtungen(
                            sektor.id(), sektoren.bezugspunkt(), sektor.von(), sektor.bis())));
        }
        if (vorhaben != null) {
            for (Vorhabensflaechen.Grundstueck teil : vorhaben.flaechen()) {
                Stream.concat(
                                Stream.ofNullable(teil.umriss()),
                                teilflaechen.stream()
                                        .filter(flaeche -> flaeche.id().equals(teil.teilflaeche()))
                                        .map(Teilflaeche::umriss))
                        .forEach(umriss -> skizze.nimm(Lageskizze.Art.VORHABEN, "", umriss.polygon()));
            }
        }
    }
}
