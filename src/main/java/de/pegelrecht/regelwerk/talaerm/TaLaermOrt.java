package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.regelwerk.anlage.Anlagenfall;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An Immissionsort under the TA Lärm.
 *
 * @param zwischenwertGrund the authority's reason for a Zwischenwert above the usual ceiling
 * @param andereBetreiber the Vorbelastung, broken down by operator
 */
public record TaLaermOrt(
        @Embedded Anlagenort angaben,
        Pegeltabelle zwischenwert,
        @Nullable String zwischenwertGrund,
        boolean ohneRuhezeitenzuschlag,
        @UniqueBy("betreiber") List<Betreiber> andereBetreiber,
        @Nullable Tieffrequenz tieffrequent,
        @Nullable Sonderfallangaben sonderfall,
        @Nullable TaLaermVerkehr verkehr)
        implements Anlagenfall.Ortseintrag, SelfChecking {

    /** A place with nothing that only the TA Lärm's verdict needs. */
    public static TaLaermOrt nur(Anlagenort angaben, boolean ohneRuhezeitenzuschlag) {
        return new TaLaermOrt(
                angaben, Pegeltabelle.UNBEKANNT, null, ohneRuhezeitenzuschlag, List.of(), null, null, null);
    }

    /** The same place somewhere else. */
    TaLaermOrt bei(Punkt lage) {
        return new TaLaermOrt(
                angaben.bei(lage),
                zwischenwert,
                zwischenwertGrund,
                ohneRuhezeitenzuschlag,
                andereBetreiber,
                tieffrequent,
                sonderfall,
                verkehr);
    }

    /** Another installation's level here; {@code eigene} if it is the applicant's. */
    public record Betreiber(String betreiber, Pegeltabelle beurteilungspegel, boolean eigene) {}

    /** L_Ceq − L_Aeq indoors, and the authority's finding on it. */
    public record Tieffrequenz(
            @InRange(min = -10, max = 80) Pegeltabelle differenz,
            @Nullable Boolean schaedlich) {}

    /** Circumstances that call for a Sonderfallprüfung, and its outcome once the authority has made it. */
    public record Sonderfallangaben(
            String umstaende, @Nullable Zeit zeit, @Nullable Boolean zumutbar) implements SelfChecking {
        @Override
        public void check(Objections objections) {
            if (zeit != null && !TaLaerm.ZEITEN.contains(zeit)) {
                objections.add("zeit", "Diese Zeit gibt es hier nicht. Möglich sind: tag, nacht.");
            }
        }
    }

    /** The stated Vorbelastung, or the sum of all other operators if each is known. */
    Optional<Double> vorbelastung(Zeit zeit) {
        if (andereBetreiber.isEmpty()) {
            return angaben.vorbelastung().fuer(zeit).map(Pegelangabe::wert);
        }
        double[] pegel = andereBetreiber.stream()
                .flatMap(anderer -> anderer.beurteilungspegel().fuer(zeit).stream())
                .mapToDouble(Pegelangabe::wert)
                .toArray();
        return pegel.length == andereBetreiber.size() ? Optional.of(Dezibel.summe(pegel)) : Optional.empty();
    }

    /** The sum of the known levels of operators other than the applicant. */
    double fremdeBetreiber(Zeit zeit) {
        return Dezibel.summe(andereBetreiber.stream()
                .filter(anderer -> !anderer.eigene())
                .flatMap(anderer -> anderer.beurteilungspegel().pegel(zeit).stream())
                .mapToDouble(pegel -> pegel)
                .toArray());
    }

    /** The keys that say something about a noise here, or about a limit other than that of the area. */
    Stream<String> zuPruefendes() {
        return Stream.of(
                        Map.entry("andere_betreiber", !andereBetreiber.isEmpty()),
                        Map.entry("vorbelastung", andereBetreiber.isEmpty() && mitAnderenAnlagen()),
                        Map.entry("tieffrequent", tieffrequent != null),
                        Map.entry("sonderfall", sonderfall != null),
                        Map.entry("verkehr", verkehr != null),
                        Map.entry("messung", angaben.messung() != null),
                        Map.entry("selten", angaben.selten() != null),
                        Map.entry("sonntag", angaben.sonntag() != null),
                        Map.entry(
                                "beurteilungspegel",
                                !angaben.regelbetrieb().beurteilungspegel().leer()),
                        Map.entry(
                                "spitzenpegel",
                                !angaben.regelbetrieb().spitzenpegel().leer()),
                        Map.entry("bescheid", !angaben.bescheid().leer()),
                        Map.entry(
                                "fremdgeraeusch_l95",
                                !angaben.fremdgeraeuschL95().leer()),
                        Map.entry("zwischenwert", !zwischenwert.leer()))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey);
    }

    /** The case names other installations here, at whatever time. */
    boolean mitAnderenAnlagen() {
        return !andereBetreiber.isEmpty()
                || Stream.of(angaben.vorbelastung(), angaben.vorbelastungSonntags())
                        .anyMatch(tabelle -> tabelle.werte().values().stream().anyMatch(pegel -> !pegel.keine()));
    }

    @Override
    public void check(Objections objections) {
        if (verkehr != null) {
            angaben.pruefeAussen("verkehr", objections);
        }
        if (!andereBetreiber.isEmpty() && !angaben.vorbelastung().leer()) {
            objections.add(
                    "andere_betreiber",
                    "Die Summe der anderen Betreiber ist die Vorbelastung. Streichen Sie „vorbelastung“ oder"
                            + " „andere_betreiber“.");
        }
    }
}
