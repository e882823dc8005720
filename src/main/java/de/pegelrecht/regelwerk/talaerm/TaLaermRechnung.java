package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Richtwert;
import de.pegelrecht.fakten.Rundung;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.zeit.Sonderzeit;
import de.pegelrecht.immission.zeit.Wochenraster;
import de.pegelrecht.immission.zeit.Zeitordnung;
import de.pegelrecht.immission.zeit.Zuschlagszeiten;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Messvorgaben;
import de.pegelrecht.regelwerk.anlage.Anlagenfeld;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.anlage.OffeneQuellenangaben;
import de.pegelrecht.regelwerk.anlage.Ortsrechnung;
import de.pegelrecht.regelwerk.anlage.Stellenpegel;
import de.pegelrecht.regelwerk.anlage.Vorbelastungsrechnung;
import de.pegelrecht.regelwerk.talaerm.fakten.Belastung;
import de.pegelrecht.regelwerk.talaerm.fakten.FremdeVorbelastung;
import de.pegelrecht.regelwerk.talaerm.fakten.Irrelevanzschwelle;
import de.pegelrecht.regelwerk.talaerm.fakten.Ruhezeit;
import de.pegelrecht.regelwerk.talaerm.fakten.Ruhezeitenzuschlag;
import de.pegelrecht.regelwerk.talaerm.fakten.Sicherheitszuschlag;
import de.pegelrecht.regelwerk.talaerm.fakten.UnbekannteVorbelastung;
import de.pegelrecht.regelwerk.talaerm.fakten.Zurechnung;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoublePredicate;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** Computes the levels of a TA Lärm case with the yardsticks that the rules have stated. */
final class TaLaermRechnung implements Anlagenfeld.Bewertung {
    private final TaLaermFall fall;
    private final Anlagenrechnung anlage;
    private final FactList fakten;
    private final OffeneQuellenangaben offene;
    private final Fremdgeraeuschabzug fremdgeraeusch;
    private final Ersatzrechnung ersatz;
    private final Zeitordnung ordnung;
    private final List<Sonderzeit> ruhezeiten;
    private final List<Rechenvorschrift> vorschriften;
    private final Map<Ort, Ruhezeitenzuschlag> ruhezeitenzuschlaege;
    private final Map<Integer, Zurechnung> zurechnungen = new TreeMap<>();
    private final Map<Integer, Sicherheitszuschlag> sicherheitszuschlaege = new TreeMap<>();
    private final Map<Optional<Double>, Wochenraster> raster = new HashMap<>();

    TaLaermRechnung(TaLaermFall fall, Anlagenrechnung anlage, List<Ersatzwerte> ersatzwerte) {
        this.fall = fall;
        this.anlage = anlage;
        fakten = anlage.fakten();
        FactSnapshot massstaebe = anlage.vorgaben().massstaebe();
        offene = new OffeneQuellenangaben(anlage);
        fremdgeraeusch = new Fremdgeraeuschabzug(fakten, anlage.vorgaben());
        ordnung = Zeitordnung.fest(massstaebe.sorted(Beurteilungszeit.class));
        ruhezeiten = massstaebe.sorted(Ruhezeit.class).stream()
                .map(ruhezeit -> new Sonderzeit(ruhezeit.uhrzeiten().an(ruhezeit.tage()), ruhezeit))
                .toList();
        vorschriften = massstaebe.sorted(Rechenvorschrift.class);
        ruhezeitenzuschlaege = massstaebe.by(Ruhezeitenzuschlag.class, Ruhezeitenzuschlag::ort);
        zurechnungen.putAll(
                massstaebe.by(Zurechnung.class, eine -> eine.quelle().nummer()));
        sicherheitszuschlaege.putAll(
                massstaebe.by(Sicherheitszuschlag.class, einer -> einer.quelle().nummer()));
        ersatz = new Ersatzrechnung(ersatzwerte, anlage, fremdgeraeusch, this::sicherheitszuschlag);
    }

    private double sicherheitszuschlag(Schallquelle quelle) {
        Sicherheitszuschlag sicherheit = sicherheitszuschlaege.get(quelle.nummer());
        return sicherheit == null ? 0 : sicherheit.zuschlag();
    }

