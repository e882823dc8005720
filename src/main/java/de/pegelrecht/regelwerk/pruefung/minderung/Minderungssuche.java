package de.pegelrecht.regelwerk.pruefung.minderung;

import static java.util.Objects.requireNonNull;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Minderung;
import de.pegelrecht.ergebnis.Teilpegel;
import de.pegelrecht.ergebnis.Urteil;
import de.pegelrecht.ergebnis.Vorschlag;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Finds what ends one row's exceedance. Arithmetic only guesses; the rules decide every step. */
public final class Minderungssuche {
    private static final int QUELLEN_MIT_VORSCHLAG = 3;
    private static final int QUELLEN_VERSUCHT = 8;

    private final EntschiedeneZeile zeile;
    private final Pruefpunkt punkt;
    private final List<Teilpegel> teile;
    private final Massnahmenkatalog katalog;
    private final Aenderungsproben proben;
    private final double schritt;
    private final double pegel;

    public Minderungssuche(
            EntschiedeneZeile zeile, Massnahmenkatalog katalog, Aenderungsproben proben, double schritt) {
        this.zeile = zeile;
        this.katalog = katalog;
        this.proben = proben;
        this.schritt = schritt;
        punkt = zeile.punkt();
        teile = zeile.pruefung().teilpegel();
        pegel = requireNonNull(zeile.pruefung().pegel()).doubleValue();
    }

    public Optional<Minderung> suche() {

        Massnahme gesamt = Massnahme.leiser(
                null, katalog.jeZeit() ? punkt.zeit() : null, schritt, db -> katalog.insgesamt(punkt.zeit(), db));
        OptionalInt stufe = kleinste(gesamt, zeile.eigeneUeberschreitung());
        if (stufe.isEmpty()) {
            return Minderungstext.nichtNurDerPegel(zeile, verzichte());
        }
        double bedarf = Dezibel.bereinigt(stufe.getAsInt() * schritt);
        double luft = proben.ausgang(punkt, gesamt.abwandlung().apply(stufe.getAsInt()))
                .map(Aenderungsproben.Ausgang::luft)
                .filter(db -> db >= 0 && db <= schritt)
                .orElse(0.0);
        List<Vorschlag> vorschlaege = jeQuelle(pegel - bedarf + luft, pegel - bedarf + 2 * schritt);
        if (vorschlaege.isEmpty() && bedarf < zeile.eigeneUeberschreitung() - 2 * schritt) {
            // The rules excuse a part of the level, so the shares do not tell which source matters.
            teile.stream()
                    .limit(QUELLEN_MIT_VORSCHLAG)
                    .forEach(teil -> vorschlaege.addAll(fuer(teil.quelle(), bedarf)));
        }
        if (vorschlaege.isEmpty()
                && punkt.groesse() == Groesse.KONTINGENT
                && bedarf > zeile.eigeneUeberschreitung() + 2 * schritt) {
            // One Teilfläche exceeds its own quota, and its sources need not be the loudest.
            teile.stream()
                    .limit(QUELLEN_VERSUCHT)
                    .filter(teil -> ohneSieBesteht(teil.quelle()))
                    .limit(QUELLEN_MIT_VORSCHLAG)
                    .forEach(teil -> vorschlaege.addAll(fuer(teil.quelle(), bedarf)));
        }
        boolean keineAllein = vorschlaege.isEmpty() && !teile.isEmpty();
        if (vorschlaege.isEmpty() || teile.size() > 1) {
            vorschlag(gesamt, stufe.getAsInt()).ifPresent(vorschlaege::add);
        }
        return Optional.of(Minderungstext.geprueft(
                zeile, bedarf, zusatz(gesamt, stufe.getAsInt()), keineAllein, proben.gross(), vorschlaege));
    }

    /** Where no level is low enough, a row may still go away with a source's use at that time. */
    private List<Vorschlag> verzichte() {
        return teile.stream()
                .limit(QUELLEN_MIT_VORSCHLAG)
                .flatMap(teil -> katalog.massnahmen(punkt, teil.quelle()).stream())
                .filter(massnahme -> massnahme.stufen() == 1
                        && pruefbar(massnahme)
                        && proben.besteht(punkt, massnahme.abwandlung().apply(1)))
                .flatMap(massnahme -> vorschlag(massnahme, 1).stream())
                .toList();
    }

    private boolean pruefbar(Massnahme massnahme) {
        return !proben.gross()
                || !katalog.zeitenWirkenZurueck()
                || massnahme.abwandlung().apply(1) instanceof Abwandlung.Leiser;
    }

