package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Bescheidangabe;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.StillImBetrieb;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.zeit.Wochenraster;
import de.pegelrecht.immission.zeit.Zeitraster;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Pegelwahl;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Rates one Immissionsort of an installation. */
public final class Ortsrechnung {
    private static final String WERKTAGS = "Werktage";
    private static final String SONNTAGS = "Sonn- und Feiertage";

    private final FactList fakten;
    private final Ort ort;
    private final Anlagenort angaben;
    private final List<Beitrag> beitraege;
    private final Rechenvorgaben vorgaben;
    private final Quellenreihe ausQuellen;
    private final @Nullable Gebaeudepegel gebaeude;

    /** The times whose regular level does not come from sources. Rare sources add to the stated level then. */
    private final Set<Zeit> ohneRegelquellen = EnumSet.noneOf(Zeit.class);

    /** {@code grundlagen} are the yardsticks and formulas that went into the sources' contributions. */
    public Ortsrechnung(
            Anlagenrechnung rechnung, Ort ort, List<Beitrag> beitraege, Function<Zeit, List<Erklaert>> grundlagen) {
        this.ort = ort;
        fakten = rechnung.fakten();
        vorgaben = rechnung.vorgaben();
        angaben = rechnung.teil().angaben(ort);
        // A log holds all sources.
        this.beitraege = angaben.messung() == null ? beitraege : List.of();
        ausQuellen = new Quellenreihe(rechnung, this.beitraege, grundlagen);
        gebaeude = rechnung.gebaeude().get(ort);
    }

    /** Returns the times at which something is or may be heard. */
    public Map<Stelle, Stellenpegel> rechne(Wochenraster raster, List<Zeit> zeiten, Optional<Dauermessung> messung) {
        Map<Stelle, Stellenpegel> stellen = new LinkedHashMap<>();
        Fremdgeraeuschvergleich fremd = new Fremdgeraeuschvergleich(fakten, angaben);

        Pegelwahl wahl =
                new Pegelwahl(messung, stelle -> angaben.angegeben(stelle.selten()), angaben.bescheid(), fakten);
        wahl.trageMessungEin((reihe, eine) -> {
            stellen.put(reihe.stelle(), new Stellenpegel(List.of(), reihe.zeitraeume()));
            fremd.rechne(reihe.stelle(), eine);
        });
        for (boolean selten : List.of(false, true)) {
            List<Beitrag> quellen = quellen(selten);
            if (selten && angaben.selten() == null && quellen.isEmpty()) {
                continue;
            }
            for (Zeit zeit : zeiten) {
                Stelle stelle = new Stelle(ort, zeit, selten);
                if (wahl.gemessen(stelle)) {
                    continue;
                }
                Quellenreihe hier = gebaeude == null ? ausQuellen : ausQuellen.mit(gebaeude.fuerMittel(stelle));
                Quellensumme summe = new Quellensumme(
                        raster.fuer(selten), zeit, selten, gebaeude == null ? quellen : hier.beitraege());
                Optional<Pegelreihe> reihe = reihe(stelle, hier, summe, quellen.isEmpty());
                reihe.ifPresent(wahl::trageEin);
                nenneStille(summe, zeit);
                if (spitze(stelle, summe, reihe.isPresent()) || reihe.isPresent()) {
                    fakten.addOnce(stelle);
                    // Even sources without a level here tell what kind of noise it is.
                    List<Beitrag> laufende = (quellen.isEmpty()
                                    ? new Quellensumme(raster.fuer(selten), zeit, selten, beitraege)
                                    : summe)
                            .beitraege();
                    fremd.rechne(stelle, summe, laufende);
                    stellen.put(
                            stelle,
                            new Stellenpegel(
                                    laufende, reihe.map(Pegelreihe::zeitraeume).orElseGet(() -> angegebene(stelle))));
                }
            }
        }
        zeiten.forEach(zeit -> angaben.bescheid()
                .pegel(zeit)
                .ifPresent(wert -> fakten.add(new Bescheidangabe(new Stelle(ort, zeit, false), wert))));
        return stellen;
    }

    /** The rating level of regular operation at a point, without a row or peaks; empty where nothing is heard. */
    public Optional<Mittelpegel> nurMittel(Wochenraster wochen, Zeit zeit) {
        Zeitraster raster = wochen.fuer(false);
        List<Beitrag> quellen = quellen(false);
        Quellensumme summe = new Quellensumme(raster, zeit, false, quellen);
        nenneStille(summe, zeit);
        return reihe(new Stelle(ort, zeit, false), ausQuellen, summe, quellen.isEmpty())
                .map(reihe -> new Mittelpegel(reihe, raster, quellen));
    }

