package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.Wochenplan;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.immission.Beitrag;
import de.pegelrecht.immission.Ortsmessungen;
import de.pegelrecht.immission.Ortsrechnung;
import de.pegelrecht.immission.Quellensumme;
import de.pegelrecht.immission.Schallpfad;
import de.pegelrecht.immission.Zeitraster;
import de.pegelrecht.immission.messung.Dauermessung;
import de.pegelrecht.immission.messung.Messvorgaben;
import de.pegelrecht.regelwerk.talaerm.fakten.Belastung;
import de.pegelrecht.regelwerk.talaerm.fakten.Fremdgeraeuschanteil;
import de.pegelrecht.regelwerk.talaerm.fakten.Fremdgeraeuschkorrektur;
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
import java.util.stream.Stream;

/** Computes the levels of a TA Lärm case with the yardsticks that the rules have stated. */
final class TaLaermRechnung {
    private final TaLaermFall fall;

    private final Sitzung sitzung;
    private final List<Wochenplan> plaene;
    private final List<Beurteilungszeit> zeiten;
    private final List<Zeitraster.Sonderzeit> ruhezeiten;
    private final List<Rechenvorschrift> vorschriften;
    private final List<Fremdgeraeuschkorrektur> korrektur;
    private final Map<Ort, Ruhezeitenzuschlag> ruhezeitenzuschlaege;
    private final Map<Integer, Zurechnung> zurechnungen = new TreeMap<>();
    private final Map<Integer, Sicherheitszuschlag> sicherheitszuschlaege = new TreeMap<>();
    private final Map<Optional<Double>, Zeitraster> raster = new HashMap<>();

    private final Ortsmessungen messungen;
    private final Abwandlung abwandlung;

    TaLaermRechnung(TaLaermFall fall, Ortsmessungen messungen, Sitzung sitzung, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        this.messungen = messungen;
        this.fall = fall;
        this.sitzung = sitzung;
        plaene = fall.quellen().stream()
                .map(quelle -> abwandlung.plan(quelle.angaben()))
                .toList();
        zeiten = sitzung.massstaebe(Beurteilungszeit.class);
        ruhezeiten = sitzung.massstaebe(Ruhezeit.class).stream()
                .map(ruhezeit -> new Zeitraster.Sonderzeit(ruhezeit.uhrzeiten().an(ruhezeit.tage()), ruhezeit))
                .toList();
        vorschriften = sitzung.massstaebe(Rechenvorschrift.class);
        korrektur = sitzung.massstaebe(Fremdgeraeuschkorrektur.class);
        ruhezeitenzuschlaege = sitzung.nach(Ruhezeitenzuschlag.class, Ruhezeitenzuschlag::ort);
        zurechnungen.putAll(sitzung.nach(Zurechnung.class, eine -> eine.quelle().nummer()));
        sicherheitszuschlaege.putAll(
                sitzung.nach(Sicherheitszuschlag.class, einer -> einer.quelle().nummer()));
    }

    /** Inserts the levels at one place; returns the times at which the installation is heard, with its sources. */
    Map<Stelle, List<Beitrag>> fuegePegelEin(
            Ort ort, TaLaermOrt angaben, List<Schallpfad> pfade, Begleitung begleitung) {
        List<Erklaert> grundlagen = new ArrayList<>(zurechnungen.values());
        grundlagen.addAll(sicherheitszuschlaege.values());
        Map<Belastung, List<Beitrag>> beitraege = new EnumMap<>(Belastung.class);
        for (Schallpfad pfad : pfade) {
            Zurechnung zurechnung = zurechnungen.get(pfad.fakt().nummer());
            beitraege
                    .computeIfAbsent(zurechnung == null ? Belastung.ZUSATZ : zurechnung.zu(), neu -> new ArrayList<>())
                    .add(beitrag(pfad, grundlagen).nach(abwandlung));
        }
        Optional<Ruhezeitenzuschlag> zuschlag = Optional.ofNullable(ruhezeitenzuschlaege.get(ort));
        grundlagen.addAll(vorschriften);
        Zeitraster.Zuschlag ruhe = zuschlag.map(einer -> new Zeitraster.Zuschlag(ruhezeiten, einer.zuschlag()))
                .orElse(Zeitraster.Zuschlag.KEINER);
        Zeitraster woche = raster.computeIfAbsent(
                zuschlag.map(Ruhezeitenzuschlag::zuschlag),
                db -> new Zeitraster(zeiten, plaene, ruhe, Zeitraster.Abzug.KEINER));
        Optional<Dauermessung> messung = messungen.lies(
                sitzung,
                ort,
                angaben.angaben(),
                eine -> new Messvorgaben(
                        zeiten,
                        ruhe,
                        requireNonNullElse(eine.kt(), 0.0) + requireNonNullElse(eine.ki(), 0.0),
                        eine.mitTakten(),
                        TaLaerm.ZEITEN,
                        Messvorgaben.Zeitbewertung.ENERGETISCH,
                        zuschlag.stream().toList()));
        Map<Stelle, List<Beitrag>> stellen = new Ortsrechnung(
                        sitzung,
                        ort,
                        angaben.angaben(),
                        beitraege.getOrDefault(Belastung.ZUSATZ, List.of()),
                        zeit -> zeit == Zeit.TAG && zuschlag.isPresent()
                                ? Stream.concat(Stream.of(zuschlag.get()), grundlagen.stream())
                                        .toList()
                                : grundlagen,
                        begleitung)
                .fuegeEin(woche, woche, TaLaerm.ZEITEN, messung);
        for (Stelle stelle : stellen.keySet()) {
            vorbelastung(stelle, angaben, woche, beitraege.getOrDefault(Belastung.VOR, List.of()));
        }
        return stellen;
    }