    /** What the amount alone would hide: that less may do, or why it is so large. */
    private String zusatz(Massnahme gesamt, int stufe) {
        String text = proben.zusatz(punkt, gesamt.abwandlung().apply(stufe));
        if (punkt.selten()
                && stufe * schritt > Math.ceil(zeile.ueberschreitung())
                && urteil(gesamt, stufe) == Urteil.ERFUELLT) {
            text += Minderungstext.OHNE_ZULASSUNG;
        }
        Urteil davor = stufe > 1 ? urteil(gesamt, stufe - 1) : zeile.urteil();
        if (zeile.urteil() == Urteil.NICHT_ERFUELLT && (davor == Urteil.ERMESSEN || davor == Urteil.OFFEN)) {
            int ab = Stufensuche.kleinste(stufe - 1, 1, eine -> urteil(gesamt, eine) == davor)
                    .orElse(stufe - 1);
            text += davor == Urteil.OFFEN
                    ? Minderungstext.offenAb(ab * schritt)
                    : Minderungstext.ermessenAb(ab * schritt);
        }
        return text;
    }

    private Urteil urteil(Massnahme massnahme, int stufe) {
        return proben.ausgang(punkt, massnahme.abwandlung().apply(stufe))
                .map(Aenderungsproben.Ausgang::urteil)
                .orElse(Urteil.ERFUELLT);
    }

    /** The row is expected to pass at {@code ziel}, and cannot while the other sources reach {@code aussichtslos}. */
    private List<Vorschlag> jeQuelle(double ziel, double aussichtslos) {
        List<Vorschlag> vorschlaege = new ArrayList<>();
        int mitVorschlag = 0;
        for (Teilpegel teil : teile.subList(0, Math.min(teile.size(), QUELLEN_VERSUCHT))) {
            double rest = rest(teil);
            if (rest >= aussichtslos || mitVorschlag == QUELLEN_MIT_VORSCHLAG) {
                continue;
            }
            if (rest >= ziel && teile.size() > QUELLEN_VERSUCHT && !ohneSieBesteht(teil.quelle())) {
                // Among many sources each trial is costly, and the quieter ones would gain still less.
                break;
            }
            double noetig =
                    teil.anteil() == null ? pegel - ziel : teil.pegel().doubleValue() - Dezibel.differenz(ziel, rest);
            mitVorschlag += vorschlaege.addAll(fuer(teil.quelle(), Math.min(noetig, pegel))) ? 1 : 0;
        }
        return vorschlaege;
    }

    private boolean ohneSieBesteht(String quelle) {
        return katalog.massnahmen(punkt, quelle).stream()
                .limit(1)
                .anyMatch(massnahme ->
                        proben.besteht(punkt, massnahme.abwandlung().apply(massnahme.stufen())));
    }

    private List<Vorschlag> fuer(String quelle, double noetig) {
        return katalog.massnahmen(punkt, quelle).parallelStream()
                .filter(this::pruefbar)
                .flatMap(massnahme -> kleinste(massnahme, noetig).stream()
                        .boxed()
                        .flatMap(stufe -> vorschlag(massnahme, stufe).stream()))
                .toList();
    }

    /** The level of all other sources. */
    private double rest(Teilpegel ohne) {
        double[] andere = teile.stream()
                .filter(teil -> !teil.equals(ohne))
                .mapToDouble(teil -> teil.pegel().doubleValue())
                .toArray();
        return ohne.anteil() == null ? Arrays.stream(andere).max().orElse(Dezibel.STILLE) : Dezibel.summe(andere);
    }

    private OptionalInt kleinste(Massnahme massnahme, double noetig) {
        return Stufensuche.kleinste(
                massnahme.stufen(),
                massnahme.schaetzung().applyAsInt(noetig),
                stufe -> proben.besteht(punkt, massnahme.abwandlung().apply(stufe)));
    }

    private Optional<Vorschlag> vorschlag(Massnahme massnahme, int stufe) {
        Abwandlung abwandlung = massnahme.abwandlung().apply(stufe);
        Aenderungsproben.Wirkung wirkung = proben.wirkung(punkt.ort(), abwandlung);
        Optional<Urteil> urteil = proben.ausgang(punkt, abwandlung).map(Aenderungsproben.Ausgang::urteil);
        return wirkung == Aenderungsproben.Wirkung.SCHADET
                ? Optional.empty()
                : Optional.of(new Vorschlag(
                        massnahme.quelle(),
                        massnahme.text().apply(stufe)
                                + proben.zusatz(punkt, abwandlung)
                                + Minderungstext.folge(urteil, wirkung),
                        urteil.orElse(Urteil.ERFUELLT)));
    }
}
