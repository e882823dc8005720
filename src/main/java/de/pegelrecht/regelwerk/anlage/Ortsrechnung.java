package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Bescheidangabe;
import de.pegelrecht.fakten.Bescheidwert;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.StillImBetrieb;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.quellen.Tagesgang;
import de.pegelrecht.immission.zeit.Wochenraster;
import de.pegelrecht.immission.zeit.Zeitraster;
import de.pegelrecht.messung.auswertung.Dauermessung;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;

/** Inserts the rows and levels of one Immissionsort, from its sources, its log or what the case states for it. */
public final class Ortsrechnung {
    private static final String WERKTAGS = "Werktage";
    private static final String SONNTAGS = "Sonn- und Feiertage";

    private final Faktenliste fakten;
    private final Ort ort;
    private final Anlagenort angaben;
    private final List<Beitrag> beitraege;
    private final Rechenprotokoll protokoll;
    private final Rechenvorgaben vorgaben;
    private final Quellenzeile zeile;

    /** The times whose regular level does not come from sources. Rare sources add to the stated level then. */
    private final Set<Zeit> ohneRegelquellen = EnumSet.noneOf(Zeit.class);

    /** {@code grundlagen} are the yardsticks and formulas that went into the sources' contributions. */
    public Ortsrechnung(
            Faktenliste fakten,
            Rechenvorgaben vorgaben,
            Ort ort,
            Anlagenort angaben,
            List<Beitrag> beitraege,
            Function<Zeit, List<Erklaert>> grundlagen,
            Rechenprotokoll protokoll) {
        this.protokoll = protokoll;
        this.fakten = fakten;
        this.vorgaben = vorgaben;
        this.ort = ort;
        this.angaben = angaben;
        // A log holds all sources.
        this.beitraege = angaben.messung() == null ? beitraege : List.of();
        zeile = new Quellenzeile(fakten, this.beitraege, grundlagen);
    }

    /** Returns the times at which something is or may be heard. */
    public Map<Stelle, Stellenpegel> fuegeEin(Wochenraster raster, List<Zeit> zeiten, Optional<Dauermessung> messung) {
        Map<Stelle, Stellenpegel> stellen = new LinkedHashMap<>();
        Fremdgeraeuschvergleich fremd = new Fremdgeraeuschvergleich(fakten, angaben);
        Spitzenrechnung spitzen = new Spitzenrechnung(fakten, vorgaben, angaben, zeile);
        messung.ifPresent(eine -> eine.fuegeEin(stelle -> angaben.angegeben(stelle.selten()))
                .forEach(stelle -> {
                    stellen.put(stelle, new Stellenpegel(List.of(), () -> eine.zeitraeume(stelle)));
                    fremd.fuegeEin(stelle, eine);
                }));
        for (boolean selten : List.of(false, true)) {
            List<Beitrag> quellen = quellen(selten);
            if (selten && angaben.selten() == null && quellen.isEmpty()) {
                continue;
            }
            for (Zeit zeit : zeiten) {
                Stelle stelle = new Stelle(ort, zeit, selten);
                if (messung.isPresent() && messung.get().erledigt(stelle, angaben.angegeben(selten))) {
                    continue;
                }
                Quellensumme summe = new Quellensumme(raster.fuer(selten), zeit, selten, quellen);
                Optional<Supplier<List<Zeitraumpegel>>> mittel = beurteilungspegel(stelle, summe, quellen.isEmpty());
                nenneStille(summe, zeit);
                boolean spitze = spitzen.fuegeEin(stelle, summe, mittel.isPresent());
                if (mittel.isPresent() || spitze) {
                    fakten.nimm(stelle);
                    // Even sources without a level here tell what kind of noise it is.
                    List<Beitrag> laufende = (quellen.isEmpty()
                                    ? new Quellensumme(raster.fuer(selten), zeit, selten, beitraege)
                                    : summe)
                            .beitraege();
                    fremd.fuegeEin(stelle, summe, laufende);
                    stellen.put(stelle, new Stellenpegel(laufende, mittel.orElse(() -> angegebene(stelle))));
                }
                if (mittel.isPresent()) {
                    Bescheidwert.fuer(stelle, angaben.bescheid()).forEach(fakten::nimm);
                }
            }
        }
        messung.ifPresent(eine -> eine.stellen()
                .forEach(stelle -> Bescheidwert.fuer(stelle, angaben.bescheid()).forEach(fakten::nimm)));
        nenneBescheid(zeiten);
        return stellen;
    }

