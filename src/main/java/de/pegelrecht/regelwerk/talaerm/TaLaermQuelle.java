package de.pegelrecht.regelwerk.talaerm;

import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fall.JeOrt;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.format.Embedded;
import de.pegelrecht.fall.format.SelfChecking;
import de.pegelrecht.regelwerk.pruefung.entwurf.Quellenvoraussetzungen;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.talaerm.fakten.Berichtigung;
import de.pegelrecht.regelwerk.talaerm.fakten.Verkehrsart;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A source under the TA Lärm.
 *
 * @param notsituation the authority has found that it is needed to avert a danger or an emergency
 * @param fremdgeraeusch the extraneous L_Aeq contained in a measured {@code laeq}
 */
public record TaLaermQuelle(
        @Embedded Quelle angaben,
        @Nullable Verkehrsart verkehr,
        @Nullable Boolean tieffrequent,
        boolean notsituation,
        JeOrt<Pegelangabe> fremdgeraeusch)
        implements SelfChecking {
    TaLaermQuelle mit(Quelle andere) {
        return new TaLaermQuelle(andere, verkehr, tieffrequent, notsituation, fremdgeraeusch);
    }

    /** A pass that rests on a measurement takes the measured sound power for granted, not that of the prognosis. */
    List<Voraussetzung> voraussetzungen(@Nullable Berichtigung berichtigung, boolean impulseGemessen) {
        List<Voraussetzung> alle = new ArrayList<>(Quellenvoraussetzungen.betrieb(
                berichtigung == null
                        ? angaben
                        : angaben.mitLeistung(
                                angaben.schallleistung()
                                        .map(pegel -> new Pegelangabe(pegel.wert() + berichtigung.mittel()))
                                        .orElse(null),
                                angaben.lwaMax() == null
                                        ? null
                                        : new Pegelangabe(angaben.lwaMax().wert() + berichtigung.spitze()))));
        if (notsituation) {
            alle.add(0, Voraussetzung.fuer(angaben.id(), Baustein.NUR_IM_NOTFALL));
        }
        alle.addAll(Quellenvoraussetzungen.geraeusch(
                angaben,
                Quellenvoraussetzungen.toene(angaben.id(), Objects.requireNonNullElse(angaben.kt(), 0.0)),
                Quellenvoraussetzungen.impulse(angaben, impulseGemessen)));
        return alle;
    }

    @Override
    public void check(Objections objections) {
        if (verkehr == Verkehrsart.BETRIEBSFREMD && angaben.selten()) {
            objections.add(
                    "selten",
                    "„selten“ gilt nur für Quellen der geprüften Anlage. Streichen Sie es, oder nennen Sie"
                            + " die Tage unter „seltene_ereignisse“ bei „andere_anlagen“.");
        }
        if (!fremdgeraeusch.leer() && angaben.laeq().leer() && angaben.messung().isEmpty()) {
            objections.add("fremdgeraeusch", "„fremdgeraeusch“ wird von „laeq“ abgezogen. Ergänzen Sie „laeq“.");
        }
    }
}
