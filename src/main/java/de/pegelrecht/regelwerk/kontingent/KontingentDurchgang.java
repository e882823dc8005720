package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.kontingent.fakten.ErhoehtesKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Flaechenkontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Gemeindewert;
import de.pegelrecht.regelwerk.kontingent.fakten.Himmelsrichtung;
import de.pegelrecht.regelwerk.kontingent.fakten.Immissionskontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.MitVorhabenspegel;
import de.pegelrecht.schritte.Stellwerk;
import de.pegelrecht.schritte.Voraussetzung;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Turns a run of Immissionsorte around a plan into facts. */
final class KontingentDurchgang implements Durchgang {
    private final KontingentFall fall;
    private final Lageplan lageplan;
    private final Zuschnitt zuschnitt;
    private final List<Record> planfakten;
    private final List<Ort> orte;
    private final Abwandlung abwandlung;
    private final Map<Stelle, List<Ansatz>> jeStelle;

    KontingentDurchgang(KontingentFall fall, Zuschnitt zuschnitt, List<Record> planfakten, int von, int bis) {
        this.fall = fall;
        abwandlung = new Abwandlung.Keine();
        jeStelle = new HashMap<>();
        this.zuschnitt = zuschnitt;
        this.planfakten = planfakten;
        lageplan = new Lageplan(fall);
        orte = IntStream.range(von, bis)
                .mapToObj(nummer ->
                        new Ort(nummer, fall.immissionsorte().get(nummer).immissionsort(), false))
                .toList();
    }

    private KontingentDurchgang(KontingentDurchgang vorlage, List<Ort> orte, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        fall = vorlage.fall;
        lageplan = vorlage.lageplan;
        zuschnitt = vorlage.zuschnitt;
        planfakten = vorlage.planfakten;
        jeStelle = vorlage.jeStelle;
        this.orte = orte;
    }

    @Override
    public Durchgang abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new KontingentDurchgang(this, Ort.unter(welche), neue);
    }

    @Override
    public List<Voraussetzung> voraussetzungen(Sitzung sitzung) {
        return List.of(Voraussetzung.allgemein(Baustein.BETRIEBSFLAECHE));
    }

    @Override
    public Stellwerk stellwerk(Sitzung sitzung) {
        return new Kontingentstellwerk(fall.vorhaben() != null);
    }

    @Override
    public void beschreibe(Sitzung sitzung) {
        planfakten.forEach(sitzung::fuegeEin);
        for (Ort ort : orte) {
            Kontingentort angaben = fall.immissionsorte().get(ort.nummer());
            sitzung.fuegeEin(ort);
            lageplan.richtung(angaben)
                    .ifPresent(grad -> sitzung.fuegeEin(new Himmelsrichtung(
                            ort, grad, lageplan.alleSektoren().stream().anyMatch(sektor -> sektor.grenztAn(grad)))));
            if (!angaben.beurteilungspegel().leer()
                    || !angaben.beurteilungspegelJeTeilflaeche().isEmpty()) {
                sitzung.fuegeEin(new MitVorhabenspegel(ort));
            }
            for (Zeit zeit : Kontingent.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                sitzung.fuegeEin(stelle);
                angaben.gesamtImmissionswert()
                        .pegel(zeit)
                        .ifPresent(wert -> sitzung.fuegeEin(new Gemeindewert(stelle, wert)));
                angaben.vorbelastung()
                        .fuer(zeit)
                        .ifPresent(angabe -> sitzung.fuegeEin(new Vorbelastung(stelle, angabe.wert())));
            }
        }
    }

    @Override
    public void berechne(Sitzung sitzung, Begleitung begleitung) {
        List<Stellenrechnung> rechnungen = new ArrayList<>();
        for (Ort ort : orte) {
            Kontingentort angaben = fall.immissionsorte().get(ort.nummer());
            for (Zeit zeit : Kontingent.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                List<Ansatz> ansaetze = jeStelle.computeIfAbsent(
                        stelle,
                        neu -> zuschnitt.stuecke().stream()
                                .map(stueck -> new Ansatz(lageplan, stueck, angaben, stelle))
                                .toList());
                ansaetze.forEach(ansatz -> ansatz.fakten().forEach(sitzung::fuegeEin));
                rechnungen.add(new Stellenrechnung(sitzung, stelle, angaben, ansaetze, abwandlung));
            }
        }
        // The rules work out each piece's quota; Java only adds them up.
        sitzung.feuere();
        Map<Flaechenkontingent.Schluessel, Flaechenkontingent> kontingente =
                new HashMap<>(sitzung.nach(Immissionskontingent.class, Flaechenkontingent::schluessel));
        kontingente.putAll(sitzung.nach(ErhoehtesKontingent.class, Flaechenkontingent::schluessel));
        for (Stellenrechnung rechnung : rechnungen) {
            if (fall.vorhaben() == null) {
                rechnung.fuerPlan(kontingente);
            } else {
                rechnung.fuerVorhaben(kontingente);
            }
        }
    }
}
