package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Bescheidwert;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Kurzauswertung;
import de.pegelrecht.messung.auswertung.Messarchiv;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.baulaerm.fakten.AmOrtGemessen;
import de.pegelrecht.regelwerk.baulaerm.fakten.Baustelle;
import de.pegelrecht.regelwerk.baulaerm.fakten.Betriebsdauer;
import de.pegelrecht.regelwerk.baulaerm.fakten.EigenerRichtwert;
import de.pegelrecht.regelwerk.baulaerm.fakten.Laestigkeitsgrenze;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschinenart;
import de.pegelrecht.regelwerk.baulaerm.fakten.Messabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Ortsabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Tagesspitze;
import de.pegelrecht.regelwerk.baulaerm.fakten.Verdeckt;
import de.pegelrecht.regelwerk.baulaerm.fakten.Zeitkorrektur;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Turns a run of Immissionsorte of a building site into facts. */
final class BaulaermFallteil implements Fallteil {
    private final BaulaermFall fall;
    private final List<Ort> orte = new ArrayList<>();
    private final List<Maschine> maschinen = new ArrayList<>();

    private final List<Maschinenangaben> quellen = new ArrayList<>();
    private final Map<Integer, Kurzauswertung> messungen = new HashMap<>();
    private final Messarchiv archiv;
    private final Abwandlung abwandlung;

