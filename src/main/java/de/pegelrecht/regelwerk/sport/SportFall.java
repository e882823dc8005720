package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.fall.Prognose;
import de.pegelrecht.fall.Prognoseverfahren;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.Standorteinwaende;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.InRange;
import de.pegelrecht.fall.format.NotEmpty;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.fall.format.UniqueBy;
import de.pegelrecht.fall.format.Unit;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.anlage.Anlagenfall;
import de.pegelrecht.regelwerk.anlage.Wissensluecken;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the 18. BImSchV. */
public record SportFall(
        @Embedded Kopf kopf,
        @Nullable Anlagenangaben anlage,
        @NotEmpty @UniqueBy List<SportOrt> immissionsorte,
        @UniqueBy List<SportanlagenQuelle> quellen,
        @Nullable SelteneEreignisse selteneEreignisse,
        @Nullable Prognose prognose,
        @Embedded Oertlichkeit oertlichkeit,
        @Nullable Verkehrswege verkehr,
        @Nullable Wissensluecken nichtBekannt)
        implements Anlagenfall, SelfChecking {

    /** The facility; {@code andereNutzung} holds the hours of other facilities. */
    public record Anlagenangaben(
            boolean genehmigungsbeduerftig,
            @Nullable Boolean sportausuebung,
            boolean altanlage,
            List<Aenderungsangabe> aenderungen,
            @Nullable Boolean wesentlichGeaendert,
            boolean freibad,
            boolean herausragendeBedeutung,
            @Nullable Boolean verkehrZugelassen,
            List<Betriebszeit> andereNutzung)
            implements SelfChecking {
        static final Anlagenangaben KEINE =
                new Anlagenangaben(false, null, false, List.of(), null, false, false, null, List.of());

        @Override
        public void check(Objections objections) {
            if (verkehrZugelassen != null && !herausragendeBedeutung) {
                objections.add(
                        "verkehr_zugelassen",
                        "Eine Ausnahme für den Verkehr gibt es nur bei einer herausragenden Veranstaltung. Ergänzen Sie „herausragende_bedeutung: ja“, oder streichen Sie die Angabe.");
            }
        }
    }

    /** A change made to an old facility. */
    public record Aenderungsangabe(
            String art,

            @Nullable @InRange(min = 0, max = 1e6, unit = Unit.SQUARE_METRE)
            Double flaeche) {}

    @Override
    public Standort standort() {
        return new Standort(Prognoseverfahren.VDI_2714, Prognose.KEINE, oertlichkeit);
    }

    @Override
    public List<Quelle> quellenangaben() {
        return quellen.stream().map(SportanlagenQuelle::angaben).toList();
    }

    /** A car park's movements are events. */
    @Override
    public double vorgaengeJeStunde(int nummer, Quelle quelle) {
        SportanlagenQuelle.Parkplatzangaben parkplatz = quellen.get(nummer).parkplatz();
        return parkplatz == null ? quelle.vorgaengeJeStunde() : parkplatz.stellplaetze() * parkplatz.bewegungen();
    }

    @Override
    public Kartenteil mitZelle(Ort ort, Immissionsort zelle) {
        List<SportOrt> orte = new ArrayList<>(immissionsorte);
        orte.add(new SportOrt(Anlagenort.nur(zelle), null));
        return SportFallteil.fuerZelle(
                new SportFall(
                        kopf, anlage, orte, quellen, selteneEreignisse, prognose, oertlichkeit, verkehr, nichtBekannt),
                ort);
    }

    @Override
    public void check(Objections objections) {
        List<Anlagenort> orte = immissionsorte.stream().map(SportOrt::angaben).toList();
        Standorteinwaende lage = new Standorteinwaende(oertlichkeit, objections);
        lage.pruefeAnlage(quellenangaben(), orte, Prognose.KEINE);
        pruefeVerkehrAnGebaeuden(objections);
        quellenangaben().forEach(quelle -> pruefeLeistung(quelle, objections));
        orte.stream()
                .filter(ort -> !ort.haus().leer())
                .forEach(ort -> quellen.forEach(quelle -> quelle.pruefeAmGebaeude(ort, objections)));
        if (prognose != null
                && (prognose.beschreibtLuftOderBoden()
                        || prognose.c0() != null
                        || requireNonNullElse(prognose.verfahren(), Prognoseverfahren.VDI_2714)
                                != Prognoseverfahren.VDI_2714)) {
            objections.add(
                    "prognose",
                    "Für Sportanlagen sind Verfahren, Luft und Boden vorgeschrieben. Möglich ist hier nur „verfahren: vdi-2714“.");
        }
        requireNonNullElse(verkehr, Verkehrswege.KEINE)
                .pruefeLage(orte.stream().map(Anlagenort::immissionsort).toList(), lage, objections);
        lage.pruefeHoehen(orte.stream().map(Anlagenort::immissionsort).toList());
    }

    private static void pruefeLeistung(Quelle quelle, Objections objections) {
        if (quelle.leistungsangaben().lwaMessung() != null) {
            objections.add(
                    quelle,
                    "lwa_messung",
                    "Für Sportanlagen ist die Messung einer Schallleistung nicht geregelt. Nennen Sie ihr Ergebnis unter „lwa“.");
        }
        if (quelle.bauteil() != null && quelle.hatSpektrum()) {
            objections.add(
                    quelle,
                    "bauteil",
                    "Für Sportanlagen werden Bauteile ohne Oktaven gerechnet. Nennen Sie „innenpegel“ und „schalldaemmmass“.");
        }
    }
}
