package de.pegelrecht.regelwerk.kontingent;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.anlage.Mittelpegel;
import de.pegelrecht.regelwerk.kontingent.fakten.Bedacht;
import de.pegelrecht.regelwerk.kontingent.fakten.Besonderheit;
import de.pegelrecht.regelwerk.kontingent.fakten.Binnenlage;
import de.pegelrecht.regelwerk.kontingent.fakten.ErhoehtesKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Flaechenkontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Gemeindewert;
import de.pegelrecht.regelwerk.kontingent.fakten.Himmelsrichtung;
import de.pegelrecht.regelwerk.kontingent.fakten.Immissionskontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.MitVorhabenspegel;
import de.pegelrecht.regelwerk.kontingent.fakten.OhneKontingent;
import de.pegelrecht.regelwerk.kontingent.fakten.Quellenlage;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.regelwerk.talaerm.TaLaermPegel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Some Immissionsorte around a plan. {@code jeStelle} keeps what a changed case need not work out again. */
record KontingentFallteil(
        KontingentFall fall,
        Zuschnitt zuschnitt,
        List<Record> planfakten,
        List<Ort> orte,
        Abwandlung abwandlung,
        Map<Stelle, List<Flaechenfestsetzung>> jeStelle,
        Quellenzuordnung zuordnung,
        @Nullable TaLaermPegel quellen)
        implements Fallteil {
    static List<Fallteil> fuer(KontingentFall fall) {
        Zuschnitt zuschnitt = Zuschnitt.von(fall);
        List<Record> planfakten = Planfakten.von(fall, zuschnitt);
        Quellenzuordnung zuordnung = Quellenzuordnung.von(fall, zuschnitt);
        List<TaLaermPegel> quellen = fall.quellen().isEmpty() ? List.of() : TaLaermPegel.fuer(fall.anlage());
        return Fallteil.fuerOrte(
                fall.immissionsorte().size(),
                nummer -> new Ort(nummer, fall.immissionsorte().get(nummer).immissionsort(), false),
                orte -> new KontingentFallteil(
                        fall,
                        zuschnitt,
                        planfakten,
                        orte,
                        new Abwandlung.Keine(),
                        new HashMap<>(),
                        zuordnung,
                        quellen.isEmpty() ? null : quellen.get(orte.get(0).nummer() / ORTE_JE_SITZUNG)));
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new KontingentFallteil(
                fall,
                zuschnitt,
                planfakten,
                Ort.unter(welche),
                neue,
                jeStelle,
                zuordnung,
                quellen == null ? null : quellen.abgewandelt(welche, neue));
    }

    @Override
    public List<Voraussetzung> voraussetzungen(FactSnapshot massstaebe) {
        List<Voraussetzung> alle = new ArrayList<>(quellen == null ? List.of() : quellen.voraussetzungen(massstaebe));
        alle.add(Voraussetzung.allgemein(Baustein.NUR_KONTINGENTE));
        alle.add(Voraussetzung.allgemein(Baustein.BETRIEBSFLAECHE));
        return alle;
    }

    @Override
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        return quellen == null ? new Kontingentmassnahmen(fall.vorhaben() != null) : quellen.massnahmen(massstaebe);
    }

    @Override
    public FactList beschreibe() {
        FactList fakten = quellen == null ? new FactList() : quellen.beschreibe();
        planfakten.forEach(fakten::add);
        if (quellen == null) {
            orte.forEach(fakten::add);
        } else {
            quellen.schallquellen().forEach(quelle -> fakten.add(zuordnung.fakt(quelle)));
        }
        for (Ort ort : orte) {
            Kontingentort angaben = fall.immissionsorte().get(ort.nummer());

            fall.um(angaben)
                    .ifPresent(eine -> fakten.add(
                            new Binnenlage(ort, eine.id(), fall.vorhaben() == null && !eine.zaehltFuer(angaben))));
            fall.richtung(angaben)
                    .ifPresent(grad -> fakten.add(new Himmelsrichtung(
                            ort, grad, fall.alleSektoren().stream().anyMatch(sektor -> sektor.grenztAn(grad)))));
            if (!angaben.beurteilungspegel().leer()
                    || !angaben.beurteilungspegelJeTeilflaeche().isEmpty()) {
                fakten.add(new MitVorhabenspegel(ort));
            }
            for (Zeit zeit : Kontingent.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                fakten.add(stelle);
                angaben.gesamtImmissionswert()
                        .pegel(zeit)
                        .or(() -> angaben.gesamtImmissionswert().pegel(stelle.richtwertzeit()))
                        .ifPresent(wert -> fakten.add(new Gemeindewert(stelle, wert)));
                angaben.vorbelastung()
                        .fuer(zeit)
                        .ifPresent(angabe -> fakten.add(new Vorbelastung(stelle, angabe.wert())));
            }
        }
        return fakten;
    }

    @Override
    public FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll) {
        FactList fakten = new FactList();
        verlange(
                massstaebe,
                Binnenlage.class,
                Besonderheit.ORT_IM_PLANGEBIET,
                "einen Immissionsort in einer Teilfläche");
        verlange(massstaebe, OhneKontingent.class, Besonderheit.NUR_EINE_ZEIT, "Kontingente für nur eine Zeit");
        verlange(massstaebe, Quellenlage.class, Besonderheit.PEGEL_AUS_QUELLEN, "die Quellen eines Vorhabens");
        Map<Stelle, Mittelpegel> pegel = quellen == null ? Map.of() : quellen.berechne(massstaebe, fakten, protokoll);
        boolean angabeGilt = Unterstellungen.aus(massstaebe).gilt(Gegenfall.HOEHERE_ANGABE);
        List<Stellenrechnung> rechnungen = new ArrayList<>();
        boolean besonders = Unterstellungen.aus(massstaebe).gilt(Gegenfall.BESONDERES_GEBIET);
        for (Ort ort : orte) {
            Kontingentort angaben = fall.immissionsorte().get(ort.nummer());
            for (Zeit zeit : Kontingent.ZEITEN) {
                Stelle stelle = new Stelle(ort, zeit, false);
                if (!fall.beschraenkt(zeit)) {
                    fakten.add(new Pruefpunkt(stelle, fall.vorhaben() == null ? Groesse.PLANWERT : Groesse.KONTINGENT));
                    continue;
                }
                List<Flaechenfestsetzung> festsetzungen = besonders
                        ? festsetzungen(angaben, stelle, true)
                        : jeStelle.computeIfAbsent(stelle, neu -> festsetzungen(angaben, stelle, false));
                if (zuschnitt.stuecke().stream()
                        .anyMatch(stueck -> unguenstigeresGebiet(stueck.teilflaeche(), angaben, zeit) != null)) {
                    fakten.add(new Ungeklaert(Gegenfall.BESONDERES_GEBIET, stelle, ort.pfad("gebietsname")));
                }
                festsetzungen.forEach(festsetzung -> festsetzung.fakten().forEach(fakten::add));
                rechnungen.add(new Stellenrechnung(fakten, stelle, angaben, festsetzungen, abwandlung));
            }
        }
        // The rules work out each piece's quota; Java only adds them up.
        fakten.later(stand -> {
            Map<Flaechenkontingent.Schluessel, Flaechenkontingent> kontingente =
                    new HashMap<>(stand.by(Immissionskontingent.class, Flaechenkontingent::schluessel));
            kontingente.putAll(stand.by(ErhoehtesKontingent.class, Flaechenkontingent::schluessel));
            for (Stellenrechnung eine : rechnungen) {
                Mittelpegel berechnet = pegel.get(eine.stelle());
                if (fall.vorhaben() == null) {
                    eine.fuerPlan(kontingente);
                } else if (quellen == null) {
                    eine.fuerVorhaben(kontingente);
                } else if (berechnet != null) {
                    eine.fuerQuellen(kontingente, berechnet, zuordnung, angabeGilt);
                }
            }
        });
        return fakten;
    }

    private static void verlange(FactSnapshot stand, Class<? extends Record> anlass, Besonderheit was, String name) {
        if (stand.has(anlass) && !stand.all(Bedacht.class).contains(new Bedacht(was))) {
            throw new RegelnFehlerhaft(
                    "Der Fall nennt " + name
                            + "; das kennen diese Regeln noch nicht. Exportieren Sie die Regeln neu, und übertragen Sie Ihre Änderungen.");
        }
    }

    private List<Flaechenfestsetzung> festsetzungen(Kontingentort ort, Stelle stelle, boolean besonders) {
        return zuschnitt.stuecke().stream()
                .filter(stueck ->
                        fall.vorhaben() != null || stueck.teilflaeche().zaehltFuer(ort))
                .map(stueck -> {
                    String name = besonders ? unguenstigeresGebiet(stueck.teilflaeche(), ort, stelle.zeit()) : null;
                    return new Flaechenfestsetzung(fall, stueck, ort, name == null ? ort.gebietsname() : name, stelle);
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