    BaulaermFallteil(BaulaermFall fall, int von, int bis) {
        this.fall = fall;
        archiv = new Messarchiv();
        abwandlung = new Abwandlung.Keine();
        for (int nummer = von; nummer < bis; nummer++) {
            BaulaermFall.Baustellenort ort = fall.immissionsorte().get(nummer);
            orte.add(new Ort(nummer, ort.id(), ort.gebiet(), ort.schutzWie(), false, ort.nutzung() == Zeit.TAG));
        }
        for (Maschinenangaben angaben : fall.quellen()) {
            Kurzauswertung messung = angaben.messung() == null ? null : new Kurzauswertung(angaben.messung());
            Maschinenangaben quelle = messung == null ? angaben : angaben.mitMesswerten(messung.takte());
            if (messung != null) {
                messungen.put(quellen.size(), messung);
            }
            quellen.add(quelle);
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

    private BaulaermFallteil(BaulaermFallteil vorlage, List<Ort> welche, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        fall = vorlage.fall;
        archiv = vorlage.archiv;
        orte.addAll(welche);
        maschinen.addAll(vorlage.maschinen);
        messungen.putAll(vorlage.messungen);
        vorlage.quellen.forEach(quelle -> quellen.add(quelle.nach(abwandlung)));
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new BaulaermFallteil(this, Ort.unter(welche), neue);
    }

    @Override
    public Massnahmenkatalog massnahmen(Session sitzung) {
        return new Baustellenmassnahmen(quellen, sitzung.massstaebe(Zeitkorrektur.class));
    }

    @Override
    public List<Voraussetzung> voraussetzungen(Session sitzung) {
        double grenze = sitzung.massstaebe(Laestigkeitsgrenze.class).stream()
                .mapToDouble(Laestigkeitsgrenze::hoechstens)
                .min()
                .orElse(Double.MAX_VALUE);
        return quellen.stream()
                .flatMap(quelle -> Maschinenvoraussetzungen.von(quelle, grenze).stream())
                .toList();
    }

    @Override
    public void beschreibe(Session sitzung) {
        abwandlung.wirkeIn(sitzung);
        BaulaermFall.Baustellenangaben baustelle =
                requireNonNullElse(fall.baustelle(), new BaulaermFall.Baustellenangaben(null, false, false, false));
        sitzung.insert(new Baustelle(
                !Boolean.FALSE.equals(baustelle.gewerblich()),
                baustelle.bodenschaetze(),
                baustelle.mildereMittelErfolglos(),
                baustelle.dringlich()));
        for (Ort ort : orte) {
            sitzung.insert(ort);
            Messangaben messung = fall.immissionsorte().get(ort.nummer()).messung();
            if (messung != null) {
                Dauermessung.beschreibe(sitzung, ort, messung, fall.kopf());
            }
        }
        messungen.forEach((nummer, messung) -> messung.beschreibe(sitzung, maschinen.get(nummer)));
        for (Maschine maschine : maschinen) {
            Maschinenangaben angaben = quellen.get(maschine.nummer());
            sitzung.insert(maschine);
            for (Zeit zeit : Baulaerm.ZEITEN) {
                angaben.stunden(zeit).ifPresent(stunden -> sitzung.insert(new Betriebsdauer(maschine, zeit, stunden)));
            }
            if (angaben.messabstand() != null) {
                sitzung.insert(new Messabstand(maschine, angaben.messabstand()));
                orte.forEach(ort -> angaben.abstand()
                        .fuer(ort.id())
                        .ifPresent(meter -> sitzung.insert(new Ortsabstand(maschine, ort, meter))));
            } else if (angaben.amOrtGemessen()) {
                sitzung.insert(new AmOrtGemessen(maschine));
            }
        }
    }

    @Override
    public void berechne(Session sitzung, Rechenprotokoll protokoll) {
        Maschinenpegel pegel = new Maschinenpegel(quellen, hoechstwerte(), sitzung);
        BaulaermRechnung rechnung = new BaulaermRechnung(pegel, maschinen, sitzung, protokoll);
        BaulaermRechnung ohneMaschinen = new BaulaermRechnung(pegel, List.of(), sitzung, protokoll);
        List<Dauermessung> dauermessungen = new ArrayList<>();
        for (Ort ort : orte) {
            BaulaermFall.Baustellenort angaben = fall.immissionsorte().get(ort.nummer());
            Dauermessung messung = angaben.messung() == null
                    ? null
                    : Baustellenmessung.lies(sitzung, ort, angaben.messung(), fall.kopf(), archiv);
            if (messung != null) {
                messung.fuegeEin(stelle -> angaben.pegel());
                dauermessungen.add(messung);
            }
            for (Zeit zeit : Baulaerm.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                if (messung == null || !messung.erledigt(stelle, angaben.pegel())) {
                    (messung == null ? rechnung : ohneMaschinen).fuegePegelEin(stelle, angaben.pegel());
                }
                angaben.richtwert()
                        .pegel(zeit)
                        .or(() -> angaben.richtwert().pegel(stelle.richtwertzeit()))
                        .ifPresent(wert -> sitzung.insert(
                                new EigenerRichtwert(stelle, wert, requireNonNull(angaben.richtwertGrund()))));
            }
            if (angaben.fremdgeraeuschVerdeckt()) {
                sitzung.insert(new Verdeckt(ort));
            }
            angaben.pegel().spitzenpegel().pegel(Zeit.TAG).ifPresent(wert -> sitzung.insert(new Tagesspitze(ort)));
        }
        dauermessungen.forEach(protokoll::schliesseAb);
        maschinen.forEach(maschine ->
                pegel.ungeklaert(maschine, fall.immissionsorte().size() > 1).forEach(sitzung::insert));
        fuegeBescheideEin(sitzung);
    }

    /** A permit has a row wherever the site has one, however its level arrives. */
    private void fuegeBescheideEin(Session sitzung) {
        for (Pruefpunkt punkt : sitzung.all(Pruefpunkt.class)) {
            if (punkt.groesse() == Groesse.BEURTEILUNGSPEGEL && punkt.ort() instanceof Ort ort) {
                Bescheidwert.fuer(
                                punkt.stelle(),
                                fall.immissionsorte().get(ort.nummer()).bescheid())
                        .forEach(sitzung::insert);
            }
        }
    }

    /** By machine. A file whose rows average several Takte has higher peaks than its Takte show. */
    private Map<Integer, Double> hoechstwerte() {
        Map<Integer, Double> werte = new HashMap<>();
        messungen.forEach((nummer, messung) -> werte.put(
                nummer,
                messung.hoechsterWert() - abwandlung.abzug(quellen.get(nummer).id())));
        return werte;
    }
}
