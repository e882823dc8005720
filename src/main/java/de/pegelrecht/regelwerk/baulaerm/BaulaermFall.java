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
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.anlage.Wissensluecken;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the AVV Baulärm. */
public record BaulaermFall(
        @Embedded Kopf kopf,
        @Nullable Baustellenangaben baustelle,
        @NotEmpty @UniqueBy List<Baustellenort> immissionsorte,
        @UniqueBy List<Bauphasen.Angabe> bauphasen,
        @UniqueBy List<Maschinenangaben> quellen,
        @Nullable Prognose prognose,
        @Embedded Oertlichkeit oertlichkeit,
        @Nullable Wissensluecken nichtBekannt)
        implements Fall, SelfChecking {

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
    public void check(Objections objections) {
        Baustelleneinwaende.pruefe(this, objections);
        Bauphasen.pruefe(bauphasen, quellen, objections);
    }

    /** The site and the authority's findings on it. */
    public record Baustellenangaben(
            @Nullable Boolean gewerblich, boolean bodenschaetze, boolean mildereMittelErfolglos, boolean dringlich) {}

    /** An Immissionsort near a site. */
    public record Baustellenort(
            @Embedded Immissionsort immissionsort,
            @Embedded Gebaeudeangabe haus,
            @Embedded Ortspegel pegel,
            Pegeltabelle richtwert,
            @Nullable String richtwertGrund,
            Pegeltabelle bescheid,
            boolean fremdgeraeuschVerdeckt,
            @Nullable Messangaben messung)
            implements SelfChecking {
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
        public void check(Objections objections) {
            Immissionsort.pruefeNurTags(immissionsort.nutzung(), objections);
            Baustelleneinwaende.pruefe(this, objections);
            bescheid.pruefeAlsBescheid(objections);
            if (messung != null && messung.ki() != null) {
                objections.add(
                        "messung.ki",
                        "Auf Baustellen stecken die Impulse schon in den Messwerten. Streichen Sie „ki“.");
            }
            if (messung != null && messung.cmet() != null) {
                objections.add(
                        "messung.cmet",
                        "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „cmet“.");
            }
            if (!richtwert.leer() && richtwertGrund == null) {
                objections.add(
                        "richtwert_grund",
                        "Ein eigener Richtwert braucht eine Begründung. Ergänzen Sie „richtwert_grund“.");
            }
        }
    }
}
