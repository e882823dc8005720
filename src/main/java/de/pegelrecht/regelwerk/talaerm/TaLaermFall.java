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
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Feststellung;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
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
        @Eingebettet Kopf kopf,
        @Nullable Anlagenangaben anlage,
        @Nullable LocalTime nachtbeginn,
        @Pflicht @Eindeutig List<TaLaermOrt> immissionsorte,
        @Eindeutig List<TaLaermQuelle> quellen,
        @Eindeutig List<Ersatzmessung> ersatzmessungen,
        @Nullable SelteneEreignisse selteneEreignisse,
        @Nullable Prognose prognose,
        @Eingebettet Oertlichkeit oertlichkeit,
        @Nullable Verkehrswege verkehr)
        implements Anlagenfall, Stimmig {

    /**
     * The installation under assessment.
     *
     * @param mehrSelteneTageGrund the authority's reason for more rare days of all installations than usual
     */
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
            boolean notsituation,
            @Feststellung @Nullable String mehrSelteneTageGrund,
            @Nullable Vergleichsangaben erfahrungswerte)
            implements Stimmig {
        static final Anlagenangaben KEINE =
                new Anlagenangaben(null, null, null, null, null, false, false, false, null, null);

        @Override
        public void pruefe(Einwaende einwaende) {
            if (kaliberMm != null && art != Anlagenart.SCHIESSPLATZ) {
                einwaende.melde(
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
        TaLaermFall fall = new TaLaermFall(
                kopf,
                anlage,
                nachtbeginn,
                orte,
                quellen,
                ersatzmessungen,
                selteneEreignisse,
                prognose,
                oertlichkeit,
                verkehr);
        return new TaLaermFallteil(
                fall, Anlagenteil.fuerZelle(fall, ort, (alle, dort) -> alle), Ersatzwerte.von(ersatzmessungen));
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        Standort standort = standort();
        List<Anlagenort> orte = immissionsorte.stream().map(TaLaermOrt::angaben).toList();
        Standorteinwaende lage = new Standorteinwaende(oertlichkeit, einwaende);
        lage.pruefeAnlage(quellenangaben(), orte, standort.prognose());
        pruefeVerkehrAnGebaeuden(einwaende);
        ersatzmessungen.forEach(eine -> new Ersatzeinwaende(this, eine, einwaende).pruefe());
        if (anlage != null
                && anlage.mehrSelteneTageGrund() != null
                && ereignisse().andereAnlagen() == null
                && einwaende.gelesen("seltene_ereignisse")) {
            einwaende.melde(
                    "anlage.mehr_seltene_tage_grund",
                    "Die Feststellung der Behörde gilt für eine bestimmte Zahl von Tagen. Ergänzen Sie unter „seltene_ereignisse“ die Tage bei „andere_anlagen“.");
        }
        if (standort.verfahren() == Prognoseverfahren.VDI_2714) {
            einwaende.melde(
                    "prognose.verfahren",
                    "Dieses Verfahren gehört zur 18. BImSchV. Möglich sind: ueberschlaegig, iso-9613-2.");
        } else if (standort.verfahren() == Prognoseverfahren.ISO_9613_2) {
            lage.pruefeHoehen(orte.stream().map(Anlagenort::immissionsort).toList());
            quellenangaben().forEach(quelle -> quelle.pruefeImGelaende(einwaende));
        }
        requireNonNullElse(verkehr, Verkehrswege.KEINE)
                .pruefeLage(orte.stream().map(Anlagenort::immissionsort).toList(), lage, einwaende);
    }
}
