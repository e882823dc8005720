package de.pegelrecht.regelwerk.sport;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Kurzspitze;
import de.pegelrecht.fakten.NeueAngabe;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Pegelfeld;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.ausbreitung.Parkflaeche;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.anlage.Anlagenfeld;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.anlage.Anlagenteil;
import de.pegelrecht.regelwerk.pruefung.entwurf.Standortvoraussetzungen;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.regelwerk.pruefung.minderung.Quellenmassnahmen;
import de.pegelrecht.regelwerk.sport.fakten.Aenderung;
import de.pegelrecht.regelwerk.sport.fakten.AusserBetracht;
import de.pegelrecht.regelwerk.sport.fakten.Dauerquelle;
import de.pegelrecht.regelwerk.sport.fakten.Ganztagsquelle;
import de.pegelrecht.regelwerk.sport.fakten.Impulsrate;
import de.pegelrecht.regelwerk.sport.fakten.Messreihe;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatz;
import de.pegelrecht.regelwerk.sport.fakten.Parkplatzzuschlag;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsfenster;
import de.pegelrecht.regelwerk.sport.fakten.Sportanlage;
import de.pegelrecht.regelwerk.sport.fakten.Sportquelle;
import de.pegelrecht.regelwerk.sport.fakten.Verkehrsausnahme;
import de.pegelrecht.text.German;
import de.pegelrecht.text.Spelling;
import java.time.DayOfWeek;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Some Immissionsorte of a sports case. */
final class SportFallteil implements Fallteil, Kartierbar.Kartenteil {
    private final SportFall fall;
    private final SportFall.Anlagenangaben anlage;
    private final Anlagenteil teil;
    private @Nullable SportZeitordnung ordnung;

    private SportFallteil(SportFall fall, Anlagenteil teil) {
        this.fall = fall;
        this.teil = teil;
        anlage = requireNonNullElse(fall.anlage(), SportFall.Anlagenangaben.KEINE);
    }

    static List<Fallteil> fuer(SportFall fall) {
        return Anlagenteil.fallteile(
                fall, (quellen, orte) -> amOrt(fall, quellen, orte), teil -> new SportFallteil(fall, teil));
    }

    static SportFallteil fuerZelle(SportFall fall, Ort ort) {
        return new SportFallteil(fall, Anlagenteil.fuerZelle(fall, ort, (quellen, orte) -> amOrt(fall, quellen, orte)));
    }

    private static List<Quelle> amOrt(SportFall fall, List<Quelle> quellen, List<Ort> orte) {
        return IntStream.range(0, quellen.size())
                .mapToObj(nummer -> fall.quellen().get(nummer).amOrt(quellen.get(nummer), orte))
                .toList();
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new SportFallteil(fall, teil.abgewandelt(Ort.unter(welche), neue));
    }

