package de.pegelrecht.regelwerk.anlage;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.AndererZeitraum;
import de.pegelrecht.fakten.GemesseneVorbelastung;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.immission.quellen.Quellensumme;
import de.pegelrecht.immission.zeit.Zeitraster;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the Vorbelastung of a row where it differs from period to period. The row holds the installation's loudest
 * period, so it gets the level that brings that up to the highest total of any period that counts; before a
 * building, at any point.
 */
public record Vorbelastungsrechnung(
        FactList fakten,
        Rechenvorgaben vorgaben,
        Abwandlung abwandlung,
        Anlagenort angaben,
        Stelle stelle,
        @Nullable Gebaeudepegel gebaeude) {

    /** What the case states for a kind of day, after any deduction; {@code sonst} holds where it has nothing for Sundays. */
    public Optional<Double> angegeben(Zeit zeit, boolean sonntag, Optional<Double> sonst) {
        Optional<Double> sonntags = angaben.vorbelastungSonntags().fuer(zeit).map(Pegelangabe::wert);
        // A night touches two days.
        Optional<Double> pegel = zeit == Zeit.NACHT
                ? sonst.map(einer -> Math.max(einer, sonntags.orElse(einer)))
                : sonntag ? sonntags.or(() -> sonst) : sonst;
        return pegel.map(einer -> einer - abschlag());
    }

    /** The same stated level in every period needs no look at them. */
    public List<Zeitraumpegel> zeitraeume(Stellenpegel pegel, boolean verschieden) {
        if (abschlag() > 0) {
            fakten.add(new GemesseneVorbelastung(stelle, abschlag()));
        }
        return verschieden || !angaben.vorbelastungSonntags().leer()
                ? pegel.zeitraeume()
                : List.of(new Zeitraumpegel(0, "", false, null));
    }

    /** The level of sources that count towards the Vorbelastung; in any period, where the own level is a stated one. */
    public ToDoubleFunction<Zeitraumpegel> ausQuellen(Quellensumme fremde, List<Zeitraumpegel> zeitraeume) {
        for (Beitrag beitrag : fremde.beitraege()) {
            if (zeitraeume.stream()
                    .anyMatch(einer -> einer.periode() == null || Quellensumme.laeuft(einer.periode(), beitrag))) {
                beitrag.pfad().luecke(stelle.beurteilungspegel()).ifPresent(fakten::add);
            }
        }
        ToDoubleFunction<Zeitraster.Periode> energie = fremde.energie(vorgaben.messabschlag());
        double hoechste = fremde.perioden().stream().mapToDouble(energie).max().orElse(0);
        if (gebaeude != null && zeitraeume.get(0).periode() != null) {
            return zeitraum -> gebaeude.fremdpegel(stelle, zeitraum);
        }
        return zeitraum ->
                Dezibel.pegel(zeitraum.periode() == null ? hoechste : energie.applyAsDouble(zeitraum.periode()));
    }

    /** {@code relevant} tells whether an own level is high enough for its period to count. */
    public double wirksame(
            List<Zeitraumpegel> zeitraeume,
            ToDoubleFunction<Zeitraumpegel> vor,
            DoublePredicate relevant,
            boolean mitHinweis) {
        double abzug = abwandlung.abzug("", stelle.zeit());
        ToDoubleFunction<Zeitraumpegel> gesamt =
                einer -> Dezibel.bereinigt(Dezibel.summe(einer.wert() - abzug, vor.applyAsDouble(einer)));
        Zeitraumpegel lautester = Collections.max(
                zeitraeume,
                Comparator.<Zeitraumpegel>comparingDouble(einer -> Dezibel.bereinigt(einer.wert()))
                        .thenComparingDouble(gesamt));
        double bisher = gesamt.applyAsDouble(lautester);
        Predicate<Zeitraumpegel> zaehlt = einer -> einer.wert() != Dezibel.STILLE
                && gesamt.applyAsDouble(einer) > bisher
                && relevant.test(einer.wert() - abzug);
        List<Zeitraumpegel> anderswo = gebaeude == null || lautester.periode() == null
                ? List.of()
                : gebaeude.wo(
                        stelle,
                        einer -> einer.wert() != Dezibel.STILLE && relevant.test(einer.wert() - abzug)
                                ? gesamt.applyAsDouble(einer)
                                : Dezibel.STILLE);
        Optional<Zeitraumpegel> anderer = Stream.concat(zeitraeume.stream(), anderswo.stream())
                .filter(zaehlt)
                .max(Comparator.comparingDouble(gesamt));
        if (anderer.isPresent() && mitHinweis) {
            fakten.add(new AndererZeitraum(
                    stelle, anderer.get().name().get(), anderer.get().wert(), vor.applyAsDouble(anderer.get())));
        }
        return Dezibel.bereinigt(
                anderer.map(einer -> Dezibel.differenz(gesamt.applyAsDouble(einer), lautester.wert() - abzug))
                        .orElseGet(() -> vor.applyAsDouble(lautester)));
    }

    private double abschlag() {
        return angaben.vorbelastungGemessen() ? vorgaben.messabschlag() : 0;
    }
}
