package de.pegelrecht.immission;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Betriebspegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Fremdgeraeusch;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Kurzspitze;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.OhneSpitzenpegel;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Rechenvorschrift;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Spitzenuntergrenze;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.messung.Dauermessung;
import de.pegelrecht.text.Deutsch;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Inserts the rows and levels of one Immissionsort, from its sources or from what the case states for it. */
public final class Ortsrechnung {
    private final Sitzung sitzung;
    private final Ort ort;
    private final Anlagenort angaben;
    private final List<Beitrag> beitraege;
    private final Begleitung begleitung;
    private final Function<Zeit, List<Erklaert>> grundlagen;

    /** The times whose regular level does not come from sources. Rare sources add to the stated level then. */
    private final Set<Zeit> ohneRegelquellen = EnumSet.noneOf(Zeit.class);

    /** {@code grundlagen} are the yardsticks and formulas that went into the sources' contributions. */
    public Ortsrechnung(
            Sitzung sitzung,
            Ort ort,
            Anlagenort angaben,
            List<Beitrag> beitraege,
            Function<Zeit, List<Erklaert>> grundlagen,
            Begleitung begleitung) {
        this.begleitung = begleitung;
        this.sitzung = sitzung;
        this.ort = ort;
        this.angaben = angaben;
        // A log holds all sources.
        this.beitraege = angaben.messung() == null ? beitraege : List.of();
        this.grundlagen = grundlagen;
    }

    /** Returns the times at which something is or may be heard, each with the sources that run then. */
    public Map<Stelle, List<Beitrag>> fuegeEin(
            Zeitraster regelwoche, Zeitraster selteneWoche, List<Zeit> zeiten, Optional<Dauermessung> messung) {
        Map<Stelle, List<Beitrag>> stellen = new LinkedHashMap<>();
        messung.ifPresent(eine -> eine.fuegeEin(stelle -> angaben.angegeben(stelle.selten()))
                .forEach(stelle -> {
                    stellen.put(stelle, List.of());
                    fremdgeraeusch(stelle, eine);
                }));
        for (boolean selten : List.of(false, true)) {
            Zeitraster raster = selten ? selteneWoche : regelwoche;
            Ortspegel eigene = selten ? angaben.selten() : angaben.regelbetrieb();
            List<Beitrag> quellen = quellen(selten, eigene);
            if (eigene == null && quellen.isEmpty()) {
                continue;
            }
            for (Zeit zeit : zeiten) {
                Stelle stelle = new Stelle(ort, zeit, selten);
                Ortspegel angegeben = angaben.angegeben(selten);
                if (messung.isPresent() && messung.get().erledigt(stelle, angegeben)) {
                    continue;
                }
                Quellensumme summe = new Quellensumme(raster, zeit, selten, quellen);
                boolean mittel = beurteilungspegel(stelle, summe, angegeben, quellen.isEmpty());
                boolean spitze = spitzenpegel(stelle, summe, angegeben.spitzenpegel(), mittel);
                if (mittel || spitze) {
                    sitzung.fuegeEin(stelle);
                    // Even sources without a level here tell what kind of noise it is.
                    List<Beitrag> laufende =
                            (quellen.isEmpty() ? new Quellensumme(raster, zeit, selten, beitraege) : summe).beitraege();
                    fremdgeraeusch(stelle, summe, laufende);
                    stellen.put(stelle, laufende);
                }
            }
        }
        return stellen;
    }

    /** The sources count unless they say nothing about this place while it has levels of its own. */
    private List<Beitrag> quellen(boolean selten, @Nullable Ortspegel eigene) {
        List<Beitrag> passende = beitraege.stream()
                .filter(beitrag -> beitrag.quelle().selten() == selten)
                .toList();
        boolean stumm = passende.stream()
                .allMatch(
                        beitrag -> beitrag.laeq().isEmpty() && beitrag.spitze().isEmpty());
        if (stumm && eigene != null && !eigene.beurteilungspegel().leer()) {
            return List.of();
        }
        return selten
                        && (passende.isEmpty()
                                || quellen(false, angaben.regelbetrieb()).isEmpty())
                ? passende
                : beitraege;
    }

