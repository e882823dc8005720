package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eindeutig;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.fall.form.Pflicht;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.verkehrsweg.Anlagenverkehrsrechnung;
import de.pegelrecht.verkehrsweg.Verkehrswege;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the 18. BImSchV. */
public record SportFall(
        @Eingebettet Kopf kopf,
        @Nullable Anlagenangaben anlage,
        @Pflicht @Eindeutig List<SportOrt> immissionsorte,
        @Eindeutig List<SportQuellenangaben> quellen,
        @Nullable SelteneEreignisse selteneEreignisse,
        @Nullable Verkehrswege verkehr)
        implements Fall, Stimmig {

    /** The facility; {@code andereNutzung} holds the hours of other facilities. */
    public record Anlagenangaben(
            boolean genehmigungsbeduerftig,
            @Nullable Boolean sportausuebung,
            boolean altanlage,
            List<Aenderungsangabe> aenderungen,
            @Nullable Boolean wesentlichGeaendert,
            boolean freibad,
            boolean herausragendeBedeutung,
            List<Betriebszeit> andereNutzung) {
        static final Anlagenangaben KEINE =
                new Anlagenangaben(false, null, false, List.of(), null, false, false, List.of());
    }

    /** A change made to an old facility. */
    public record Aenderungsangabe(
            String art,

            @Nullable @Bereich(von = 0, bis = 1e6, einheit = Einheit.QUADRATMETER)
            Double flaeche) {}

    @Override
    public List<String> weitereRegeln() {
        return verkehr != null || immissionsorte.stream().anyMatch(ort -> ort.verkehr() != null)
                ? Anlagenverkehrsrechnung.REGELORDNER
                : List.of();
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        for (SportQuellenangaben quelle : quellen) {
            immissionsorte.forEach(
                    ort -> quelle.angaben().pruefeAn(ort.angaben().immissionsort(), einwaende));
        }
    }
}
