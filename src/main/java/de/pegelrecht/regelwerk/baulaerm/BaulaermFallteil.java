package de.pegelrecht.regelwerk.baulaerm;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Rechenvorgaben;
import de.pegelrecht.messung.auswertung.Dauermessung;
import de.pegelrecht.messung.auswertung.Kurzauswertung;
import de.pegelrecht.messung.auswertung.Messarchiv;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.baulaerm.fakten.AmOrtGemessen;
import de.pegelrecht.regelwerk.baulaerm.fakten.Baustelle;
import de.pegelrecht.regelwerk.baulaerm.fakten.Baustellenprognose;
import de.pegelrecht.regelwerk.baulaerm.fakten.Betriebsdauer;
import de.pegelrecht.regelwerk.baulaerm.fakten.EigenerRichtwert;
import de.pegelrecht.regelwerk.baulaerm.fakten.Laestigkeitsgrenze;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschine;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschinenart;
import de.pegelrecht.regelwerk.baulaerm.fakten.Maschineneinsatz;
import de.pegelrecht.regelwerk.baulaerm.fakten.Messabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.Ortsabstand;
import de.pegelrecht.regelwerk.baulaerm.fakten.PrognoseBedacht;
import de.pegelrecht.regelwerk.baulaerm.fakten.SpitzeUnterMittel;
import de.pegelrecht.regelwerk.baulaerm.fakten.Tagesspitze;
import de.pegelrecht.regelwerk.baulaerm.fakten.Verdeckt;
import de.pegelrecht.regelwerk.pruefung.entwurf.Standortvoraussetzungen;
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
    private final Baustellenwege wege;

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
        wege = new Baustellenwege(fall, quellen);
    }

    private BaulaermFallteil(BaulaermFallteil vorlage, List<Ort> welche, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        fall = vorlage.fall;
        archiv = vorlage.archiv;
        wege = vorlage.wege;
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
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        return new Baustellenmassnahmen(quellen, Zeitkorrekturen.aus(massstaebe));
    }

    @Override
    public List<Voraussetzung> voraussetzungen(FactSnapshot massstaebe) {
        double grenze = massstaebe.sorted(Laestigkeitsgrenze.class).stream()
                .mapToDouble(Laestigkeitsgrenze::hoechstens)
                .min()
                .orElse(Double.MAX_VALUE);
        List<Voraussetzung> alle = new ArrayList<>(Bauphasen.voraussetzungen(fall.bauphasen()));
        Map<Maschine, SpitzeUnterMittel> unterMittel =
                massstaebe.by(SpitzeUnterMittel.class, SpitzeUnterMittel::maschine);
        maschinen.forEach(maschine -> alle.addAll(Maschinenvoraussetzungen.von(
                quellen.get(maschine.nummer()), grenze, !unterMittel.containsKey(maschine))));
        alle.addAll(Standortvoraussetzungen.von(wege.standort(), massstaebe));
        return alle;
    }

    @Override
    public FactList beschreibe() {
        FactList fakten = abwandlung.faktenliste();
        if (fall.nichtBekannt() != null) {
            fall.nichtBekannt().beschreibe(fakten);
        }

        BaulaermFall.Baustellenangaben baustelle =
                requireNonNullElse(fall.baustelle(), new BaulaermFall.Baustellenangaben(null, false, false, false));
        fakten.add(new Baustelle(
                !Boolean.FALSE.equals(baustelle.gewerblich()),
                baustelle.bodenschaetze(),
                baustelle.mildereMittelErfolglos(),
                baustelle.dringlich()));
        for (Ort ort : orte) {
            fakten.add(ort);
            Dauermessung.beschreibe(
                    fakten, ort, fall.immissionsorte().get(ort.nummer()).messung(), fall.kopf());
        }
        if (fall.mitPrognose()) {
            fakten.add(
                    new Baustellenprognose(fall.mitUmfeld(), !fall.bauphasen().isEmpty()));
            maschinen.forEach(maschine -> fakten.add(einsatz(maschine)));
            wege.beschreibe(fakten, orte);
        }
        messungen.forEach((nummer, messung) -> messung.beschreibe(fakten, maschinen.get(nummer)));
        for (Maschine maschine : maschinen) {
            Maschinenangaben angaben = quellen.get(maschine.nummer());
            fakten.add(maschine);
            for (Zeit zeit : Baulaerm.ZEITEN) {
                angaben.stunden(zeit).ifPresent(stunden -> fakten.add(new Betriebsdauer(maschine, zeit, stunden)));
            }
            if (angaben.messabstand() != null) {
                fakten.add(new Messabstand(maschine, angaben.messabstand()));
                orte.forEach(ort -> wege.abstand(angaben, ort)
                        .ifPresent(meter -> fakten.add(new Ortsabstand(maschine, ort, meter))));
            } else if (angaben.amOrtGemessen() && !angaben.jeOrt()) {
                fakten.add(new AmOrtGemessen(maschine));
            }
        }
        return fakten;
    }

    private Maschineneinsatz einsatz(Maschine maschine) {
        Maschinenangaben angaben = quellen.get(maschine.nummer());
        return new Maschineneinsatz(
                maschine,
                angaben.zahl(),
                angaben.abschirmung().alle().anyMatch(db -> db > 0),
                angaben.verortet(),
                angaben.jeOrt(),
                angaben.spitzenleistung().isPresent(),
                !fall.bauphasen().isEmpty() && angaben.phasen().isEmpty());
    }

    @Override
    public FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll) {
        if (massstaebe.has(Baustellenprognose.class) && !massstaebe.has(PrognoseBedacht.class)) {
            throw new RegelnFehlerhaft(
                    "Der Fall nennt Angaben einer Baulärmprognose, die diese Regeln noch nicht kennen, etwa Bauphasen, Koordinaten, „anzahl“ oder „lwa_max“. Exportieren Sie die Regeln neu, und übertragen Sie Ihre Änderungen.");
        }
        FactList fakten = abwandlung.faktenliste();
        Maschinenpegel pegel = new Maschinenpegel(quellen, hoechstwerte(), massstaebe, wege);
        BaulaermRechnung rechnung =
                new BaulaermRechnung(pegel, maschinen, fall.bauphasen(), massstaebe, fakten, protokoll);
        List<Dauermessung> dauermessungen = new ArrayList<>();
        wege.rechne(orte, massstaebe, fakten, protokoll, (ort, suche) -> {
            BaulaermFall.Baustellenort angaben = fall.immissionsorte().get(ort.nummer());
            Optional<Dauermessung> messung = Optional.ofNullable(angaben.messung())
                    .map(eine -> Baustellenmessung.lies(
                            fakten, Rechenvorgaben.aus(massstaebe, fall.kopf()), ort, eine, archiv));
            messung.ifPresent(dauermessungen::add);
            rechnung.rechne(ort, angaben, suche, messung);
            for (Zeit zeit : Baulaerm.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                angaben.richtwert()
                        .pegel(zeit)
                        .or(() -> angaben.richtwert().pegel(stelle.richtwertzeit()))
                        .ifPresent(wert -> fakten.add(
                                new EigenerRichtwert(stelle, wert, requireNonNull(angaben.richtwertGrund()))));
            }
            if (angaben.fremdgeraeuschVerdeckt()) {
                fakten.add(new Verdeckt(ort));
            }
            angaben.pegel().spitzenpegel().pegel(Zeit.TAG).ifPresent(wert -> fakten.add(new Tagesspitze(ort)));
        });
        Bauphasen.ungeklaert(fall.bauphasen()).forEach(fakten::add);
        dauermessungen.forEach(messung -> messung.schliesseAb(protokoll));
        maschinen.forEach(maschine ->
                pegel.ungeklaert(maschine, fall.immissionsorte().size() > 1).forEach(fakten::add));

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
