package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fakten.sammlung.Faktenstand;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Rechenvorgaben;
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
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Some Immissionsorte of a building site. */
final class BaulaermFallteil implements Fallteil {
    private final BaulaermFall fall;
    private final List<Ort> orte;
    private final List<Maschine> maschinen = new ArrayList<>();

    private final List<Maschinenangaben> quellen = new ArrayList<>();
    private final Map<Integer, Kurzauswertung> messungen = new HashMap<>();
    private final Messarchiv archiv;
    private final Abwandlung abwandlung;

    BaulaermFallteil(BaulaermFall fall, List<Ort> orte) {
        this.fall = fall;
        this.orte = orte;
        archiv = new Messarchiv();
        abwandlung = new Abwandlung.Keine();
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
        orte = welche;
        maschinen.addAll(vorlage.maschinen);
        messungen.putAll(vorlage.messungen);
        vorlage.quellen.forEach(quelle -> quellen.add(quelle.nach(abwandlung)));
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new BaulaermFallteil(this, Ort.unter(welche), neue);
    }

    @Override
    public Massnahmenkatalog massnahmen(Faktenstand massstaebe) {
        return new Baustellenmassnahmen(quellen, Zeitkorrekturen.aus(massstaebe));
    }

    @Override
    public List<Voraussetzung> voraussetzungen(Faktenstand massstaebe) {
        double grenze = massstaebe.geordnet(Laestigkeitsgrenze.class).stream()
                .mapToDouble(Laestigkeitsgrenze::hoechstens)
                .min()
                .orElse(Double.MAX_VALUE);
        return quellen.stream()
                .flatMap(quelle -> Maschinenvoraussetzungen.von(quelle, grenze).stream())
                .toList();
    }

    @Override
    public Faktenliste beschreibe() {
        Faktenliste fakten = abwandlung.faktenliste();

        BaulaermFall.Baustellenangaben baustelle =
                requireNonNullElse(fall.baustelle(), new BaulaermFall.Baustellenangaben(null, false, false, false));
        fakten.nimm(new Baustelle(
                !Boolean.FALSE.equals(baustelle.gewerblich()),
                baustelle.bodenschaetze(),
                baustelle.mildereMittelErfolglos(),
                baustelle.dringlich()));
        for (Ort ort : orte) {
            fakten.nimm(ort);
            Dauermessung.beschreibe(
                    fakten, ort, fall.immissionsorte().get(ort.nummer()).messung(), fall.kopf());
        }
        messungen.forEach((nummer, messung) -> messung.beschreibe(fakten, maschinen.get(nummer)));
        for (Maschine maschine : maschinen) {
            Maschinenangaben angaben = quellen.get(maschine.nummer());
            fakten.nimm(maschine);
            for (Zeit zeit : Baulaerm.ZEITEN) {
                angaben.stunden(zeit).ifPresent(stunden -> fakten.nimm(new Betriebsdauer(maschine, zeit, stunden)));
            }
            if (angaben.messabstand() != null) {
                fakten.nimm(new Messabstand(maschine, angaben.messabstand()));
                orte.forEach(ort -> angaben.abstand()
                        .fuer(ort.id())
                        .ifPresent(meter -> fakten.nimm(new Ortsabstand(maschine, ort, meter))));
            } else if (angaben.amOrtGemessen()) {
                fakten.nimm(new AmOrtGemessen(maschine));
            }
        }
        return fakten;
    }

    @Override
    public Faktenliste berechne(Faktenstand massstaebe, Rechenprotokoll protokoll) {
        Faktenliste fakten = abwandlung.faktenliste();
        Maschinenpegel pegel = new Maschinenpegel(quellen, hoechstwerte(), massstaebe);
        BaulaermRechnung rechnung = new BaulaermRechnung(pegel, maschinen, massstaebe, fakten, protokoll);
        List<Dauermessung> dauermessungen = new ArrayList<>();
        for (Ort ort : orte) {
            BaulaermFall.Baustellenort angaben = fall.immissionsorte().get(ort.nummer());
            Optional<Dauermessung> messung = Optional.ofNullable(angaben.messung())
                    .map(eine -> Baustellenmessung.lies(
                            fakten, Rechenvorgaben.aus(massstaebe, fall.kopf()), ort, eine, archiv));
            messung.ifPresent(dauermessungen::add);
            rechnung.rechne(ort, angaben, messung);
            for (Zeit zeit : Baulaerm.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                angaben.richtwert()
                        .pegel(zeit)
                        .or(() -> angaben.richtwert().pegel(stelle.richtwertzeit()))
                        .ifPresent(wert -> fakten.nimm(
                                new EigenerRichtwert(stelle, wert, requireNonNull(angaben.richtwertGrund()))));
            }
            if (angaben.fremdgeraeuschVerdeckt()) {
                fakten.nimm(new Verdeckt(ort));
            }
            angaben.pegel().spitzenpegel().pegel(Zeit.TAG).ifPresent(wert -> fakten.nimm(new Tagesspitze(ort)));
        }
        dauermessungen.forEach(messung -> messung.schliesseAb(protokoll));
        maschinen.forEach(maschine ->
                pegel.ungeklaert(maschine, fall.immissionsorte().size() > 1).forEach(fakten::nimm));

        return fakten;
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
