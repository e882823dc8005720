package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.immission.ausbreitung.Schallpfad;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.zeit.Woche;
import de.pegelrecht.immission.zeit.Wochenraster;
import de.pegelrecht.immission.zeit.Zuschlagszeiten;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Messvorgaben;
import de.pegelrecht.regelwerk.anlage.Anlagenfeld;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.anlage.OffeneQuellenangaben;
import de.pegelrecht.regelwerk.anlage.Ortsrechnung;
import de.pegelrecht.regelwerk.anlage.Stellenpegel;
import de.pegelrecht.regelwerk.sport.fakten.Altanlagenabschlag;
import de.pegelrecht.regelwerk.sport.fakten.AusserBetracht;
import de.pegelrecht.regelwerk.sport.fakten.Einzelimpulse;
import de.pegelrecht.regelwerk.sport.fakten.Impulsabschlag;
import de.pegelrecht.regelwerk.sport.fakten.KurzeNutzungsgrenzen;
import de.pegelrecht.regelwerk.sport.fakten.OhneImpulszuschlag;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatzzuschlag;
import de.pegelrecht.regelwerk.sport.fakten.Tonobergrenze;
import de.pegelrecht.text.German;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Computes the levels of a sports case with the yardsticks that the rules have stated. */
final class SportRechnung implements Anlagenfeld.Bewertung {

    private final SportFall fall;

    private final FactList fakten;
    private final FactSnapshot massstaebe;
    private final Map<Schallquelle, AusserBetracht> ausserBetracht;
    private final Map<Schallquelle, OhneImpulszuschlag> ohneImpulse;
    private final Map<Schallquelle, Einzelimpulse> einzelimpulse;
    private final Map<Schallquelle, Impulsabschlag> abschlaege;
    private final double tonobergrenze;
    private final List<Erklaert> grundlagen = new ArrayList<>();
    private final Anlagenrechnung anlage;
    private final SportZeitordnung ordnung;
    private final OffeneQuellenangaben offene;
    private final Wochenraster raster;

    SportRechnung(SportFall fall, Anlagenrechnung anlage, SportZeitordnung ordnung) {
        this.fall = fall;
        this.anlage = anlage;
        this.ordnung = ordnung;
        fakten = anlage.fakten();
        massstaebe = anlage.vorgaben().massstaebe();

        offene = new OffeneQuellenangaben(anlage);
        raster = new Wochenraster(anlage.kalender(), ordnung, Zuschlagszeiten.KEINE);
        ausserBetracht = massstaebe.by(AusserBetracht.class, AusserBetracht::quelle);
        ohneImpulse = massstaebe.by(OhneImpulszuschlag.class, OhneImpulszuschlag::quelle);
        einzelimpulse = massstaebe.by(Einzelimpulse.class, Einzelimpulse::quelle);
        abschlaege = massstaebe.by(Impulsabschlag.class, Impulsabschlag::quelle);
        List<Tonobergrenze> obergrenzen = massstaebe.sorted(Tonobergrenze.class);
        tonobergrenze = obergrenzen.isEmpty()
                ? Double.POSITIVE_INFINITY
                : obergrenzen.get(0).hoechstens();
        for (Schallquelle quelle : anlage.teil().schallquellen()) {
            Stream.of(ausserBetracht, ohneImpulse, einzelimpulse, abschlaege)
                    .filter(jeQuelle -> jeQuelle.containsKey(quelle))
                    .forEach(jeQuelle -> grundlagen.add(jeQuelle.get(quelle)));
        }
        grundlagen.addAll(obergrenzen);
        massstaebe.all(Parkplatzzuschlag.class).stream()
                .sorted(Comparator.comparingInt(einer -> einer.quelle().nummer()))
                .forEach(grundlagen::add);
        grundlagen.addAll(massstaebe.sorted(Rechenvorschrift.class));
    }

    /** Divides every day that the sources or a log touch, so that the uses of all Sundays come up. */
    void teileAlleTage() {
        Woche regelwoche = anlage.kalender().regelwoche();
        ordnung.am(DayOfWeek.SUNDAY, regelwoche);
        raster.fuer(true);
        for (Ort ort : anlage.teil().orte()) {
            Messangaben messung = anlage.teil().angaben(ort).messung();
            if (messung != null) {
                lies(ort);
                tage(messung).am(DayOfWeek.SUNDAY, regelwoche);
            }
        }
    }

    void rechne(Ort ort, List<Schallpfad> pfade) {
        Immissionsort lage = anlage.teil().angaben(ort).immissionsort();
        List<Beitrag> beitraege = beitraege(pfade, lage);
        Set<Schallquelle> impulseUnbekannt = beitraege.stream()
                .map(Beitrag::pfad)
                .filter(pfad -> impulszuschlag(pfad).isEmpty()
                        && pfad.laeq().filter(Double::isFinite).isPresent())
                .map(Schallpfad::fakt)
                .collect(Collectors.toSet());
        Map<Stelle, Stellenpegel> stellen =
                new Ortsrechnung(anlage, ort, beitraege, zeit -> grundlagen).rechne(raster, Sport.ZEITEN, lies(ort));
        stellen.forEach((stelle, pegel) -> {
            new AndereSportanlagen(
                            anlage.vorbelastung(ort, stelle), ordnung.sonntage().fenster())
                    .rechne(pegel);
            pegel.laufende().stream()
                    .map(Beitrag::quelle)
                    .filter(impulseUnbekannt::contains)
                    .forEach(quelle -> fakten.add(new Luecke(
                            stelle.beurteilungspegel(),
                            quelle.pfad((einzelimpulse.containsKey(quelle) ? "impulspegel." : "lafteq.") + ort.id()),
                            "der Pegel der Impulse der " + quelle.text() + " für den Immissionsort "
                                    + German.quote(ort.id()))));
        });
    }

