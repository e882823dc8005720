package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.input.binding.FindingReader;
import de.pegelrecht.regelwerk.verkehr.rechnung.Anlagenverkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.wege.Ortsverkehr;
import de.pegelrecht.text.Spelling;
import de.pegelrecht.verkehrsweg.fakten.Anlagenverkehr;
import de.pegelrecht.verkehrsweg.fakten.Betriebsabstand;
import org.jspecify.annotations.Nullable;

/**
 * The traffic on public routes at an Immissionsort.
 *
 * @param entfernung of the stretch of road there from the installation's grounds
 * @param vermischt the installation's traffic has mixed with the rest there
 * @param massnahmen what the authority has laid down to lessen it
 */
public record TaLaermVerkehr(
        @Embedded Ortsverkehr pegel,

        @Nullable @InRange(min = 0, max = 1e5, unit = Unit.METRE)
        Double entfernung,

        @Nullable Boolean vermischt,
        @Nullable String massnahmen)
        implements SelfChecking {
    static final TaLaermVerkehr UNBEKANNT = new TaLaermVerkehr(Ortsverkehr.UNBEKANNT, null, null, null);

    @Override
    public void check(Objections objections) {
        if (massnahmen != null
                && Spelling.normalized(massnahmen)
                        .matches("ja|nein|keine[rs]?|true|false|wahr|falsch|yes|no|offen|\\d*")) {
            objections.add(
                    "massnahmen",
                    "Hier steht der Wortlaut der Maßnahmen. Solange keine festgelegt sind, lassen Sie die Angabe weg.");
        }
    }

    void rechne(Ort ort, Immissionsort lage, Anlagenverkehrsrechnung rechnung, FactList fakten) {
        if (entfernung != null) {
            fakten.add(new Betriebsabstand(ort, entfernung));
        }
        rechnung.rechne(
                ort,
                lage,
                pegel,
                Pegeltabelle.UNBEKANNT,
                punkt -> new Anlagenverkehr(
                        punkt,
                        Antwort.von(vermischt),
                        false,
                        massnahmen == null || FindingReader.saysNothing(massnahmen) ? "" : massnahmen,
                        pegel.grenzwertWie()));
    }
}