    /** Tells whether there is a row for the peak. Before a building it has a point of its own. */
    private boolean spitze(Stelle stelle, Quellensumme summe, boolean hoerbar) {
        if (gebaeude == null) {
            return new Spitzenrechnung(fakten, vorgaben, angaben, ausQuellen).rechne(stelle, summe, hoerbar);
        }
        if (hoerbar) {
            gebaeude.nenne(stelle.beurteilungspegel());
        }
        List<Beitrag> dort = gebaeude.fuerSpitze(stelle);
        Quellensumme spitzen = new Quellensumme(summe.raster(), stelle.zeit(), stelle.selten(), dort);
        if (spitzen.spitzenpegel().isPresent()) {
            gebaeude.nenne(stelle.spitzenpegel());
        }
        return new Spitzenrechnung(fakten, vorgaben, angaben, ausQuellen.mit(dort)).rechne(stelle, spitzen, hoerbar);
    }

    private void nenneStille(Quellensumme summe, Zeit zeit) {
        List<Beitrag> stille = beitraege.stream()
                .filter(beitrag -> beitrag.pfad()
                                .versatz(zeit)
                                .filter(db -> db == Dezibel.STILLE)
                                .isPresent()
                        && beitrag.pfad().quelle().betrieb().stream().anyMatch(fenster -> fenster.von() != null))
                .toList();
        summe.inBetrieb(stille, zeit).forEach(beitrag -> fakten.add(new StillImBetrieb(beitrag.quelle(), zeit)));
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
    private Optional<Pegelreihe> reihe(Stelle stelle, Quellenreihe hier, Quellensumme summe, boolean ohneQuellen) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Optional<Pegelangabe> angabe =
                angaben.angegeben(stelle.selten()).beurteilungspegel().fuer(stelle.zeit());
        List<Beitrag> laufende =
                summe.beitraege().stream().filter(Beitrag::mittelHoerbar).toList();
        if (!Pegelwahl.gerechnet(
                laufende,
                beitrag -> beitrag.laeq().isPresent(),
                angabe.filter(eine -> !eine.keine()).isPresent())) {
            return ausAngabe(stelle, angabe, ohneQuellen);
        }
        List<Luecke> luecken = new ArrayList<>();
        laufende.forEach(beitrag -> beitrag.pfad().luecke(punkt).ifPresent(luecken::add));
        return Optional.of(new Pegelreihe(
                stelle, hier.zeitraeume(punkt, summe, angabe, regelbetrieb(punkt, luecken)), luecken, angabe));
    }

    private Optional<Pegelreihe> ausAngabe(Stelle stelle, Optional<Pegelangabe> angabe, boolean ohneQuellen) {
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
        List<Luecke> luecken = angabe.isEmpty() || werktageFehlen
                ? List.of(Luecke.ohneBeurteilungspegel(stelle.beurteilungspegel(), stelle))
                : List.of();
        return Optional.of(new Pegelreihe(stelle, angegebene(stelle), luecken, angabe));
    }

    /** The stated level to which rare sources add. */
    private double regelbetrieb(Pruefpunkt punkt, List<Luecke> luecken) {
        if (!punkt.selten() || !ohneRegelquellen.contains(punkt.zeit())) {
            return Dezibel.STILLE;
        }
        Optional<Double> pegel = angaben.angegeben(false).beurteilungspegel().pegel(punkt.zeit());
        if (pegel.isEmpty()) {
            luecken.add(Luecke.ohneBeurteilungspegel(punkt, new Stelle(ort, punkt.zeit(), false)));
        }
        return pegel.orElse(Dezibel.STILLE);
    }

    /** A stated level holds on every day, unless the case has another for Sundays. */
    private List<Zeitraumpegel> angegebene(Stelle stelle) {
        Optional<Pegelangabe> sonst = (stelle.selten() ? angaben.angegeben(true) : angaben.regelbetrieb())
                .beurteilungspegel()
                .fuer(stelle.zeit());
        Optional<Pegelangabe> sonntags = Optional.ofNullable(stelle.selten() ? null : angaben.sonntag())
                .flatMap(eine -> eine.anlage().beurteilungspegel().fuer(stelle.zeit()));
        Zeitraumpegel amSonntag =
                angegeben(stelle, sonntags.or(() -> sonst), sonntags.isPresent() ? SONNTAGS : "", true);
        return stelle.zeit() == Zeit.MITTAG && (sonst.isEmpty() || sonntags.isEmpty())
                ? List.of(amSonntag)
                : List.of(angegeben(stelle, sonst, sonntags.isPresent() ? WERKTAGS : "", false), amSonntag);
    }

    private Zeitraumpegel angegeben(Stelle stelle, Optional<Pegelangabe> angabe, String name, boolean sonntag) {
        double wert = angabe.map(Pegelangabe::wert).orElse(Dezibel.STILLE);
        Anlagenpegel pegel = new Anlagenpegel(stelle.beurteilungspegel(), wert, Herkunft.ANGEGEBEN, name, List.of());
        return new Zeitraumpegel(
                wert - vorgaben.messabschlag(),
                name,
                sonntag,
                wert == Dezibel.STILLE ? null : () -> new Zeilenpegel(pegel));
    }
}
