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
import de.pegelrecht.fall.format.Bereich;
import de.pegelrecht.fall.format.Eindeutig;
import de.pegelrecht.fall.format.Eingebettet;
import de.pegelrecht.fall.format.Einheit;
import de.pegelrecht.fall.format.Pflicht;
import de.pegelrecht.fall.format.Stimmig;
import de.pegelrecht.immission.ausbreitung.Standort;
import de.pegelrecht.regelwerk.anlage.Anlagenfall;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A case under the 18. BImSchV. */
public record SportFall(
        @Eingebettet Kopf kopf,
        @Nullable Anlagenangaben anlage,
        @Pflicht @Eindeutig List<SportOrt> immissionsorte,
        @Eindeutig List<SportanlagenQuelle> quellen,
        @Nullable SelteneEreignisse selteneEreignisse,
        @Nullable Prognose prognose,
        @Eingebettet Oertlichkeit oertlichkeit,
        @Nullable Verkehrswege verkehr)
        implements Anlagenfall, Stimmig {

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
            implements Stimmig {
        static final Anlagenangaben KEINE =
                new Anlagenangaben(false, null, false, List.of(), null, false, false, null, List.of());

        @Override
        public void pruefe(Einwaende einwaende) {
            if (verkehrZugelassen != null && !herausragendeBedeutung) {
                einwaende.melde(
                        "verkehr_zugelassen",
                        "Eine Ausnahme für den Verkehr gibt es nur bei einer herausragenden Veranstaltung. Ergänzen Sie „herausragende_bedeutung: ja“, oder streichen Sie die Angabe.");
            }
        }
    }

    /** A change made to an old facility. */
    public record Aenderungsangabe(
            String art,

            @Nullable @Bereich(von = 0, bis = 1e6, einheit = Einheit.QUADRATMETER)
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
                new SportFall(kopf, anlage, orte, quellen, selteneEreignisse, prognose, oertlichkeit, verkehr), ort);
    }

    @Override
    public void pruefe(Einwaende einwaende) {
        List<Anlagenort> orte = immissionsorte.stream().map(SportOrt::angaben).toList();
        Standorteinwaende lage = new Standorteinwaende(oertlichkeit, einwaende);
        lage.pruefeAnlage(quellenangaben(), orte, Prognose.KEINE);
        pruefeVerkehrAnGebaeuden(einwaende);
        quellenangaben().forEach(quelle -> pruefeLeistung(quelle, einwaende));
        orte.stream()
                .filter(ort -> !ort.haus().leer())
                .forEach(ort -> quellen.forEach(quelle -> quelle.pruefeAmGebaeude(ort, einwaende)));
        if (prognose != null
                && (prognose.beschreibtLuftOderBoden()
                        || prognose.c0() != null
                        || requireNonNullElse(prognose.verfahren(), Prognoseverfahren.VDI_2714)
                                != Prognoseverfahren.VDI_2714)) {
            einwaende.melde(
                    "prognose",
                    "Für Sportanlagen sind Verfahren, Luft und Boden vorgeschrieben. Möglich ist hier nur „verfahren: vdi-2714“.");
        }
        requireNonNullElse(verkehr, Verkehrswege.KEINE)
                .pruefeLage(orte.stream().map(Anlagenort::immissionsort).toList(), lage, einwaende);
        lage.pruefeHoehen(orte.stream().map(Anlagenort::immissionsort).toList());
    }

    private static void pruefeLeistung(Quelle quelle, Einwaende einwaende) {
        if (quelle.leistungsangaben().lwaMessung() != null) {
            einwaende.melde(
                    quelle,
                    "lwa_messung",
                    "Für Sportanlagen ist die Messung einer Schallleistung nicht geregelt. Nennen Sie ihr Ergebnis unter „lwa“.");
        }
        if (quelle.bauteil() != null && quelle.hatSpektrum()) {
            einwaende.melde(
                    quelle,
                    "bauteil",
                    "Für Sportanlagen werden Bauteile ohne Oktaven gerechnet. Nennen Sie „innenpegel“ und „schalldaemmmass“.");
        }
    }
}
