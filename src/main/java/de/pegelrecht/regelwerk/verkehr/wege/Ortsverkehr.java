package de.pegelrecht.regelwerk.verkehr.wege;

import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.SelfChecking;
import org.jspecify.annotations.Nullable;

/**
 * The traffic on public routes at one Immissionsort, with and without that of the installation.
 *
 * @param grenzwertWie the authority's choice where the 16. BImSchV does not list the area
 */
public record Ortsverkehr(
        Pegeltabelle beurteilungspegel,
        Pegeltabelle beurteilungspegelVorher,
        @Nullable Gebiet grenzwertWie) implements SelfChecking {
    public static final Ortsverkehr UNBEKANNT = new Ortsverkehr(Pegeltabelle.UNBEKANNT, Pegeltabelle.UNBEKANNT, null);

    @Override
    public void check(Objections objections) {
        pruefeZeiten("beurteilungspegel", beurteilungspegel, objections);
        pruefeZeiten("beurteilungspegel_vorher", beurteilungspegelVorher, objections);
    }

    public static void pruefeZeiten(String schluessel, Pegeltabelle tabelle, Objections objections) {
        if (tabelle.werte().keySet().stream()
                .anyMatch(zeit -> !Verkehrswege.ZEITEN.contains(zeit)
                        && tabelle.pegel(zeit).isPresent())) {
            objections.add(schluessel, "Für den Verkehr gibt es keine Ruhezeiten. Nennen Sie nur „tag“ und „nacht“.");
        }
    }
}
