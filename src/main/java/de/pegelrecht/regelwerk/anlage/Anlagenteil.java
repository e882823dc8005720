package de.pegelrecht.regelwerk.anlage;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Wochenplan;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.SelteneTage;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.ausbreitung.Ausbreitungsarchiv;
import de.pegelrecht.immission.ausbreitung.Gelaendefakten;
import de.pegelrecht.immission.ausbreitung.Quellenliste;
import de.pegelrecht.immission.fassade.Fassadenarchiv;
import de.pegelrecht.immission.zeit.Betriebskalender;
import de.pegelrecht.immission.zeit.Feiertage;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Kurzmessungen;
import de.pegelrecht.messung.auswertung.Messarchiv;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.verkehr.rechnung.Fahrstreifenarchiv;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;

/**
 * The places and sources of an {@link Anlagenfall} of one part.
 *
 * @param mitVerkehr some place of the whole case has traffic on public routes; finding that out looks at all of them
 *
 */
public record Anlagenteil(
        Anlagenfall fall,
        boolean mitVerkehr,
        List<Ort> orte,
        Quellenliste quellen,
        Kurzmessungen messungen,
        Archive archive,
        Abwandlung abwandlung) {

    /** What has been traced and read for these places, so that a changed case need not do it again. */
    public record Archive(
            Ausbreitungsarchiv quellen,
            Fahrstreifenarchiv fahrstreifen,
            Messarchiv messungen,
            Fassadenarchiv fassaden) {}

    /** Reads the short measurements once; {@code anpassung} may rework the sources for the places of a part. */
    public static List<Fallteil> fallteile(
            Anlagenfall fall,
            BiFunction<List<Quelle>, List<Ort>, List<Quelle>> anpassung,
            Function<Anlagenteil, Fallteil> fallteil) {
        Kurzmessungen messungen = messungen(fall);
        boolean mitVerkehr = !fall.weitereRegeln().isEmpty();
        return Fallteil.fuerOrte(
                fall.immissionsorte().size(),
                nummer -> ort(fall, nummer),
                orte -> fallteil.apply(teil(fall, mitVerkehr, orte, messungen, anpassung)));
    }

    /** The part that has only one place, such as a map's cell. */
    public static Anlagenteil fuerZelle(
            Anlagenfall fall, Ort ort, BiFunction<List<Quelle>, List<Ort>, List<Quelle>> anpassung) {
        return teil(fall, false, List.of(ort), messungen(fall), anpassung);
    }

    private static Kurzmessungen messungen(Anlagenfall fall) {
        return new Kurzmessungen(
                fall.quellenangaben(), fall.immissionsorte().get(0).angaben().id());
    }

    private static Anlagenteil teil(
            Anlagenfall fall,
            boolean mitVerkehr,
            List<Ort> orte,
            Kurzmessungen messungen,
            BiFunction<List<Quelle>, List<Ort>, List<Quelle>> anpassung) {
        Quellenliste quellen = new Quellenliste(
                fall.standort(),
                fall.quellenangaben().stream()
                        .map(quelle -> Katalogansatz.beiNachtAb(fall.nachtbeginn(), quelle))
                        .toList(),
                anpassung.apply(messungen.quellen(), orte));
        Archive archive =
                new Archive(new Ausbreitungsarchiv(), new Fahrstreifenarchiv(), new Messarchiv(), new Fassadenarchiv());
        return new Anlagenteil(fall, mitVerkehr, orte, quellen, messungen, archive, new Abwandlung.Keine());
    }

    /** No change touches the traffic on public routes, so only its own Gegenproben compute it again. */
    public Anlagenteil abgewandelt(List<Ort> welche, Abwandlung neue) {
        return new Anlagenteil(fall, false, welche, quellen, messungen, archive, neue);
    }

    public List<Schallquelle> schallquellen() {
        return quellen.schallquellen();
    }

    /** When the sources run, with this part's change. */
    public Betriebskalender kalender(Feiertage feiertage) {
        List<LocalDate> termine = requireNonNullElse(fall.selteneEreignisse(), SelteneEreignisse.KEINE)
                .daten();
        List<Betriebskalender.Quellenzeiten> zeiten = new ArrayList<>();
        for (Quelle quelle : quellen.angegebene()) {
            zeiten.add(new Betriebskalender.Quellenzeiten(
                    quelle.zeiten(),
                    fall.vorgaengeJeStunde(zeiten.size(), quelle),
                    quelle.selten(),
                    quelle.termine().isEmpty() ? termine : quelle.termine(),
                    plan -> verteilt(quelle, abwandlung.plan(quelle.id(), plan))));
        }
        return new Betriebskalender(zeiten, feiertage);
    }

    private static Wochenplan verteilt(Quelle quelle, Wochenplan plan) {
        return quelle.ansatz()
                .map(Katalogansatz::bewegungen)
                .map(bewegungen -> bewegungen.verteile(plan))
                .orElse(plan);
    }

    /** Each source's times in an ordinary week, by its id. */
    public Map<String, Wochenplan> plaene() {
        List<Wochenplan> plaene = kalender(new Feiertage(fall.kopf(), List.of(), false))
                .regelwoche()
                .plaene();
        return schallquellen().stream()
                .collect(Collectors.toMap(Schallquelle::id, quelle -> plaene.get(quelle.nummer())));
    }

    /** The ids of the catalogue's car parks. */
    public Set<String> parkplaetze() {
        return quellen.angegebene().stream()
                .filter(quelle -> quelle.ansatz()
                        .filter(ansatz -> ansatz.nachweis().art().equals("parkplatz"))
                        .isPresent())
                .map(Quelle::id)
                .collect(Collectors.toSet());
    }

    /** The facts of the site, its measurements, places and sources. */
    public FactList beschreibe() {
        FactList fakten = abwandlung.faktenliste();
        Verkehrswege wege = fall.verkehr();
        if (wege != null) {
            wege.beschreibe(fakten, fall.oertlichkeit());
        }
        Gelaendefakten.beschreibe(
                fakten, fall.oertlichkeit(), orte, ort -> angaben(ort).immissionsort());
        fall.standort().beschreibe(fakten, schallquellen(), quellen.mitPegeln());
        schallquellen().forEach(quelle -> messungen.beschreibe(fakten, quelle));
        orte.forEach(ort -> Dauermessung.beschreibe(fakten, ort, angaben(ort).messung(), fall.kopf()));
        SelteneTage.aus(fall.ereignisse()).ifPresent(fakten::add);
        schallquellen().forEach(fakten::add);
        orte.forEach(fakten::add);
        gebaeude().forEach(ort -> fakten.add(Fassadenrechnung.beschreibe(ort, angaben(ort), quellen.angegebene())));
        return fakten;
    }

    /** The places that name a building. */
    List<Ort> gebaeude() {
        return orte.stream().filter(ort -> !angaben(ort).haus().leer()).toList();
    }

    boolean hatVerkehr(Ort ort) {
        return fall.immissionsorte().get(ort.nummer()).verkehr() != null || (fall.verkehr() != null && !ort.innen());
    }

    public Anlagenort angaben(Ort ort) {
        return fall.immissionsorte().get(ort.nummer()).angaben();
    }

    private static Ort ort(Anlagenfall fall, int nummer) {
        Anlagenort angaben = fall.immissionsorte().get(nummer).angaben();
        return new Ort(nummer, angaben.immissionsort(), angaben.innen());
    }
}