    /** The stated Vorbelastung plus the sources that the rules count towards it; unknown if any part is. */
    private void vorbelastung(Stelle stelle, TaLaermOrt angaben, Zeitraster woche, List<Beitrag> fremde) {
        double pegel = Dezibel.STILLE;
        for (boolean selten : stelle.selten() ? List.of(false, true) : List.of(false)) {
            Quellensumme summe = new Quellensumme(woche, stelle.zeit(), selten, fremde);
            pegel = Math.max(
                    pegel,
                    summe.beurteilungspegel().map(Quellensumme.Pegel::wert).orElse(Dezibel.STILLE));
            summe.beitraege()
                    .forEach(beitrag ->
                            beitrag.pfad().luecke(stelle.beurteilungspegel()).ifPresent(sitzung::fuegeEin));
        }
        Optional<Double> angegeben = angaben.vorbelastung(stelle.zeit());
        if (angegeben.isPresent()) {
            sitzung.fuegeEin(new Vorbelastung(stelle, Dezibel.bereinigt(Dezibel.summe(angegeben.get(), pegel))));
        } else {
            String schluessel = angaben.andereBetreiber().isEmpty() ? "vorbelastung" : "andere_betreiber";
            sitzung.fuegeEin(new UnbekannteVorbelastung(
                    stelle,
                    angaben.andereBetreiber().isEmpty()
                            ? stelle.pfad(schluessel)
                            : stelle.ort().pfad(schluessel),
                    pegel != Dezibel.STILLE || !angaben.andereBetreiber().isEmpty()));
        }
    }

    private Beitrag beitrag(Schallpfad pfad, List<Erklaert> grundlagen) {
        Schallquelle quelle = pfad.fakt();
        TaLaermQuelle angaben = fall.quellen().get(quelle.nummer());
        Sicherheitszuschlag sicherheit = sicherheitszuschlaege.get(quelle.nummer());
        Optional<Double> laeq = pfad.laeq()
                .map(pegel -> ohneFremdgeraeusch(pegel, angaben, pfad, grundlagen))
                .map(pegel -> sicherheit == null ? pegel : pegel + sicherheit.zuschlag());
        return new Beitrag(
                pfad,
                laeq,
                pfad.gemessenerImpulszuschlag().orElse(quelle.ki()),
                quelle.kt(),
                -pfad.cmet(),
                pfad.lafmax());
    }

    private double ohneFremdgeraeusch(
            double gemessen, TaLaermQuelle angaben, Schallpfad pfad, List<Erklaert> grundlagen) {
        Optional<Pegelangabe> fremd =
                angaben.fremdgeraeusch().fuer(pfad.ort().id()).filter(pegel -> !pegel.keine());
        if (fremd.isEmpty() || gemessen == Dezibel.STILLE) {
            return gemessen;
        }
        double abstand = Dezibel.bereinigt(gemessen - fremd.get().wert());
        boolean abziehen = !korrektur.isEmpty()
                && abstand > 0
                && abstand >= korrektur.get(0).mindestabstand();
        double pegel = abziehen ? Dezibel.differenz(gemessen, fremd.get().wert()) : gemessen;
        sitzung.fuegeEin(new Fremdgeraeuschanteil(
                pfad.fakt(), pfad.ort(), gemessen, fremd.get().wert(), pegel));
        grundlagen.addAll(korrektur);
        return pegel;
    }
}
