package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.SelteneTage;
import de.pegelrecht.fakten.Uhrzeiten;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Betriebszeit;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Ausbreitungsarchiv;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.immission.Ortsmessungen;
import de.pegelrecht.immission.Parkflaeche;
import de.pegelrecht.immission.Schallprognose;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.sport.fakten.Aenderung;
import de.pegelrecht.regelwerk.sport.fakten.AusserBetracht;
import de.pegelrecht.regelwerk.sport.fakten.Impulsrate;
import de.pegelrecht.regelwerk.sport.fakten.Messreihe;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatz;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatzzuschlag;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsfenster;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsnutzung;
import de.pegelrecht.regelwerk.sport.fakten.Sportanlage;
import de.pegelrecht.regelwerk.sport.fakten.Sportquelle;
import de.pegelrecht.schritte.Gelaendevoraussetzungen;
import de.pegelrecht.schritte.Quellenstellwerk;
import de.pegelrecht.schritte.Stellwerk;
import de.pegelrecht.schritte.Voraussetzung;
import de.pegelrecht.text.Deutsch;
import de.pegelrecht.text.Schreibweise;
import de.pegelrecht.verkehrsweg.Anlagenverkehrsrechnung;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Turns a run of Immissionsorte of a sports case into facts. */
final class SportDurchgang implements Durchgang {
    private final SportFall fall;
    private final SportFall.Anlagenangaben anlage;
    private final List<Ort> orte = new ArrayList<>();
    private final List<Quelle> angaben;
    private final List<Schallquelle> quellen = new ArrayList<>();

    private final Ortsmessungen messungen;
    private final Ausbreitungsarchiv archiv;
    private final Abwandlung abwandlung;

    SportDurchgang(SportFall fall, int von, int bis) {
        this.fall = fall;
        archiv = new Ausbreitungsarchiv();
        abwandlung = new Abwandlung.Keine();
        anlage = requireNonNullElse(fall.anlage(), SportFall.Anlagenangaben.KEINE);
        for (int nummer = von; nummer < bis; nummer++) {
            Anlagenort ort = fall.immissionsorte().get(nummer).angaben();
            orte.add(new Ort(nummer, ort.immissionsort(), ort.innen()));
        }
        messungen = new Ortsmessungen(
                fall.kopf(),
                fall.selteneEreignisse(),
                fall.quellen().stream().map(SportQuellenangaben::angaben).toList(),
                fall.immissionsorte().get(0).angaben().id());
        angaben = IntStream.range(0, fall.quellen().size())
                .mapToObj(nummer ->
                        fall.quellen().get(nummer).amOrt(messungen.quellen().get(nummer), orte))
                .toList();
        angaben.forEach(quelle -> quellen.add(new Schallquelle(quellen.size(), quelle)));
    }

    private SportDurchgang(SportDurchgang vorlage, Ort ort, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        fall = vorlage.fall;
        anlage = vorlage.anlage;
        angaben = vorlage.angaben;
        archiv = vorlage.archiv;
        messungen = new Ortsmessungen(vorlage.messungen);
        orte.add(ort);
        quellen.addAll(vorlage.quellen);
    }

    @Override
    public Durchgang abgewandelt(Gegenstand ort, Abwandlung neue) {
        return new SportDurchgang(this, (Ort) ort, neue);
    }

    @Override
    public Stellwerk stellwerk(Sitzung sitzung) {
        return new Quellenstellwerk(angaben, sitzung.massstaebe(Beurteilungszeit.class), ort -> List.of(), true);
    }

    @Override
    public List<Voraussetzung> voraussetzungen(Sitzung sitzung) {
        Map<Schallquelle, AusserBetracht> ausserBetracht = sitzung.nach(AusserBetracht.class, AusserBetracht::quelle);
        List<Voraussetzung> alle = new ArrayList<>();
        quellen.stream()
                .filter(quelle -> !ausserBetracht.containsKey(quelle))
                .forEach(quelle ->
                        alle.addAll(fall.quellen().get(quelle.nummer()).voraussetzungen()));
        alle.addAll(Gelaendevoraussetzungen.von(fall.standort(), sitzung));
        return alle;
    }

    @Override
    public void beschreibe(Sitzung sitzung) {
        abwandlung.wirkeIn(sitzung);
        sitzung.fuegeEin(new Sportanlage(
                anlage.genehmigungsbeduerftig(),
                !Boolean.FALSE.equals(anlage.sportausuebung()),
                anlage.altanlage(),
                Antwort.von(anlage.wesentlichGeaendert()),
                anlage.freibad(),
                anlage.herausragendeBedeutung(),
                fall.immissionsorte().stream().map(SportOrt::angaben).anyMatch(SportDurchgang::hatEigenePegel)));
        Map<String, Aenderung> aenderungen = new TreeMap<>();
        anlage.aenderungen()
                .forEach(eine -> aenderungen.merge(
                        Schreibweise.kern(eine.art()),
                        new Aenderung(eine.art(), requireNonNullElse(eine.flaeche(), Double.POSITIVE_INFINITY)),
                        (erste, weitere) -> new Aenderung(erste.art(), erste.flaeche() + weitere.flaeche())));
        aenderungen.values().forEach(sitzung::fuegeEin);
        SelteneTage.aus(fall.selteneEreignisse()).ifPresent(sitzung::fuegeEin);
        orte.forEach(sitzung::fuegeEin);
        if (fall.verkehr() != null) {
            fall.verkehr().beschreibe(sitzung, fall.hindernisse());
        }
        fall.standort().beschreibe(sitzung, quellen, angaben);
        messungen.beschreibe(sitzung, quellen, orte, this::ortsangaben);
        quellen.forEach(quelle -> beschreibe(sitzung, quelle, fall.quellen().get(quelle.nummer())));
    }

