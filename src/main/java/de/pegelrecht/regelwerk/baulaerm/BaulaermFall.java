package de.pegelrecht.regelwerk.baulaerm;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.Messeinwaende;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the AVV Baulärm. */
public record BaulaermFall(
        @Eingebettet Kopf kopf,
        @Nullable Baustellenangaben baustelle,
        @Pflicht @Eindeutig List<Baustellenort> immissionsorte,
        @Eindeutig List<Maschinenangaben> quellen)
        implements Fall, Stimmig {

    @Override
    public void pruefe(Einwaende einwaende) {
        for (Baustellenort ort : immissionsorte) {
            if (ort.messung() != null
                    && quellen.stream()
                            .anyMatch(maschine -> maschine.abstand().leer()
                                    || maschine.abstand().fuer(ort.id()).isPresent())) {
                einwaende.melde(ort, "messung", Messeinwaende.MESSUNG_UND_QUELLEN);
            }
        }
    }

    /** The site and the authority's findings on it. */
    public record Baustellenangaben(
            @Nullable Boolean gewerblich, boolean bodenschaetze, boolean mildereMittelErfolglos, boolean dringlich) {}

    /** An Immissionsort near a site. */
    public record Baustellenort(
            String id,
            Gebiet gebiet,
            @Nullable Gebiet schutzWie,
            @Nullable Zeit nutzung,
            @Eingebettet Ortspegel pegel,
            Pegeltabelle richtwert,
            @Nullable String richtwertGrund,
            Pegeltabelle bescheid,
            boolean fremdgeraeuschVerdeckt,
            @Nullable Messangaben messung)
            implements Stimmig {
        Ort fakt(int nummer) {
            return new Ort(nummer, id, gebiet, schutzWie, false, nutzung == Zeit.TAG);
        }

        @Override
        public void pruefe(Einwaende einwaende) {
            Immissionsort.pruefeNurTags(nutzung, einwaende);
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
