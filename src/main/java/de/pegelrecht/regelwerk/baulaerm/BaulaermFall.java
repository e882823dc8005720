package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Gebaeudeangabe;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.immission.ausbreitung.Standort;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the AVV Baulärm. */
public record BaulaermFall(
        @Eingebettet Kopf kopf,
        @Nullable Baustellenangaben baustelle,
        @Pflicht @Eindeutig List<Baustellenort> immissionsorte,
        @Eindeutig List<Bauphasen.Angabe> bauphasen,
        @Eindeutig List<Maschinenangaben> quellen,
        @Nullable Prognose prognose,
        @Eingebettet Oertlichkeit oertlichkeit)
        implements Fall, Stimmig {

    Standort standort() {
        Prognose angaben = requireNonNullElse(prognose, Prognose.KEINE);
        return new Standort(
                requireNonNullElse(angaben.verfahren(), Prognoseverfahren.UEBERSCHLAEGIG), angaben, oertlichkeit);
    }

    boolean mitUmfeld() {
        return (prognose != null && !prognose.equals(Prognose.KEINE))
                || oertlichkeit.gelaende() != null
                || !oertlichkeit.hindernisse().isEmpty();
    }

    /** It has keys that only a forecast needs. */
    boolean mitPrognose() {
        return mitUmfeld() || !bauphasen.isEmpty() || quellen.stream().anyMatch(Maschinenangaben::mitPrognose);
    }

    @Override
    public void skizziere(Lageskizze skizze) {
        immissionsorte.forEach(ort -> ort.alsAnlagenort().skizziere(skizze, oertlichkeit));
        quellen.forEach(maschine -> maschine.ohneLeistung().skizziere(skizze));
        standort().skizziere(skizze);
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        Baustelleneinwaende.pruefe(this, einwaende);
        Bauphasen.pruefe(bauphasen, quellen, einwaende);
    }

    /** The site and the authority's findings on it. */
    public record Baustellenangaben(
            @Nullable Boolean gewerblich, boolean bodenschaetze, boolean mildereMittelErfolglos, boolean dringlich) {}

    /** An Immissionsort near a site. */
    public record Baustellenort(
            @Eingebettet Immissionsort immissionsort,
            @Eingebettet Gebaeudeangabe haus,
            @Eingebettet Ortspegel pegel,
            Pegeltabelle richtwert,
            @Nullable String richtwertGrund,
            Pegeltabelle bescheid,
            boolean fremdgeraeuschVerdeckt,
            @Nullable Messangaben messung)
            implements Stimmig {
        Ort fakt(int nummer) {
            return new Ort(nummer, immissionsort, false);
        }

        String id() {
            return immissionsort.id();
        }

        Anlagenort alsAnlagenort() {
            return Anlagenort.mitGebaeude(immissionsort, haus);
        }

        @Override
        public void pruefe(Einwaende einwaende) {
            Immissionsort.pruefeNurTags(immissionsort.nutzung(), einwaende);
            Baustelleneinwaende.pruefe(this, einwaende);
            bescheid.pruefeAlsBescheid(einwaende);
            if (messung != null && messung.ki() != null) {
                einwaende.melde(
                        "messung.ki",
                        "Auf Baustellen stecken die Impulse schon in den Messwerten. Streichen Sie „ki“.");
            }
            if (messung != null && messung.cmet() != null) {
                einwaende.melde(
                        "messung.cmet",
                        "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „cmet“.");
            }
            if (!richtwert.leer() && richtwertGrund == null) {
                einwaende.melde(
                        "richtwert_grund",
                        "Ein eigener Richtwert braucht eine Begründung. Ergänzen Sie „richtwert_grund“.");
            }
        }
    }
}