    @Override
    public void berechne(Sitzung sitzung, Begleitung begleitung) {
        List<Wochenplan> plaene = angaben.stream().map(abwandlung::plan).toList();
        // The Sunday's Beurteilungszeiten depend on its use, so the rules run once more in between.
        for (Sonntagsfenster fenster : sitzung.alle(Sonntagsfenster.class)) {
            sitzung.fuegeEin(nutzung(fenster, plaene, false));
            sitzung.fuegeEin(nutzung(fenster, plaene, true));
        }
        sitzung.feuere();
        SportRechnung rechnung = new SportRechnung(fall, quellen, messungen, plaene, sitzung, abwandlung);
        Map<Schallquelle, Parkflaeche> parkflaechen = new HashMap<>();
        Map<Schallquelle, Parkplatzzuschlag> zuschlaege =
                sitzung.nach(Parkplatzzuschlag.class, Parkplatzzuschlag::quelle);
        for (Parkplatz parkplatz : sitzung.alle(Parkplatz.class)) {
            Parkplatzzuschlag regel = zuschlaege.get(parkplatz.quelle());
            if (regel == null) {
                throw new RegelnFehlerhaft("Keine Regel nennt den Zuschlag für den Parkplatz "
                        + Deutsch.zitat(parkplatz.quelle().id()) + ".");
            }
            parkflaechen.put(parkplatz.quelle(), new Parkflaeche(regel.zuschlag(), regel.hoehe()));
        }
        new Schallprognose(fall.standort(), quellen, angaben, parkflaechen, begleitung, archiv)
                .rechne(
                        sitzung,
                        orte,
                        this::ortsangaben,
                        (ort, pfade) -> rechnung.fuegePegelEin(ort, pfade, begleitung));
        if (abwandlung.equals(new Abwandlung.Keine()) && !fall.weitereRegeln().isEmpty()) {
            verkehr(sitzung, begleitung);
        }
        messungen.schliesseAb(begleitung);
    }

    private Anlagenort ortsangaben(Ort ort) {
        return fall.immissionsorte().get(ort.nummer()).angaben();
    }

    private void verkehr(Sitzung sitzung, Begleitung begleitung) {
        List<Immissionsort> lagen =
                orte.stream().map(ort -> ortsangaben(ort).immissionsort()).toList();
        Anlagenverkehrsrechnung rechnung =
                new Anlagenverkehrsrechnung(sitzung, fall.verkehr(), fall.hindernisse(), lagen, begleitung);
        for (Ort ort : orte) {
            SportOrt hier = fall.immissionsorte().get(ort.nummer());
            if (hier.verkehr() != null || (fall.verkehr() != null && !ort.innen())) {
                requireNonNullElse(hier.verkehr(), SportOrt.Verkehrsangaben.UNBEKANNT)
                        .fuegeEin(ort, hier.angaben().immissionsort(), rechnung);
            }
        }
    }

    private void beschreibe(Sitzung sitzung, Schallquelle quelle, SportQuellenangaben sport) {
        sitzung.fuegeEin(quelle);
        sitzung.fuegeEin(
                new Sportquelle(quelle, requireNonNullElse(sport.kinf(), 0.0), sport.schulsport(), sport.stimme()));
        if (sport.parkplatz() != null) {
            sitzung.fuegeEin(new Parkplatz(quelle, sport.parkplatz().art()));
        }
        if (sport.impulseJeMinute() != null) {
            sitzung.fuegeEin(new Impulsrate(quelle, sport.impulseJeMinute()));
        }
        for (Ort ort : orte) {
            sport.laeqMessungen()
                    .fuer(ort.id())
                    .ifPresent(reihe -> sitzung.fuegeEin(new Messreihe(
                            quelle,
                            ort,
                            reihe.size(),
                            Dezibel.bereinigt(Collections.max(reihe) - Collections.min(reihe)),
                            sport.schwankungGering())));
        }
    }

    private Sonntagsnutzung nutzung(Sonntagsfenster fenster, List<Wochenplan> plaene, boolean selten) {
        List<Zeitspanne> genutzt =
                new ArrayList<>(Betriebszeit.plan(anlage.andereNutzung()).fenster());
        quellen.stream()
                .filter(quelle -> selten || !quelle.selten())
                .forEach(quelle -> genutzt.addAll(plaene.get(quelle.nummer()).fenster()));
        fall.immissionsorte().stream()
                .flatMap(ort -> Optional.ofNullable(ort.angaben().messung()).stream())
                .filter(messung -> quellen.isEmpty() || !messung.betrieb().isEmpty())
                .forEach(messung -> genutzt.addAll(messung.plan().fenster()));
        Function<Uhrzeiten, List<Zeitspanne>> darin = zeiten -> zeiten.am(DayOfWeek.SUNDAY).stream()
                .flatMap(spanne -> spanne.schnitt(genutzt).stream())
                .toList();
        ToDoubleFunction<Uhrzeiten> minuten = zeiten -> Zeitspanne.gesamtlaenge(darin.apply(zeiten)) / 60.0;
        return new Sonntagsnutzung(
                selten,
                minuten.applyAsDouble(fenster.kernzeit()),
                minuten.applyAsDouble(fenster.tag()),
                minuten.applyAsDouble(fenster.mittag()),
                darin.apply(fenster.tag()).size() == 1);
    }

    private static boolean hatEigenePegel(Anlagenort ort) {
        return ort.selten() != null
                || ort.messung() != null
                || !ort.regelbetrieb().beurteilungspegel().leer()
                || !ort.regelbetrieb().spitzenpegel().leer();
    }
}