    private void nenneStille(Quellensumme summe, Zeit zeit) {
        List<Beitrag> stille = beitraege.stream()
                .filter(beitrag -> beitrag.pfad()
                                .versatz(zeit)
                                .filter(db -> db == Dezibel.STILLE)
                                .isPresent()
                        && beitrag.pfad().quelle().betrieb().stream().anyMatch(fenster -> fenster.von() != null))
                .toList();
        summe.inBetrieb(stille, zeit).forEach(beitrag -> fakten.nimm(new StillImBetrieb(beitrag.quelle(), zeit)));
    }

    private void nenneBescheid(List<Zeit> zeiten) {
        zeiten.stream()
                .map(zeit -> new Stelle(ort, zeit, false))
                .forEach(stelle -> angaben.bescheid()
                        .pegel(stelle.zeit())
                        .ifPresent(wert -> fakten.nimm(new Bescheidangabe(stelle, wert))));
    }

    /** The sources count unless they say nothing about this place while it has levels of its own. */
    private List<Beitrag> quellen(boolean selten) {
        List<Beitrag> passende = beitraege.stream()
                .filter(beitrag -> beitrag.quelle().selten() == selten)
                .toList();
        boolean stumm = passende.stream()
                .allMatch(
                        beitrag -> beitrag.laeq().isEmpty() && beitrag.spitze().isEmpty());
        if (stumm && !angaben.angegeben(selten).beurteilungspegel().leer()) {
            return List.of();
        }
        return selten && (passende.isEmpty() || quellen(false).isEmpty()) ? passende : beitraege;
    }