    @Override
    public Wochenraster raster(Ort ort) {
        return raster;
    }

    @Override
    public List<Beitrag> beitraege(List<Schallpfad> pfade, Immissionsort ort) {
        return pfade.stream()
                .filter(pfad -> !ausserBetracht.containsKey(pfad.fakt()))
                .map(pfad -> beitrag(pfad, impulszuschlag(pfad).orElse(0.0), ort))
                .toList();
    }

    @Override
    public Optional<String> nurAmOrt(Schallquelle quelle) {
        SportanlagenQuelle sport = fall.quellen().get(quelle.nummer());
        if (!sport.daempfung().leer()) {
            return Optional.of("daempfung");
        }
        boolean impulse = requireNonNullElse(sport.impulseJeMinute(), 0.0) > 0
                && sport.angaben().ki() == null
                && !ohneImpulse.containsKey(quelle);
        return impulse ? Optional.of(einzelimpulse.containsKey(quelle) ? "impulspegel" : "lafteq") : Optional.empty();
    }

    private Optional<Dauermessung> lies(Ort ort) {
        Messangaben messung = anlage.teil().angaben(ort).messung();
        if (messung == null) {
            return Optional.empty();
        }
        List<Altanlagenabschlag> abschlag = massstaebe.sorted(Altanlagenabschlag.class);
        Messzeitordnung tage = tage(messung);
        Optional<Dauermessung> gelesen = anlage.messung(
                ort,
                eine -> new Messvorgaben(
                        anlage.vorgaben(),
                        anlage.kalender(),
                        tage,
                        Zuschlagszeiten.KEINE,
                        tonobergrenze,
                        abschlag.isEmpty() ? 0 : abschlag.get(0).abschlag(),
                        Sport.ZEITEN,
                        null,
                        Stream.concat(
                                        abschlag.stream().filter(einer -> messung.mitTakten()),
                                        massstaebe.sorted(Tonobergrenze.class).stream())
                                .toList()));
        String pfad = ort.pfad("messung.betrieb");
        if (tage.sonntagUngewiss()) {
            fakten.add(new Ungeklaert(Gegenfall.KURZE_NUTZUNG, ort, pfad));
            fakten.add(new Ungeklaert(Gegenfall.UNTERBROCHENE_NUTZUNG, ort, pfad));
        }
        if (ordnung.mitSchulsport()) {
            fakten.add(new Ungeklaert(Gegenfall.SCHULZEIT, ort, pfad));
        }
        return gelesen;
    }

    private Messzeitordnung tage(Messangaben messung) {
        return new Messzeitordnung(
                ordnung, messung, anlage.vorgaben().unterstellt(), massstaebe.atMostOne(KurzeNutzungsgrenzen.class));
    }

    /** The deduction of an old facility comes off the surcharge for impulses, and so never leaves less than the mean level. */
    private Beitrag beitrag(Schallpfad pfad, double ki, Immissionsort ort) {
        Schallquelle quelle = pfad.fakt();
        SportanlagenQuelle sport = fall.quellen().get(quelle.nummer());
        double kt = Math.min(tonobergrenze, quelle.kt() + requireNonNullElse(sport.kinf(), 0.0));
        Beitrag ganz =
                offene.ergaenze(new Beitrag(pfad, pfad.laeq(), ki, kt, 0, pfad.lafmax()), ort, sport.offen(ort.id()));
        double impulse = ohneImpulse.containsKey(quelle) ? 0 : ganz.ki();
        Impulsabschlag abschlag = abschlaege.get(quelle);
        return new Beitrag(
                pfad,
                ganz.laeq(),
                impulse,
                ganz.kt(),
                abschlag == null ? 0 : -Math.min(impulse, abschlag.abschlag()),
                ganz.spitze());
    }

    /** Empty where the case says that there are impulses, but not how loud they are here. */
    private Optional<Double> impulszuschlag(Schallpfad pfad) {
        if (ohneImpulse.containsKey(pfad.fakt())) {
            return Optional.of(0.0);
        }
        SportanlagenQuelle sport = fall.quellen().get(pfad.fakt().nummer());
        double jeMinute = requireNonNullElse(sport.impulseJeMinute(), 0.0);
        return sport.impulspegel()
                .fuer(pfad.ort().id())
                .filter(spitze -> einzelimpulse.containsKey(pfad.fakt()))
                .flatMap(spitze -> pfad.laeq()
                        .filter(Double::isFinite)
                        .map(mittel -> Dezibel.impulszuschlag(jeMinute, spitze, mittel)))
                .or(() -> pfad.gemessenerImpulszuschlag().map(zuschlag -> Math.max(0, zuschlag)))
                .or(() -> Optional.ofNullable(pfad.quelle().ki()))
                .or(() -> jeMinute > 0 ? Optional.empty() : Optional.of(0.0));
    }
}
