package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.regelwerk.anlage.Anlagenfall;
import de.pegelrecht.regelwerk.verkehr.rechnung.Anlagenverkehrsrechnung;
import de.pegelrecht.regelwerk.verkehr.wege.Ortsverkehr;
import de.pegelrecht.verkehrsweg.fakten.Anlagenverkehr;
import org.jspecify.annotations.Nullable;

/** An Immissionsort under the 18. BImSchV. */
public record SportOrt(
        @Embedded Anlagenort angaben, @Nullable SportVerkehr verkehr) implements Anlagenfall.Ortseintrag, SelfChecking {
    /** The traffic on public routes there; {@code zuschauer} is the level of people on their way. */
    public record SportVerkehr(@Embedded Ortsverkehr pegel, Pegeltabelle zuschauer, boolean selten)
            implements SelfChecking {
        static final SportVerkehr UNBEKANNT = new SportVerkehr(Ortsverkehr.UNBEKANNT, Pegeltabelle.UNBEKANNT, false);

        void rechne(Ort ort, Immissionsort lage, Anlagenverkehrsrechnung rechnung) {
            rechnung.rechne(
                    ort,
                    lage,
                    pegel,
                    zuschauer,
                    punkt -> new Anlagenverkehr(punkt, Antwort.UNBEKANNT, selten, "", pegel.grenzwertWie()));
        }

        @Override
        public void check(Objections objections) {
            Ortsverkehr.pruefeZeiten("zuschauer", zuschauer, objections);
        }
    }

    @Override
    public void check(Objections objections) {
        if (angaben.messung() != null && angaben.messung().cmet() != null) {
            objections.add(
                    "messung.cmet", "Dieses Regelwerk kennt keine meteorologische Korrektur. Streichen Sie „cmet“.");
        }
        if (verkehr != null) {
            angaben.pruefeAussen("verkehr", objections);
        }
    }
}