    /** Empty where nothing is heard. */
    private Optional<Supplier<List<Zeitraumpegel>>> beurteilungspegel(
            Stelle stelle, Quellensumme summe, boolean ohneQuellen) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Optional<Pegelangabe> angabe =
                angaben.angegeben(stelle.selten()).beurteilungspegel().fuer(stelle.zeit());
        List<Beitrag> laufende =
                summe.beitraege().stream().filter(Beitrag::mittelHoerbar).toList();
        boolean nurAngabe = angabe.filter(eine -> !eine.keine()).isPresent()
                && laufende.stream().allMatch(beitrag -> beitrag.laeq().isEmpty());
        if (!laufende.isEmpty() && !nurAngabe) {
            fakten.nimm(punkt);
            laufende.forEach(beitrag -> beitrag.pfad().luecke(punkt).ifPresent(fakten::nimm));
            return Optional.of(ausQuellen(punkt, summe, angabe));
        }
        boolean werktageFehlen = ohneQuellen
                && angabe.isPresent()
                && !stelle.selten()
                && stelle.zeit() != Zeit.MITTAG
                && angaben.regelbetrieb()
                        .beurteilungspegel()
                        .fuer(stelle.zeit())
                        .isEmpty();
        if (angabe.map(Pegelangabe::keine).orElse(!ohneQuellen) && !werktageFehlen) {
            return Optional.empty();
        }
        if (!stelle.selten()) {
            ohneRegelquellen.add(stelle.zeit());
        }
        fakten.nimm(punkt);
        angabe.filter(eine -> !eine.keine())
                .ifPresent(eine -> fakten.nimm(new Anlagenpegel(
                        punkt,
                        eine.wert(),
                        Herkunft.ANGEGEBEN,
                        Collections.max(angegebene(stelle), Comparator.comparingDouble(Zeitraumpegel::wert))
                                .text(),
                        List.of())));
        if (angabe.isEmpty() || werktageFehlen) {
            fakten.nimm(Luecke.ohneBeurteilungspegel(punkt, stelle));
        }
        return Optional.of(() -> angegebene(stelle));
    }

    private Supplier<List<Zeitraumpegel>> ausQuellen(
            Pruefpunkt punkt, Quellensumme summe, Optional<Pegelangabe> angabe) {
        double regelbetrieb = regelbetrieb(punkt);
        summe.beurteilungspegel(vorgaben.messabschlag()).ifPresent(pegel -> {
            zeile.fuegeEin(punkt, summe, mitRegelbetrieb(pegel, regelbetrieb), angabe, regelbetrieb == Dezibel.STILLE);
            protokoll.nimmNachweise(
                    () -> List.of(Tagesgang.nachweis(punkt, summe.raster(), pegel.periode(), beitraege)));
        });
        return () -> {
            ToDoubleFunction<Zeitraster.Periode> energie = summe.energie(vorgaben.messabschlag());
            return summe.perioden().stream()
                    .map(periode -> new Zeitraumpegel(
                            periode.text(),
                            Dezibel.summe(
                                    Dezibel.pegel(energie.applyAsDouble(periode)),
                                    regelbetrieb - vorgaben.messabschlag()),
                            periode.zeitraum().sonntag(),
                            periode.zeitraum(),
                            periode))
                    .toList();
        };
    }

    /** The stated level to which rare sources add. */
    private double regelbetrieb(Pruefpunkt punkt) {
        if (!punkt.selten() || !ohneRegelquellen.contains(punkt.zeit())) {
            return Dezibel.STILLE;
        }
        Optional<Double> pegel = angaben.angegeben(false).beurteilungspegel().pegel(punkt.zeit());
        if (pegel.isEmpty()) {
            fakten.nimm(Luecke.ohneBeurteilungspegel(punkt, new Stelle(ort, punkt.zeit(), false)));
        }
        return pegel.orElse(Dezibel.STILLE);
    }

    private static Quellensumme.Pegel mitRegelbetrieb(Quellensumme.Pegel pegel, double regelbetrieb) {
        if (regelbetrieb == Dezibel.STILLE) {
            return pegel;
        }
        List<Anlagenpegel.Anteil> anteile = new ArrayList<>(pegel.anteile());
        anteile.add(new Anlagenpegel.Anteil("Regelbetrieb", regelbetrieb));
        double summe = Dezibel.summe(pegel.wert(), regelbetrieb);
        return new Quellensumme.Pegel(
                summe, pegel.periode(), anteile, 1 - (1 - pegel.gemessen()) * Dezibel.energie(pegel.wert() - summe));
    }

    /** A stated level holds on every day, unless the case has another for Sundays. */
    private List<Zeitraumpegel> angegebene(Stelle stelle) {
        Anlagenort.Sonntagspegel sonntag = stelle.selten() ? null : angaben.sonntag();
        Optional<Pegelangabe> sonst = (stelle.selten() ? angaben.angegeben(true) : angaben.regelbetrieb())
                .beurteilungspegel()
                .fuer(stelle.zeit());
        Optional<Pegelangabe> sonntags = Optional.ofNullable(sonntag)
                .flatMap(eine -> eine.anlage().beurteilungspegel().fuer(stelle.zeit()));
        ToDoubleFunction<Optional<Pegelangabe>> wert =
                angabe -> angabe.map(Pegelangabe::wert).orElse(Dezibel.STILLE) - vorgaben.messabschlag();
        Zeitraumpegel amSonntag = new Zeitraumpegel(
                sonntags.isPresent() ? SONNTAGS : "", wert.applyAsDouble(sonntags.or(() -> sonst)), true, null, null);
        return stelle.zeit() == Zeit.MITTAG && (sonst.isEmpty() || sonntags.isEmpty())
                ? List.of(amSonntag)
                : List.of(
                        new Zeitraumpegel(
                                sonntags.isPresent() ? WERKTAGS : "", wert.applyAsDouble(sonst), false, null, null),
                        amSonntag);
    }
}
