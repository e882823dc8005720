package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.immission.Beitrag;
import de.pegelrecht.immission.Ortsmessungen;
import de.pegelrecht.immission.Ortsrechnung;
import de.pegelrecht.immission.Schallpfad;
import de.pegelrecht.immission.Zeitraster;
import de.pegelrecht.immission.messung.Messvorgaben;
import de.pegelrecht.regelwerk.sport.fakten.Altanlagenabschlag;
import de.pegelrecht.regelwerk.sport.fakten.AusserBetracht;
import de.pegelrecht.regelwerk.sport.fakten.Einzelimpulse;
import de.pegelrecht.regelwerk.sport.fakten.Impulsabschlag;
import de.pegelrecht.regelwerk.sport.fakten.OhneImpulszuschlag;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatzzuschlag;
import de.pegelrecht.regelwerk.sport.fakten.Tonobergrenze;
import de.pegelrecht.text.Deutsch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Computes the levels of a sports case with the yardsticks that the rules have stated. */
final class SportRechnung {

    private final SportFall fall;
    private final List<Schallquelle> quellen;

    private final Sitzung sitzung;
    private final Map<Schallquelle, AusserBetracht> ausserBetracht;
    private final Map<Schallquelle, OhneImpulszuschlag> ohneImpulse;
    private final Map<Schallquelle, Einzelimpulse> einzelimpulse;
    private final Map<Schallquelle, Impulsabschlag> abschlaege;
    private final double tonobergrenze;
    private final List<Erklaert> grundlagen = new ArrayList<>();
    private final Ortsmessungen messungen;
    private final Abwandlung abwandlung;
    private final Zeitraster regelwoche;
    private final Zeitraster selteneWoche;

    SportRechnung(
            SportFall fall,
            List<Schallquelle> quellen,
            Ortsmessungen messungen,
            List<Wochenplan> plaene,
            Sitzung sitzung,
            Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        this.messungen = messungen;
        this.fall = fall;
        this.quellen = quellen;

        this.sitzung = sitzung;
        ausserBetracht = sitzung.nach(AusserBetracht.class, AusserBetracht::quelle);
        ohneImpulse = sitzung.nach(OhneImpulszuschlag.class, OhneImpulszuschlag::quelle);
        einzelimpulse = sitzung.nach(Einzelimpulse.class, Einzelimpulse::quelle);
        abschlaege = sitzung.nach(Impulsabschlag.class, Impulsabschlag::quelle);
        List<Tonobergrenze> obergrenzen = sitzung.massstaebe(Tonobergrenze.class);
        tonobergrenze = obergrenzen.isEmpty()
                ? Double.POSITIVE_INFINITY
                : obergrenzen.get(0).hoechstens();
        for (Schallquelle quelle : quellen) {
            Stream.of(ausserBetracht, ohneImpulse, einzelimpulse, abschlaege)
                    .filter(fakten -> fakten.containsKey(quelle))
                    .forEach(fakten -> grundlagen.add(fakten.get(quelle)));
        }
        grundlagen.addAll(obergrenzen);
        sitzung.alle(Parkplatzzuschlag.class).stream()
                .sorted(Comparator.comparingInt(einer -> einer.quelle().nummer()))
                .forEach(grundlagen::add);
        grundlagen.addAll(sitzung.massstaebe(Rechenvorschrift.class));
        regelwoche = woche(plaene, false);
        selteneWoche = woche(plaene, true);
    }

