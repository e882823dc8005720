package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.form.Bereich;
import de.pegelrecht.fall.form.Eindeutig;
import de.pegelrecht.fall.form.Eingebettet;
import de.pegelrecht.fall.form.Einheit;
import de.pegelrecht.fall.form.Pflicht;
import de.pegelrecht.fall.form.Stimmig;
import de.pegelrecht.regelwerk.talaerm.fakten.Anlagenart;
import de.pegelrecht.verkehrsweg.Anlagenverkehrsrechnung;
import de.pegelrecht.verkehrsweg.Verkehrswege;
import java.time.LocalTime;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A case under the TA Lärm.
 *
 * @param nachtbeginn the start of the night, where the authority has shifted it
 */
public record TaLaermFall(
        @Eingebettet Kopf kopf,
        @Nullable Anlagenangaben anlage,
        @Nullable LocalTime nachtbeginn,
        @Pflicht @Eindeutig List<TaLaermOrt> immissionsorte,
        @Eindeutig List<TaLaermQuelle> quellen,
        @Nullable SelteneEreignisse selteneEreignisse,
        @Nullable Prognose prognose,
        @Nullable Verkehrswege verkehr)
        implements Fall, Stimmig {

    /** The installation under assessment. */
    public record Anlagenangaben(
            @Nullable Boolean genehmigungsbeduerftig,
            @Nullable Anlagenart art,

            @Nullable @Bereich(von = 1, bis = 1000, einheit = Einheit.MILLIMETER)
            Double kaliberMm,

            @Nullable @Bereich(von = 0, bis = 100, einheit = Einheit.JAHRE)
            Double sanierungBinnenJahren,

            @Nullable Boolean abhilfeBeiAnderen,
            boolean vorbelastungErhoeht,
            boolean unvermeidbar,
            boolean notsituation)
            implements Stimmig {
        @Override
        public void pruefe(Einwaende einwaende) {
            if (kaliberMm != null && art != Anlagenart.SCHIESSPLATZ) {
                einwaende.melde(
                        "kaliber_mm", "Das Kaliber zählt nur bei Schießplätzen. Ergänzen Sie „art: schiessplatz“.");
            }
        }
    }

    /** How levels follow from sound power. */
    public record Prognose(
            @Nullable Verfahren verfahren,
            @Nullable @Bereich(von = 0, bis = 10) Double c0) {}

    /** The propagation methods that this release has. */
    public enum Verfahren {
        UEBERSCHLAEGIG
    }

    @Override
    public List<String> weitereRegeln() {
        return verkehr != null || immissionsorte.stream().anyMatch(ort -> ort.verkehr() != null)
                ? Anlagenverkehrsrechnung.REGELORDNER
                : List.of();
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        for (TaLaermQuelle quelle : quellen) {
            for (TaLaermOrt ort : immissionsorte) {
                quelle.angaben().pruefeAn(ort.angaben().immissionsort(), einwaende);
            }
        }
    }
}