    /** Rates one place, and returns the times at which the installation is heard. */
    Map<Stelle, Stellenpegel> rechne(Ort ort, TaLaermOrt angaben, List<Schallpfad> pfade) {
        List<Erklaert> grundlagen = grundlagen();
        Map<Belastung, List<Beitrag>> beitraege =
                beitraege(pfade, angaben.angaben().immissionsort(), grundlagen);
        Optional<Ruhezeitenzuschlag> zuschlag = Optional.ofNullable(ruhezeitenzuschlaege.get(ort));

        Zuschlagszeiten ruhe = ruhe(ort);
        Wochenraster wochen = raster(ort);
        Optional<Dauermessung> messung = anlage.messung(
                ort,
                eine -> new Messvorgaben(
                        anlage.vorgaben(),
                        anlage.kalender(),
                        ordnung,
                        ruhe,
                        Double.POSITIVE_INFINITY,
                        0,
                        TaLaerm.ZEITEN,
                        null,
                        zuschlag.stream().toList()));
        Map<Stelle, Stellenpegel> stellen =
                ortsrechnung(ort, beitraege, grundlagen).rechne(wochen, TaLaerm.ZEITEN, messung);
        stellen.forEach((stelle, pegel) -> {
            Vorbelastungsrechnung vor = anlage.vorbelastung(ort, stelle);
            Quellensumme fremde = new Quellensumme(
                    wochen.fuer(false), stelle.zeit(), false, beitraege.getOrDefault(Belastung.VOR, List.of()));
            if (fremde.beitraege().isEmpty()
                    && angaben.angaben().vorbelastungSonntags().leer()) {
                vorbelastung(vor, pegel, angaben, fremde, eigen -> true);
            } else {
                fakten.later(
                        stand -> vorbelastung(vor, pegel, angaben, fremde, eigen -> relevant(stelle, eigen, stand)));
            }
        });
        return stellen;
    }

    /** For the rating level alone. */
    Ortsrechnung ortsrechnung(Ort ort, List<Schallpfad> pfade) {
        List<Erklaert> grundlagen = grundlagen();
        return ortsrechnung(ort, beitraege(pfade, anlage.teil().angaben(ort).immissionsort(), grundlagen), grundlagen);
    }

    private Ortsrechnung ortsrechnung(Ort ort, Map<Belastung, List<Beitrag>> beitraege, List<Erklaert> bisher) {
        List<Erklaert> immer =
                Stream.<Erklaert>concat(bisher.stream(), vorschriften.stream()).toList();
        List<Erklaert> tags = Stream.concat(Stream.ofNullable(ruhezeitenzuschlaege.get(ort)), immer.stream())
                .toList();
        return new Ortsrechnung(
                anlage,
                ort,
                beitraege.getOrDefault(Belastung.ZUSATZ, List.of()),
                zeit -> zeit == Zeit.TAG ? tags : immer);
    }

    private List<Erklaert> grundlagen() {
        List<Erklaert> grundlagen = new ArrayList<>(zurechnungen.values());
        grundlagen.addAll(sicherheitszuschlaege.values());
        return grundlagen;
    }

    @Override
    public Wochenraster raster(Ort ort) {
        return raster.computeIfAbsent(
                Optional.ofNullable(ruhezeitenzuschlaege.get(ort)).map(Ruhezeitenzuschlag::zuschlag),
                db -> new Wochenraster(anlage.kalender(), ordnung, ruhe(ort)));
    }

    private Zuschlagszeiten ruhe(Ort ort) {
        Ruhezeitenzuschlag zuschlag = ruhezeitenzuschlaege.get(ort);
        return zuschlag == null ? Zuschlagszeiten.KEINE : new Zuschlagszeiten(ruhezeiten, zuschlag.zuschlag());
    }

    @Override
    public List<Beitrag> beitraege(List<Schallpfad> pfade, Immissionsort ort) {
        return beitraege(pfade, ort, new ArrayList<>()).getOrDefault(Belastung.ZUSATZ, List.of());
    }

    @Override
    public List<Beitrag> fremde(List<Schallpfad> pfade, Immissionsort ort) {
        return zurechnungen.isEmpty()
                ? List.of()
                : beitraege(pfade, ort, new ArrayList<>()).getOrDefault(Belastung.VOR, List.of());
    }

    private Map<Belastung, List<Beitrag>> beitraege(
            List<Schallpfad> pfade, Immissionsort ort, List<Erklaert> grundlagen) {
        Map<Belastung, List<Beitrag>> beitraege = new EnumMap<>(Belastung.class);
        for (Schallpfad pfad : pfade) {
            Zurechnung zurechnung = zurechnungen.get(pfad.fakt().nummer());
            Belastung zu = zurechnung == null ? Belastung.ZUSATZ : zurechnung.zu();
            if (zu != Belastung.KEINE) {
                beitraege.computeIfAbsent(zu, neu -> new ArrayList<>()).add(beitrag(pfad, ort, grundlagen));
            }
        }
        return beitraege;
    }

