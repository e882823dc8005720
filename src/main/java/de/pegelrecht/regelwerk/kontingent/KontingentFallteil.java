package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.regelwerk.kontingent.fakten.ErhoehtesKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Flaechenkontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Gemeindewert;
import de.pegelrecht.regelwerk.kontingent.fakten.Himmelsrichtung;
import de.pegelrecht.regelwerk.kontingent.fakten.Immissionskontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.MitVorhabenspegel;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Turns a run of Immissionsorte around a plan into facts. */
final class KontingentFallteil implements Fallteil {
    private final KontingentFall fall;
    private final Lageplan lageplan;
    private final Zuschnitt zuschnitt;
    private final List<Record> planfakten;
    private final List<Ort> orte;
    private final Abwandlung abwandlung;
    private final Map<Stelle, List<Flaechenfestsetzung>> jeStelle;

    KontingentFallteil(KontingentFall fall, Zuschnitt zuschnitt, List<Record> planfakten, int von, int bis) {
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

    private KontingentFallteil(KontingentFallteil vorlage, List<Ort> orte, Abwandlung abwandlung) {
        this.abwandlung = abwandlung;
        fall = vorlage.fall;
        lageplan = vorlage.lageplan;
        zuschnitt = vorlage.zuschnitt;
        planfakten = vorlage.planfakten;
        jeStelle = vorlage.jeStelle;
        this.orte = orte;
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new KontingentFallteil(this, Ort.unter(welche), neue);
    }

    @Override
    public List<Voraussetzung> voraussetzungen(Session sitzung) {
        return List.of(Voraussetzung.allgemein(Baustein.BETRIEBSFLAECHE));
    }

    @Override
    public Massnahmenkatalog massnahmen(Session sitzung) {
        return new Kontingentmassnahmen(fall.vorhaben() != null);
    }

    @Override
    public void beschreibe(Session sitzung) {
        planfakten.forEach(sitzung::insert);
        for (Ort ort : orte) {
            Kontingentort angaben = fall.immissionsorte().get(ort.nummer());
            sitzung.insert(ort);
            lageplan.richtung(angaben)
                    .ifPresent(grad -> sitzung.insert(new Himmelsrichtung(
                            ort, grad, lageplan.alleSektoren().stream().anyMatch(sektor -> sektor.grenztAn(grad)))));
            if (!angaben.beurteilungspegel().leer()
                    || !angaben.beurteilungspegelJeTeilflaeche().isEmpty()) {
                sitzung.insert(new MitVorhabenspegel(ort));
            }
            for (Zeit zeit : Kontingent.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                sitzung.insert(stelle);
                angaben.gesamtImmissionswert()
                        .pegel(zeit)
                        .or(() -> angaben.gesamtImmissionswert().pegel(stelle.richtwertzeit()))
                        .ifPresent(wert -> sitzung.insert(new Gemeindewert(stelle, wert)));
                angaben.vorbelastung()
                        .fuer(zeit)
                        .ifPresent(angabe -> sitzung.insert(new Vorbelastung(stelle, angabe.wert())));
            }
        }
    }

    @Override
    public void berechne(Session sitzung, Rechenprotokoll protokoll) {
        List<Stellenrechnung> rechnungen = new ArrayList<>();
        boolean besonders = Unterstellungen.aus(sitzung).gilt(Gegenfall.BESONDERES_GEBIET);
        for (Ort ort : orte) {
            Kontingentort angaben = fall.immissionsorte().get(ort.nummer());
            for (Zeit zeit : Kontingent.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                List<Flaechenfestsetzung> festsetzungen = besonders
                        ? festsetzungen(angaben, stelle, true)
                        : jeStelle.computeIfAbsent(stelle, neu -> festsetzungen(angaben, stelle, false));
                if (zuschnitt.stuecke().stream()
                        .anyMatch(stueck -> unguenstigeresGebiet(stueck.teilflaeche(), angaben, zeit) != null)) {
                    sitzung.insert(new Ungeklaert(Gegenfall.BESONDERES_GEBIET, stelle, ort.pfad("gebietsname")));
                }
                festsetzungen.forEach(festsetzung -> festsetzung.fakten().forEach(sitzung::insert));
                rechnungen.add(new Stellenrechnung(sitzung, stelle, angaben, festsetzungen, abwandlung));
            }
        }
        // The rules work out each piece's quota; Java only adds them up.
        sitzung.fire();
        Map<Flaechenkontingent.Schluessel, Flaechenkontingent> kontingente =
                new HashMap<>(sitzung.byKey(Immissionskontingent.class, Flaechenkontingent::schluessel));
        kontingente.putAll(sitzung.byKey(ErhoehtesKontingent.class, Flaechenkontingent::schluessel));
        for (Stellenrechnung rechnung : rechnungen) {
            if (fall.vorhaben() == null) {
                rechnung.fuerPlan(kontingente);
            } else {
                rechnung.fuerVorhaben(kontingente);
            }
        }
    }

    private List<Flaechenfestsetzung> festsetzungen(Kontingentort ort, Stelle stelle, boolean besonders) {
        return zuschnitt.stuecke().stream()
                .map(stueck -> {
                    String name = besonders ? unguenstigeresGebiet(stueck.teilflaeche(), ort, stelle.zeit()) : null;
                    return new Flaechenfestsetzung(
                            lageplan, stueck, ort, name == null ? ort.gebietsname() : name, stelle);
                })
                .toList();
    }

    /** For a place in no named area: the one whose quota is worst, if worse than the general. A plan suffers from more. */
    private @Nullable String unguenstigeresGebiet(Teilflaeche flaeche, Kontingentort ort, Zeit zeit) {
        Optional<Pegelangabe> allgemein = flaeche.lek().fuer(zeit);
        if (ort.gebietsname() != null || allgemein.isEmpty()) {
            return null;
        }
        int richtung = fall.vorhaben() == null ? 1 : -1;
        double schlechtestes = richtung * allgemein.get().wert();
        String name = null;
        for (Map.Entry<String, Pegeltabelle> gebiet : new TreeMap<>(flaeche.lekJeGebiet()).entrySet()) {
            Optional<Double> wert = gebiet.getValue().fuer(zeit).map(angabe -> richtung * angabe.wert());
            if (wert.isPresent() && wert.get() > schlechtestes) {
                schlechtestes = wert.get();
                name = gebiet.getKey();
            }
        }
        return name;
    }
}
