package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.baulaerm.fakten.AmOrtGemessen;
import de.pegelrecht.regelwerk.baulaerm.fakten.Baustelle;
import de.pegelrecht.regelwerk.baulaerm.fakten.Betriebsdauer;
import de.pegelrecht.regelwerk.baulaerm.fakten.EigenerRichtwert;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschinenart;
import de.pegelrecht.regelwerk.baulaerm.fakten.Messabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Ortsabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Tagesspitze;
import de.pegelrecht.regelwerk.baulaerm.fakten.Verdeckt;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Turns a run of Immissionsorte of a building site into facts. */
final class BaulaermDurchgang implements Durchgang {
    private final BaulaermFall fall;
    private final List<Ort> orte = new ArrayList<>();
    private final List<Maschine> maschinen = new ArrayList<>();

    BaulaermDurchgang(BaulaermFall fall, int von, int bis) {
        this.fall = fall;
        for (int nummer = von; nummer < bis; nummer++) {
            BaulaermFall.Baustellenort ort = fall.immissionsorte().get(nummer);
            orte.add(new Ort(nummer, ort.id(), ort.gebiet(), ort.schutzWie(), false));
        }
        for (Maschinenangaben quelle : fall.quellen()) {
            List<Double> werte = quelle.ganzeMesswerte();
            maschinen.add(new Maschine(
                    maschinen.size(),
                    quelle.id(),
                    requireNonNullElse(quelle.art(), Maschinenart.SONSTIGE),
                    quelle.mittelung() == Maschinenangaben.Mittelung.ARITHMETISCH && !werte.isEmpty(),
                    werte.isEmpty() ? 0 : Collections.max(werte) - Collections.min(werte),
                    requireNonNullElse(quelle.tonzuschlag(), 0.0),
                    quelle.lwa() != null,
                    requireNonNullElse(quelle.schirmabstand(), 0.0),
                    requireNonNullElse(quelle.schirmoktave(), 0.0)));
        }
    }

    @Override
    public void beschreibe(Sitzung sitzung) {
        BaulaermFall.Baustellenangaben baustelle =
                requireNonNullElse(fall.baustelle(), new BaulaermFall.Baustellenangaben(null, false, false, false));
        sitzung.fuegeEin(new Baustelle(
                !Boolean.FALSE.equals(baustelle.gewerblich()),
                baustelle.bodenschaetze(),
                baustelle.mildereMittelErfolglos(),
                baustelle.dringlich()));
        orte.forEach(sitzung::fuegeEin);
        for (Maschine maschine : maschinen) {
            Maschinenangaben angaben = fall.quellen().get(maschine.nummer());
            sitzung.fuegeEin(maschine);
            for (Zeit zeit : Baulaerm.ZEITEN) {
                angaben.stunden(zeit)
                        .ifPresent(stunden -> sitzung.fuegeEin(new Betriebsdauer(maschine, zeit, stunden)));
            }
            if (angaben.messabstand() != null) {
                sitzung.fuegeEin(new Messabstand(maschine, angaben.messabstand()));
                orte.forEach(ort -> angaben.abstand()
                        .fuer(ort.id())
                        .ifPresent(meter -> sitzung.fuegeEin(new Ortsabstand(maschine, ort, meter))));
            } else if (!angaben.emission() && angaben.abstand().leer()) {
                sitzung.fuegeEin(new AmOrtGemessen(maschine));
            }
        }
    }

    @Override
    public void berechne(Sitzung sitzung, Begleitung begleitung) {
        BaulaermRechnung rechnung =
                new BaulaermRechnung(new Maschinenpegel(fall.quellen(), sitzung), maschinen, sitzung);
        for (Ort ort : orte) {
            BaulaermFall.Baustellenort angaben = fall.immissionsorte().get(ort.nummer());
            for (Zeit zeit : Baulaerm.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                rechnung.fuegePegelEin(stelle, angaben.pegel());
                angaben.richtwert()
                        .pegel(zeit)
                        .ifPresent(wert -> sitzung.fuegeEin(
                                new EigenerRichtwert(stelle, wert, requireNonNull(angaben.richtwertGrund()))));
            }
            if (angaben.fremdgeraeuschVerdeckt()) {
                sitzung.fuegeEin(new Verdeckt(ort));
            }
            angaben.pegel().spitzenpegel().pegel(Zeit.TAG).ifPresent(wert -> sitzung.fuegeEin(new Tagesspitze(ort)));
        }
    }
}
