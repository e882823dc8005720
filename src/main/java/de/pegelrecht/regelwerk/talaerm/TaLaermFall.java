package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.AffirmativeText;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.anlage.Anlagenfall;
import de.pegelrecht.regelwerk.anlage.Anlagenteil;
import de.pegelrecht.regelwerk.talaerm.fakten.Anlagenart;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A case under the TA Lärm.
 *
 * @param nachtbeginn the start of the night, where the authority has shifted it
 */
public record TaLaermFall(
        @Embedded Kopf kopf,
        @Nullable Anlagenangaben anlage,
        @Nullable LocalTime nachtbeginn,
        @NotEmpty @UniqueBy List<TaLaermOrt> immissionsorte,
        @UniqueBy List<TaLaermQuelle> quellen,
        @UniqueBy List<Ersatzmessung> ersatzmessungen,
        @Nullable SelteneEreignisse selteneEreignisse,
        @Nullable Prognose prognose,
        @Embedded Oertlichkeit oertlichkeit,
        @Nullable Verkehrswege verkehr,
        @Nullable Unbekanntes nichtBekannt)
        implements Anlagenfall, SelfChecking {

    /** What the author of the case says that they do not know. */
    public record Unbekanntes(boolean aufstellung, boolean bescheid, boolean tieffrequent) {}

    /**
     * The installation under assessment.
     *
     * @param mehrSelteneTageGrund the authority's reason for more rare days of all installations than usual
     */
    public record Anlagenangaben(
            @Nullable Boolean genehmigungsbeduerftig,
            @Nullable Anlagenart art,

            @Nullable @InRange(min = 1, max = 1000, unit = Unit.MILLIMETRE)
            Double kaliberMm,

            @Nullable @InRange(min = 0, max = 100, unit = Unit.YEAR)
            Double sanierungBinnenJahren,

            @Nullable Boolean abhilfeBeiAnderen,
            boolean vorbelastungErhoeht,
            boolean unvermeidbar,
            boolean notsituation,
            @AffirmativeText @Nullable String mehrSelteneTageGrund,
            @Nullable Vergleichsangaben erfahrungswerte)
            implements SelfChecking {
        static final Anlagenangaben KEINE =
                new Anlagenangaben(null, null, null, null, null, false, false, false, null, null);

        @Override
        public void check(Objections objections) {
            if (kaliberMm != null && art != Anlagenart.SCHIESSPLATZ) {
                objections.add(
                        "kaliber_mm", "Das Kaliber zählt nur bei Schießplätzen. Ergänzen Sie „art: schiessplatz“.");
            }
        }
    }

    @Override
    public Standort standort() {
        Prognose angaben = requireNonNullElse(prognose, Prognose.KEINE);
        return new Standort(
                requireNonNullElse(angaben.verfahren(), Prognoseverfahren.UEBERSCHLAEGIG), angaben, oertlichkeit);
    }

    @Override
    public List<Quelle> quellenangaben() {
        return quellen.stream().map(TaLaermQuelle::angaben).toList();
    }

    @Override
    public void skizziere(Lageskizze skizze) {
        Anlagenfall.super.skizziere(skizze);
        ersatzmessungen.forEach(eine -> eine.ort().skizziere(skizze));
    }

    /** The keys that only levels can do justice to. */
    List<String> zuPruefendes() {
        Anlagenangaben angaben = requireNonNullElse(anlage, Anlagenangaben.KEINE);
        Stream<String> eigene = Stream.of(
                        Map.entry("quellen", !quellen.isEmpty()),
                        Map.entry("seltene_ereignisse", selteneEreignisse != null),
                        Map.entry("verkehr", verkehr != null),
                        Map.entry(
                                "nicht_bekannt",
                                nichtBekannt != null && !nichtBekannt.equals(new Unbekanntes(false, false, false))),
                        Map.entry("vorbelastung_erhoeht", angaben.vorbelastungErhoeht()),
                        Map.entry("abhilfe_bei_anderen", angaben.abhilfeBeiAnderen() != null),
                        Map.entry("sanierung_binnen_jahren", angaben.sanierungBinnenJahren() != null),
                        Map.entry("unvermeidbar", angaben.unvermeidbar()),
                        Map.entry("notsituation", angaben.notsituation()))
                .filter(Map.Entry::getValue)
                .map(Map.Entry::getKey);
        return Stream.concat(eigene, immissionsorte.stream().flatMap(TaLaermOrt::zuPruefendes))
                .distinct()
                .toList();
    }

    @Override
    public Kartenteil mitZelle(Ort ort, Immissionsort zelle) {
        List<TaLaermOrt> orte = new ArrayList<>(immissionsorte);
        orte.add(TaLaermOrt.nur(Anlagenort.nur(zelle), false));
        TaLaermFall fall = mit(orte, quellen);
        return new TaLaermFallteil(
                fall, Anlagenteil.fuerZelle(fall, ort, (alle, dort) -> alle), Ersatzwerte.von(ersatzmessungen));
    }

    TaLaermFall mit(List<TaLaermOrt> orte, List<TaLaermQuelle> andere) {
        return new TaLaermFall(
                kopf,
                anlage,
                nachtbeginn,
                orte,
                andere,
                ersatzmessungen,
                selteneEreignisse,
                prognose,
                oertlichkeit,
                verkehr,
                nichtBekannt);
    }

    @Override
    public void check(Objections objections) {
        Standort standort = standort();
        List<Anlagenort> orte = immissionsorte.stream().map(TaLaermOrt::angaben).toList();
        Standorteinwaende lage = new Standorteinwaende(oertlichkeit, objections);
        lage.pruefeAnlage(quellenangaben(), orte, standort.prognose());
        pruefeVerkehrAnGebaeuden(objections);
        ersatzmessungen.forEach(eine -> new Ersatzeinwaende(this, eine, objections).pruefe());
        if (anlage != null
                && anlage.mehrSelteneTageGrund() != null
                && ereignisse().andereAnlagen() == null
                && objections.wasRead("seltene_ereignisse")) {
            objections.add(
                    "anlage.mehr_seltene_tage_grund",
                    "Die Feststellung der Behörde gilt für eine bestimmte Zahl von Tagen. Ergänzen Sie unter „seltene_ereignisse“ die Tage bei „andere_anlagen“.");
        }
        if (standort.verfahren() == Prognoseverfahren.VDI_2714) {
            objections.add(
                    "prognose.verfahren",
                    "Dieses Verfahren gehört zur 18. BImSchV. Möglich sind: ueberschlaegig, iso-9613-2.");
        } else if (standort.verfahren() == Prognoseverfahren.ISO_9613_2) {
            lage.pruefeHoehen(orte.stream().map(Anlagenort::immissionsort).toList());
            quellenangaben().forEach(quelle -> quelle.pruefeImGelaende(objections));
        }
        requireNonNullElse(verkehr, Verkehrswege.KEINE)
                .pruefeLage(orte.stream().map(Anlagenort::immissionsort).toList(), lage, objections);
    }
}