    /** The stated Vorbelastung plus the sources that the rules count towards it; unknown if any part is. */
    private void vorbelastung(
            Vorbelastungsrechnung rechnung,
            Stellenpegel pegel,
            TaLaermOrt angaben,
            Quellensumme fremde,
            DoublePredicate relevant) {
        Stelle stelle = rechnung.stelle();
        List<Zeitraumpegel> zeitraeume =
                rechnung.zeitraeume(pegel, !fremde.beitraege().isEmpty());
        ToDoubleFunction<Zeitraumpegel> quellen = rechnung.ausQuellen(fremde, zeitraeume);
        Function<Zeitraumpegel, Optional<Double>> angegeben =
                einer -> rechnung.angegeben(stelle.zeit(), einer.sonntag(), angaben.vorbelastung(stelle.zeit()));
        boolean mitBetreibern = !angaben.andereBetreiber().isEmpty();
        if (zeitraeume.stream().anyMatch(einer -> angegeben.apply(einer).isEmpty())) {
            fakten.add(new UnbekannteVorbelastung(
                    stelle,
                    mitBetreibern ? stelle.ort().pfad("andere_betreiber") : stelle.pfad("vorbelastung"),
                    angaben.mitAnderenAnlagen()
                            || zeitraeume.stream().anyMatch(einer -> quellen.applyAsDouble(einer) != Dezibel.STILLE)));
            return;
        }

        fakten.add(new Vorbelastung(
                stelle,
                rechnung.wirksame(
                        zeitraeume,
                        einer -> Dezibel.summe(angegeben.apply(einer).orElseThrow(), quellen.applyAsDouble(einer)),
                        relevant,
                        true)));
        if (mitBetreibern || !fremde.beitraege().isEmpty()) {
            ToDoubleFunction<Zeitraumpegel> andere = einer -> mitBetreibern
                    ? rechnung.angegeben(
                                    stelle.zeit(), einer.sonntag(), Optional.of(angaben.fremdeBetreiber(stelle.zeit())))
                            .orElseThrow()
                    : Dezibel.STILLE;
            fakten.add(new FremdeVorbelastung(
                    stelle,
                    rechnung.wirksame(
                            zeitraeume,
                            einer -> Dezibel.summe(andere.applyAsDouble(einer), quellen.applyAsDouble(einer)),
                            relevant,
                            false),
                    mitBetreibern));
        }
    }

    /** Where the Vorbelastung varies, a period counts only if the own level in it is relevant against the Richtwert. */
    private static boolean relevant(Stelle stelle, double eigen, FactSnapshot stand) {
        Rundung rundung = stand.single(Rundung.class);
        double abstand = stand.single(Irrelevanzschwelle.class).abstand();
        return stand.all(Richtwert.class).stream()
                .filter(richtwert -> richtwert.punkt().equals(stelle.beurteilungspegel()))
                .allMatch(richtwert -> rundung.rundeGegen(eigen, richtwert.wert()) > richtwert.wert() - abstand);
    }

    private Beitrag beitrag(Schallpfad pfad, Immissionsort ort, List<Erklaert> grundlagen) {
        Schallquelle quelle = pfad.fakt();
        TaLaermQuelle angaben = fall.quellen().get(quelle.nummer());
        Beitrag eigen = fremdgeraeusch.von(
                ersatz.berichtige(new Beitrag(
                        angaben.angaben().leistungsangaben().lwaMessung() == null ? pfad : pfad.gemessenMit(0),
                        pfad.laeq().map(pegel -> pegel + sicherheitszuschlag(quelle)),
                        pfad.gemessenerImpulszuschlag().orElse(quelle.ki()),
                        quelle.kt(),
                        0,
                        pfad.lafmax())),
                angaben.fremdgeraeusch(),
                grundlagen);
        return angaben.notsituation() && anlage.vorgaben().unterstellt().gilt(Gegenfall.OHNE_NOTQUELLEN)
                ? eigen.still()
                : offene.ergaenze(
                        eigen,
                        ort,
                        new OffeneQuellenangaben.Offen(
                                angaben.angaben().kt() == null,
                                angaben.angaben().impulseOffen(ort.id()) && !ersatz.impulseBeurteilt(quelle)));
    }
}