    @Override
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        return new Quellenmassnahmen(
                teil.plaene(),
                teil.parkplaetze(),
                ordnung == null ? List.of() : ordnung.sonntage().alle(),
                ort -> List.of(),
                true);
    }

    @Override
    public List<Voraussetzung> voraussetzungen(FactSnapshot massstaebe) {
        Map<Schallquelle, AusserBetracht> ausserBetracht = massstaebe.by(AusserBetracht.class, AusserBetracht::quelle);
        List<Voraussetzung> alle = new ArrayList<>();
        teil.schallquellen().stream()
                .filter(quelle -> !ausserBetracht.containsKey(quelle))
                .forEach(quelle ->
                        alle.addAll(fall.quellen().get(quelle.nummer()).voraussetzungen()));
        alle.addAll(Standortvoraussetzungen.von(fall.standort(), massstaebe));
        return alle;
    }

    @Override
    public FactList beschreibe() {
        FactList fakten = teil.beschreibe();
        if (fall.nichtBekannt() != null) {
            fall.nichtBekannt().beschreibe(fakten);
        }
        fakten.add(new Sportanlage(
                anlage.genehmigungsbeduerftig(),
                !Boolean.FALSE.equals(anlage.sportausuebung()),
                anlage.altanlage(),
                Antwort.von(anlage.wesentlichGeaendert()),
                anlage.freibad(),
                anlage.herausragendeBedeutung(),
                fall.immissionsorte().stream().map(SportOrt::angaben).anyMatch(SportFallteil::hatEigenePegel)));
        if (anlage.verkehrZugelassen() != null) {
            fakten.add(new NeueAngabe("verkehr_zugelassen"));
            fakten.add(new Verkehrsausnahme(anlage.verkehrZugelassen()));
        }
        Map<String, Aenderung> aenderungen = new TreeMap<>();
        anlage.aenderungen()
                .forEach(eine -> aenderungen.merge(
                        Spelling.normalized(eine.art()),
                        new Aenderung(eine.art(), requireNonNullElse(eine.flaeche(), Double.POSITIVE_INFINITY)),
                        (erste, weitere) -> new Aenderung(erste.art(), erste.flaeche() + weitere.flaeche())));
        aenderungen.values().forEach(fakten::add);
        teil.schallquellen()
                .forEach(quelle -> beschreibe(fakten, quelle, fall.quellen().get(quelle.nummer())));
        return fakten;
    }

    @Override
    public FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll) {
        return mitZeitordnung(massstaebe, (stand, fakten) -> berechne(stand, protokoll, fakten));
    }

    private void berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll, FactList fakten) {
        Anlagenrechnung gemeinsam = Anlagenrechnung.von(teil, massstaebe, fakten, protokoll);
        SportRechnung rechnung = new SportRechnung(fall, gemeinsam, requireNonNull(ordnung));
        gemeinsam.rechne(parkflaechen(massstaebe), rechnung, rechnung::rechne, (ort, verkehr) -> {
            SportOrt hier = fall.immissionsorte().get(ort.nummer());
            requireNonNullElse(hier.verkehr(), SportOrt.SportVerkehr.UNBEKANNT)
                    .rechne(ort, hier.angaben().immissionsort(), verkehr);
        });
    }

    @Override
    public FactList ergaenze(FactSnapshot massstaebe) {
        return mitZeitordnung(massstaebe, (stand, fakten) -> {});
    }

    /** The rules first say which sources count as use, and then how the Sundays with that use are divided. */
    private FactList mitZeitordnung(FactSnapshot massstaebe, BiConsumer<FactSnapshot, FactList> weiter) {
        FactList fakten = teil.abwandlung().faktenliste();
        beschreibeDauerquellen(massstaebe, fakten);
        fakten.later(stand -> {
            SportZeitordnung neue =
                    new SportZeitordnung(fall, teil.schallquellen(), stand, new Sonntagszeiten(stand, fakten));
            new SportRechnung(fall, Anlagenrechnung.ohneFakten(teil, stand), neue).teileAlleTage();
            neue.sonntage().erfrage();
            ordnung = neue;
            fakten.later(beantwortet -> weiter.accept(stand, fakten));
        });
        return fakten;
    }

    @Override
    public Pegelfeld feld(FactSnapshot massstaebe, Stelle stelle) {
        Anlagenrechnung gemeinsam = Anlagenrechnung.ohneFakten(teil, massstaebe);

        SportRechnung rechnung = new SportRechnung(fall, gemeinsam, requireNonNull(ordnung));
        return new Anlagenfeld(gemeinsam, parkflaechen(massstaebe), stelle, rechnung).feld();
    }

    private static Map<Schallquelle, Parkflaeche> parkflaechen(FactSnapshot massstaebe) {
        Map<Schallquelle, Parkflaeche> parkflaechen = new HashMap<>();
        Map<Schallquelle, Parkplatzzuschlag> zuschlaege =
                massstaebe.by(Parkplatzzuschlag.class, Parkplatzzuschlag::quelle);
        for (Parkplatz parkplatz : massstaebe.all(Parkplatz.class)) {
            Parkplatzzuschlag regel = zuschlaege.get(parkplatz.quelle());
            if (regel == null) {
                throw new RegelnFehlerhaft("Keine Regel nennt den Zuschlag für den Parkplatz "
                        + German.quote(parkplatz.quelle().id()) + ".");
            }
            parkflaechen.put(parkplatz.quelle(), new Parkflaeche(regel.zuschlag(), regel.hoehe()));
        }
        return parkflaechen;
    }

    private void beschreibe(FactList fakten, Schallquelle quelle, SportanlagenQuelle sport) {
        fakten.add(
                new Sportquelle(quelle, requireNonNullElse(sport.kinf(), 0.0), sport.schulsport(), sport.nurStimmen()));
        if (sport.parkplatz() != null) {
            fakten.add(new Parkplatz(quelle, sport.parkplatz().art()));
        }
        if (sport.impulseJeMinute() != null) {
            fakten.add(new Impulsrate(quelle, sport.impulseJeMinute()));
        }
        for (Ort ort : teil.orte()) {
            sport.impulspegel().fuer(ort.id()).ifPresent(pegel -> fakten.add(new Kurzspitze(quelle, ort.id(), pegel)));
            sport.laeqMessungen()
                    .fuer(ort.id())
                    .ifPresent(reihe -> fakten.add(new Messreihe(
                            quelle,
                            ort,
                            reihe.size(),
                            Dezibel.bereinigt(Collections.max(reihe) - Collections.min(reihe)),
                            sport.schwankungGering())));
        }
    }

    /** A source that never stops, or not on a Sunday, stands out only beside a use with other hours. */
    private void beschreibeDauerquellen(FactSnapshot massstaebe, FactList fakten) {
        boolean gemessen = fall.immissionsorte().stream()
                .anyMatch(ort -> ort.angaben().messung() != null
                        && !ort.angaben().messung().betrieb().isEmpty());
        List<Zeitspanne> sonntag = massstaebe.all(Sonntagsfenster.class).stream()
                .flatMap(fenster -> fenster.tag().am(DayOfWeek.SUNDAY).stream())
                .toList();
        List<Zeitspanne> woche =
                Stream.of(DayOfWeek.values()).map(Zeitspanne::ganzerTag).toList();
        boolean nebenAnderen = gemessen || fall.quellen().stream().anyMatch(quelle -> !quelle.fuellt(woche));
        boolean nebenKuerzeren = gemessen || fall.quellen().stream().anyMatch(quelle -> !quelle.fuellt(sonntag));
        for (Schallquelle fakt : teil.schallquellen()) {
            SportanlagenQuelle quelle = fall.quellen().get(fakt.nummer());
            if (quelle.istNutzung() != null || quelle.schulsport()) {
                continue;
            }
            if (nebenAnderen && quelle.fuellt(woche)) {
                fakten.add(new Dauerquelle(fakt));
            } else if (nebenKuerzeren && quelle.fuellt(sonntag)) {
                fakten.add(new Ganztagsquelle(fakt));
            }
        }
    }

    private static boolean hatEigenePegel(Anlagenort ort) {
        return ort.selten() != null
                || ort.messung() != null
                || !ort.angegeben(false).beurteilungspegel().leer()
                || !ort.angegeben(false).spitzenpegel().leer();
    }
}