    void fuegePegelEin(Ort ort, List<Schallpfad> pfade, Begleitung begleitung) {
        Anlagenort ortsangaben = fall.immissionsorte().get(ort.nummer()).angaben();
        List<Beitrag> beitraege = new ArrayList<>();
        Set<Schallquelle> impulseUnbekannt = new HashSet<>();
        for (Schallquelle quelle : quellen) {
            if (!ausserBetracht.containsKey(quelle)) {
                Schallpfad pfad = pfade.get(quelle.nummer());
                Optional<Double> ki = impulszuschlag(pfad);
                if (ki.isEmpty() && pfad.laeq().filter(Double::isFinite).isPresent()) {
                    impulseUnbekannt.add(quelle);
                }
                beitraege.add(beitrag(pfad, ki.orElse(0.0)).nach(abwandlung));
            }
        }
        new Ortsrechnung(sitzung, ort, ortsangaben, beitraege, zeit -> grundlagen, begleitung)
                .fuegeEin(
                        regelwoche,
                        selteneWoche,
                        Sport.ZEITEN,
                        messungen.lies(sitzung, ort, ortsangaben, this::vorgaben))
                .forEach((stelle, laufende) -> {
                    ortsangaben
                            .vorbelastung()
                            .fuer(stelle.zeit())
                            .ifPresent(pegel -> sitzung.fuegeEin(new Vorbelastung(stelle, pegel.wert())));
                    laufende.stream()
                            .map(Beitrag::quelle)
                            .filter(impulseUnbekannt::contains)
                            .forEach(quelle -> sitzung.fuegeEin(new Luecke(
                                    stelle.beurteilungspegel(),
                                    quelle.pfad((einzelimpulse.containsKey(quelle) ? "impulspegel." : "lafteq.")
                                            + ort.id()),
                                    "der Pegel der Impulse der " + quelle.text() + " für den Immissionsort "
                                            + Deutsch.zitat(ort.id()))));
                });
    }

    private Messvorgaben vorgaben(Messangaben messung) {
        List<Altanlagenabschlag> abschlag =
                messung.mitTakten() ? sitzung.massstaebe(Altanlagenabschlag.class) : List.of();
        double zuschlag = Math.min(tonobergrenze, requireNonNullElse(messung.kt(), 0.0))
                + requireNonNullElse(messung.ki(), 0.0)
                - (abschlag.isEmpty() ? 0 : abschlag.get(0).abschlag());
        return new Messvorgaben(
                sitzung.massstaebe(Beurteilungszeit.class),
                Zeitraster.Zuschlag.KEINER,
                zuschlag,
                messung.mitTakten(),
                Sport.ZEITEN,
                Messvorgaben.Zeitbewertung.ENERGETISCH,
                Stream.concat(abschlag.stream(), sitzung.massstaebe(Tonobergrenze.class).stream())
                        .toList());
    }

    private Beitrag beitrag(Schallpfad pfad, double ki) {
        Schallquelle quelle = pfad.fakt();
        double kinf = requireNonNullElse(fall.quellen().get(quelle.nummer()).kinf(), 0.0);
        Impulsabschlag abschlag = abschlaege.get(quelle);
        return new Beitrag(
                pfad,
                pfad.laeq(),
                ki,
                Math.min(tonobergrenze, quelle.kt() + kinf),
                abschlag == null || ki == 0 ? 0 : -abschlag.abschlag(),
                pfad.lafmax());
    }

    /** Empty where the case says that there are impulses, but not how loud they are here. */
    private Optional<Double> impulszuschlag(Schallpfad pfad) {
        if (ohneImpulse.containsKey(pfad.fakt())) {
            return Optional.of(0.0);
        }
        SportQuellenangaben sport = fall.quellen().get(pfad.fakt().nummer());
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

    private Zeitraster woche(List<Wochenplan> plaene, boolean selten) {
        List<Zeitraster.Sonderzeit> fest = new ArrayList<>();
        List<Wochenplan.Einsatz> beweglich = new ArrayList<>();
        for (Schallquelle quelle : quellen) {
            AusserBetracht grund = ausserBetracht.get(quelle);
            if (grund == null || (quelle.selten() && !selten) || !quelle.betriebszeitAngegeben()) {
                continue;
            }
            for (Wochenplan.Einsatz einsatz : plaene.get(quelle.nummer()).einsaetze()) {
                if (einsatz.sekunden() < einsatz.fenster().laenge()) {
                    beweglich.add(einsatz);
                } else {
                    fest.add(new Zeitraster.Sonderzeit(List.of(einsatz.fenster()), grund));
                }
            }
        }
        List<Beurteilungszeit> zeiten = sitzung.massstaebe(Beurteilungszeit.class).stream()
                .filter(zeit -> zeit.giltFuer(selten))
                .toList();
        return new Zeitraster(
                zeiten, plaene, Zeitraster.Zuschlag.KEINER, new Zeitraster.Abzug(fest, new Wochenplan(beweglich)));
    }
}