    private boolean beurteilungspegel(Stelle stelle, Quellensumme summe, Ortspegel eigene, boolean ohneQuellen) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Optional<Pegelangabe> angabe = eigene.beurteilungspegel().fuer(stelle.zeit());
        List<Beitrag> laufende =
                summe.beitraege().stream().filter(Beitrag::mittelHoerbar).toList();
        boolean nurAngabe = angabe.filter(eine -> !eine.keine()).isPresent()
                && laufende.stream().allMatch(beitrag -> beitrag.laeq().isEmpty());
        if (!laufende.isEmpty() && !nurAngabe) {
            summe.beurteilungspegel().ifPresent(pegel -> {
                Quellensumme.Pegel ganz = mitRegelbetrieb(punkt, pegel);
                berechnet(punkt, ganz, laufende, angabe);
                begleitung
                        .akte()
                        .ifPresent(akte ->
                                akte.nimm(Tagesgang.nachweis(punkt, summe.raster(), pegel.periode(), beitraege)));
                rechneNach(punkt, summe, pegel, angabe.filter(eine -> ganz.equals(pegel)));
            });
            laufende.forEach(beitrag -> beitrag.pfad().luecke(punkt).ifPresent(sitzung::fuegeEin));
        } else if (angabe.map(Pegelangabe::keine).orElse(!ohneQuellen)) {
            return false;
        } else {
            if (!stelle.selten()) {
                ohneRegelquellen.add(stelle.zeit());
            }
            sitzung.fuegeEin(
                    angabe.isPresent()
                            ? Anlagenpegel.angegeben(punkt, angabe.get().wert())
                            : Luecke.ohneBeurteilungspegel(punkt, stelle));
        }
        sitzung.fuegeEin(punkt);
        return true;
    }

    private Quellensumme.Pegel mitRegelbetrieb(Pruefpunkt punkt, Quellensumme.Pegel pegel) {
        if (!punkt.selten() || !ohneRegelquellen.contains(punkt.zeit())) {
            return pegel;
        }
        Optional<Double> regelbetrieb =
                angaben.regelbetrieb().beurteilungspegel().pegel(punkt.zeit());
        if (regelbetrieb.isEmpty()) {
            sitzung.fuegeEin(Luecke.ohneBeurteilungspegel(punkt, new Stelle(ort, punkt.zeit(), false)));
            return pegel;
        }
        List<Anlagenpegel.Anteil> anteile = new ArrayList<>(pegel.anteile());
        anteile.add(new Anlagenpegel.Anteil("Regelbetrieb", regelbetrieb.get()));
        return new Quellensumme.Pegel(Dezibel.summe(pegel.wert(), regelbetrieb.get()), pegel.periode(), anteile);
    }

    private void untergrenze(Pruefpunkt punkt, List<Beitrag> beitraege) {
        Map<Schallquelle, Double> gemessen = sitzung.alle(Kurzspitze.class).stream()
                .filter(spitze -> spitze.ort().equals(punkt.ort().id()))
                .collect(Collectors.toMap(Kurzspitze::quelle, Kurzspitze::wert, Math::max));
        ToDoubleFunction<Beitrag> mindestens = beitrag ->
                Math.max(beitrag.spitzeMindestens(), gemessen.getOrDefault(beitrag.quelle(), Dezibel.STILLE));
        beitraege.stream()
                .filter(beitrag -> beitrag.spitze().orElse(Dezibel.STILLE) < mindestens.applyAsDouble(beitrag))
                .max(Comparator.comparingDouble(mindestens))
                .ifPresent(lauteste -> sitzung.fuegeEin(
                        new Spitzenuntergrenze(punkt, lauteste.quelle(), mindestens.applyAsDouble(lauteste))));
    }

    private boolean spitzenpegel(Stelle stelle, Quellensumme summe, Pegeltabelle eigene, boolean hoerbar) {
        Pruefpunkt punkt = stelle.spitzenpegel();
        Optional<Pegelangabe> angabe = eigene.fuer(stelle.zeit());
        Optional<Double> angegeben = eigene.pegel(stelle.zeit());
        List<Beitrag> ohne = summe.beitraege().stream()
                .filter(beitrag -> beitrag.spitze().isEmpty())
                .toList();
        // A higher stated peak may stem from a source that has none of its own.
        Optional<Quellensumme.Pegel> berechnet = summe.spitzenpegel()
                .filter(pegel -> ohne.isEmpty() || angegeben.orElse(Dezibel.STILLE) <= pegel.wert());
        if (berechnet.isPresent()) {
            berechnet(punkt, berechnet.get(), summe.beitraege(), angabe);
            rechneNach(punkt, summe, berechnet.get(), angabe);
        } else {
            angegeben.ifPresent(wert -> sitzung.fuegeEin(Anlagenpegel.angegeben(punkt, wert)));
        }
        if (angabe.isEmpty()
                && (!ohne.isEmpty() || (hoerbar && summe.beitraege().isEmpty()))) {
            sitzung.fuegeEin(new OhneSpitzenpegel(
                    stelle,
                    ohne.stream()
                            .map(beitrag -> Deutsch.zitat(beitrag.quelle().id()))
                            .toList()));
        }
        untergrenze(punkt, summe.beitraege());
        List<Luecke> luecken = ohne.stream()
                .filter(beitrag -> angegeben.isEmpty())
                .flatMap(beitrag -> beitrag.pfad().spitzenluecke(punkt).stream())
                .toList();
        luecken.forEach(sitzung::fuegeEin);
        boolean zeile = berechnet.isPresent() || angegeben.isPresent() || !luecken.isEmpty();
        if (zeile) {
            sitzung.fuegeEin(punkt);
        }
        return zeile;
    }

    private void berechnet(
            Pruefpunkt punkt, Quellensumme.Pegel pegel, List<Beitrag> quellen, Optional<Pegelangabe> angabe) {
        boolean mittel = punkt.groesse() == Groesse.BEURTEILUNGSPEGEL;
        List<Object> alle = new ArrayList<>(mittel ? pegel.periode().grundlagen() : List.of());
        for (Erklaert grundlage : grundlagen.apply(punkt.zeit())) {
            if (grundlage instanceof Rechenvorschrift vorschrift ? vorschrift.groesse() == punkt.groesse() : mittel) {
                alle.add(grundlage);
            }
        }
        Herkunft herkunft = quellen.stream()
                .map(beitrag -> beitrag.pfad().herkunft())
                .max(Comparator.naturalOrder())
                .orElse(Herkunft.QUELLENPEGEL);
        sitzung.fuegeEin(
                new Anlagenpegel(punkt, pegel.wert(), herkunft, pegel.periode().text(), pegel.anteile()), alle);
        angabe.ifPresent(eine -> sitzung.fuegeEin(new AngegebenerPegel(punkt, eine.wert())));
    }

    private void rechneNach(
            Pruefpunkt punkt, Quellensumme summe, Quellensumme.Pegel pegel, Optional<Pegelangabe> angabe) {
        if (angabe.filter(eine -> !eine.keine()).isPresent()) {
            Nachrechnungen.von(punkt, summe.raster(), summe.beitraege(), pegel).forEach(sitzung::fuegeEin);
        }
    }

    private void fremdgeraeusch(Stelle stelle, Dauermessung messung) {
        Messangaben zuschlaege = requireNonNull(angaben.messung());
        boolean auffaellig = zuschlaege.mitTakten()
                || requireNonNullElse(zuschlaege.ki(), 0.0) > 0
                || requireNonNullElse(zuschlaege.kt(), 0.0) > 0;
        angaben.fremdgeraeuschL95()
                .pegel(stelle.zeit())
                .ifPresent(l95 -> messung.betriebspegel(stelle)
                        .filter(pegel -> !zuschlaege.mitTakten())
                        .ifPresent(pegel -> {
                            sitzung.fuegeEin(new Fremdgeraeusch(stelle, l95, Antwort.von(auffaellig)));
                            sitzung.fuegeEin(
                                    new Betriebspegel(stelle, pegel, pegel + requireNonNullElse(zuschlaege.ki(), 0.0)));
                        }));
    }

    private void fremdgeraeusch(Stelle stelle, Quellensumme summe, List<Beitrag> laufende) {
        Optional<Double> l95 = angaben.fremdgeraeuschL95().pegel(stelle.zeit());
        if (l95.isEmpty()) {
            return;
        }
        double ki = requireNonNullElse(angaben.ki(), 0.0);
        boolean auffaellig = ki > 0
                || requireNonNullElse(angaben.kt(), 0.0) > 0
                || laufende.stream().anyMatch(beitrag -> beitrag.ki() > 0 || beitrag.kt() > 0);
        if (summe.beurteilungspegel().isPresent()) {
            sitzung.fuegeEin(new Fremdgeraeusch(stelle, l95.get(), Antwort.von(auffaellig)));
            sitzung.fuegeEin(
                    new Betriebspegel(stelle, summe.betriebspegel(beitrag -> 0), summe.betriebspegel(Beitrag::ki)));
        } else if (!stelle.selten()) {
            boolean bekannt = auffaellig || (angaben.ki() != null && angaben.kt() != null);
            sitzung.fuegeEin(
                    new Fremdgeraeusch(stelle, l95.get(), bekannt ? Antwort.von(auffaellig) : Antwort.UNBEKANNT));
            angaben.laeq()
                    .pegel(stelle.zeit())
                    .ifPresent(laeq -> sitzung.fuegeEin(new Betriebspegel(stelle, laeq, laeq + ki)));
        }
    }
}
