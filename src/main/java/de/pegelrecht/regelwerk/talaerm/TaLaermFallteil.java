package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.NeueAngabe;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Bauteil;
import de.pegelrecht.fall.Huellflaeche;
import de.pegelrecht.fall.Katalogansatz;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Pegelfeld;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.input.binding.FindingReader;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.anlage.Anlagenfeld;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.anlage.Anlagenteil;
import de.pegelrecht.regelwerk.anlage.Stellenpegel;
import de.pegelrecht.regelwerk.anlage.Wissensluecken;
import de.pegelrecht.regelwerk.pruefung.entwurf.Standortvoraussetzungen;
import de.pegelrecht.regelwerk.pruefung.entwurf.Voraussetzung;
import de.pegelrecht.regelwerk.pruefung.geraet.Geraet;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import de.pegelrecht.regelwerk.pruefung.minderung.Quellenmassnahmen;
import de.pegelrecht.regelwerk.talaerm.fakten.Anlage;
import de.pegelrecht.regelwerk.talaerm.fakten.Anlagenart;
import de.pegelrecht.regelwerk.talaerm.fakten.Belastung;
import de.pegelrecht.regelwerk.talaerm.fakten.Berichtigung;
import de.pegelrecht.regelwerk.talaerm.fakten.Betreiberpegel;
import de.pegelrecht.regelwerk.talaerm.fakten.Fahrzeuggeraeusch;
import de.pegelrecht.regelwerk.talaerm.fakten.Kaliber;
import de.pegelrecht.regelwerk.talaerm.fakten.Katalogzuschlag;
import de.pegelrecht.regelwerk.talaerm.fakten.Leistungsmessung;
import de.pegelrecht.regelwerk.talaerm.fakten.MehrTageZumutbar;
import de.pegelrecht.regelwerk.talaerm.fakten.Nachtbeginn;
import de.pegelrecht.regelwerk.talaerm.fakten.Notquelle;
import de.pegelrecht.regelwerk.talaerm.fakten.Oktavbauteil;
import de.pegelrecht.regelwerk.talaerm.fakten.Ruhezeit;
import de.pegelrecht.regelwerk.talaerm.fakten.Ruhezeitenzuschlag;
import de.pegelrecht.regelwerk.talaerm.fakten.Sanierung;
import de.pegelrecht.regelwerk.talaerm.fakten.Sonderfall;
import de.pegelrecht.regelwerk.talaerm.fakten.Spektrum;
import de.pegelrecht.regelwerk.talaerm.fakten.TieffrequenteQuelle;
import de.pegelrecht.regelwerk.talaerm.fakten.Tieffrequenzpruefung;
import de.pegelrecht.regelwerk.talaerm.fakten.Zurechnung;
import de.pegelrecht.regelwerk.talaerm.fakten.Zuschlagsverzicht;
import de.pegelrecht.regelwerk.talaerm.fakten.Zwischenwert;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Some Immissionsorte of a TA Lärm case. */
record TaLaermFallteil(TaLaermFall fall, Anlagenteil teil, List<Ersatzwerte> ersatzwerte)
        implements Fallteil, Kartierbar.Kartenteil {
    static List<Fallteil> fuer(TaLaermFall fall) {
        List<Ersatzwerte> ersatzwerte = Ersatzwerte.von(fall.ersatzmessungen());
        return Anlagenteil.fallteile(
                fall, (quellen, orte) -> quellen, teil -> new TaLaermFallteil(fall, teil, ersatzwerte));
    }

    @Override
    public Fallteil abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        List<Ort> orte = Ort.unter(welche);
        if (neue instanceof Abwandlung.Entfernt entfernt) {
            // The traced ways do not hold for another distance, so this part starts afresh.
            TaLaermFall anderer = new Geraetefall(fall).mitAbstand(orte.get(0), entfernt.meter());
            return new TaLaermFallteil(
                    anderer, Anlagenteil.fuerZelle(anderer, orte.get(0), (alle, dort) -> alle), ersatzwerte);
        }
        return new TaLaermFallteil(fall, teil.abgewandelt(orte, neue), ersatzwerte);
    }

    @Override
    public Optional<Geraet> geraet() {
        return new Geraetefall(fall).geraet(teil.orte());
    }

    @Override
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        List<Zeitspanne> ruhezeiten = massstaebe.sorted(Ruhezeit.class).stream()
                .flatMap(ruhezeit -> ruhezeit.uhrzeiten().an(ruhezeit.tage()).stream())
                .toList();
        Set<Gegenstand> mitZuschlag = Set.copyOf(
                massstaebe.by(Ruhezeitenzuschlag.class, Ruhezeitenzuschlag::ort).keySet());
        return new Quellenmassnahmen(
                teil.plaene(),
                teil.parkplaetze(),
                massstaebe.sorted(Beurteilungszeit.class),
                ort -> mitZuschlag.contains(ort) ? ruhezeiten : List.of(),
                false);
    }

    @Override
    public List<Voraussetzung> voraussetzungen(FactSnapshot massstaebe) {
        Map<Integer, Zurechnung> zurechnungen =
                massstaebe.by(Zurechnung.class, eine -> eine.quelle().nummer());
        Map<Schallquelle, Berichtigung> berichtigungen = massstaebe.by(Berichtigung.class, Berichtigung::quelle);
        List<Voraussetzung> alle = new ArrayList<>();
        for (Schallquelle quelle : teil.schallquellen()) {
            Zurechnung zurechnung = zurechnungen.get(quelle.nummer());
            if (zurechnung == null || zurechnung.zu() == Belastung.ZUSATZ) {
                alle.addAll(fall.quellen()
                        .get(quelle.nummer())
                        .voraussetzungen(
                                berichtigungen.get(quelle),
                                ersatzwerte.stream()
                                        .anyMatch(werte -> werte.umfasst(quelle.id())
                                                && werte.lafteq().isPresent())));
            }
        }
        if (!massstaebe.has(Tieffrequenzpruefung.class)) {
            alle.add(Voraussetzung.allgemein(Baustein.NICHT_TIEFFREQUENT));
        }
        alle.addAll(Standortvoraussetzungen.von(fall.standort(), massstaebe));
        return alle;
    }

    @Override
    public FactList beschreibe() {
        FactList fakten = teil.beschreibe();
        beschreibeAnlage(fakten);
        beschreibeUnbekanntes(fakten);
        ersatzwerte.forEach(werte -> werte.beschreibe(fakten));
        if (fall.nachtbeginn() != null) {
            fakten.add(new Nachtbeginn(fall.nachtbeginn()));
        }
        for (Schallquelle quelle : teil.schallquellen()) {
            TaLaermQuelle angaben = fall.quellen().get(quelle.nummer());
            if (angaben.verkehr() != null) {
                fakten.add(new Fahrzeuggeraeusch(quelle, angaben.verkehr()));
            }
            if (angaben.angaben().ansatz().filter(Katalogansatz::gibtKi).isPresent()) {
                fakten.add(new Katalogzuschlag(quelle));
            }
            if (angaben.notsituation()) {
                fakten.add(new Notquelle(quelle));
            }
            angaben.angaben().differenzCzuA().ifPresent(db -> fakten.add(new Spektrum(quelle, db)));
            Huellflaeche huelle = angaben.angaben().leistungsangaben().lwaMessung();
            if (huelle != null) {
                fakten.addOnce(new NeueAngabe("lwa_messung"));
                fakten.add(new Leistungsmessung(
                        quelle, huelle.pegel().size(), huelle.mittel(), huelle.flaeche(), huelle.schallleistung()));
            }
            Bauteil bauteil = angaben.angaben().bauteil();
            if (bauteil != null && bauteil.inOktaven()) {
                fakten.addOnce(new NeueAngabe("innenpegel_oktav"));
                fakten.add(new Oktavbauteil(quelle));
            } else if (bauteil != null && !bauteil.offen() && angaben.tieffrequent() == null) {
                fakten.add(
                        new Ungeklaert(Gegenfall.TIEFFREQUENTER_INNENPEGEL, quelle.id(), quelle.pfad("tieffrequent")));
            }
            if (Boolean.TRUE.equals(angaben.tieffrequent())) {
                fakten.add(new TieffrequenteQuelle(quelle));
            }
        }
        for (Ort ort : teil.orte()) {
            if (fall.immissionsorte().get(ort.nummer()).ohneRuhezeitenzuschlag()) {
                fakten.add(new Zuschlagsverzicht(ort));
            }
        }
        return fakten;
    }

    @Override
    public FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll) {
        FactList fakten = teil.abwandlung().faktenliste();
        Anlagenrechnung anlage = Anlagenrechnung.von(teil, massstaebe, fakten, protokoll);
        TaLaermRechnung rechnung = new TaLaermRechnung(fall, anlage, ersatzwerte);
        Tieffrequenzrechnung tieffrequenz = new Tieffrequenzrechnung(anlage, ersatzwerte);
        anlage.rechne(
                Map.of(),
                rechnung,
                (ort, pfade) -> {
                    TaLaermOrt angaben = fall.immissionsorte().get(ort.nummer());
                    Map<Stelle, Stellenpegel> stellen = rechnung.rechne(ort, angaben, pfade);
                    stellen.keySet().forEach(stelle -> beschreibeStelle(fakten, stelle, angaben));
                    tieffrequenz.rechne(ort, angaben, stellen);
                },
                (ort, verkehr) -> {
                    TaLaermOrt hier = fall.immissionsorte().get(ort.nummer());
                    requireNonNullElse(hier.verkehr(), TaLaermVerkehr.UNBEKANNT)
                            .rechne(ort, hier.angaben().immissionsort(), verkehr, fakten);
                });
        return fakten;
    }

    @Override
    public Pegelfeld feld(FactSnapshot massstaebe, Stelle stelle) {
        Anlagenrechnung anlage = Anlagenrechnung.ohneFakten(teil, massstaebe);
        return new Anlagenfeld(anlage, Map.of(), stelle, new TaLaermRechnung(fall, anlage, ersatzwerte)).feld();
    }

    private void beschreibeUnbekanntes(FactList fakten) {
        TaLaermFall.Unbekanntes unbekannt = fall.nichtBekannt();
        if (unbekannt != null) {
            boolean beantwortet = !fall.quellen().isEmpty()
                    && fall.quellen().stream().allMatch(quelle -> quelle.tieffrequent() != null);
            Wissensluecken.melde(fakten, "aufstellung", unbekannt.aufstellung());
            Wissensluecken.melde(fakten, "bescheid", unbekannt.bescheid());
            Wissensluecken.melde(fakten, "tieffrequent", unbekannt.tieffrequent() && !beantwortet);
        }
    }

    private void beschreibeAnlage(FactList fakten) {
        TaLaermFall.Anlagenangaben anlage = requireNonNullElse(fall.anlage(), TaLaermFall.Anlagenangaben.KEINE);
        fakten.add(new Anlage(
                Antwort.von(anlage.genehmigungsbeduerftig()),
                requireNonNullElse(anlage.art(), Anlagenart.SONSTIGE),
                Antwort.von(anlage.abhilfeBeiAnderen()),
                anlage.vorbelastungErhoeht(),
                anlage.unvermeidbar(),
                anlage.notsituation() || fall.quellen().stream().anyMatch(TaLaermQuelle::notsituation)));
        if (anlage.mehrSelteneTageGrund() != null) {
            fakten.add(new NeueAngabe("mehr_seltene_tage_grund"));
            fakten.add(new MehrTageZumutbar(anlage.mehrSelteneTageGrund()));
        }
        if (anlage.erfahrungswerte() != null) {
            fakten.add(new NeueAngabe("erfahrungswerte"));
            fakten.add(anlage.erfahrungswerte().fakt(fall.zuPruefendes()));
        }
        if (anlage.kaliberMm() != null) {
            fakten.add(new Kaliber(anlage.kaliberMm()));
        }
        if (anlage.sanierungBinnenJahren() != null) {
            fakten.add(new Sanierung(anlage.sanierungBinnenJahren()));
        }
    }

    private static void beschreibeStelle(FactList fakten, Stelle stelle, TaLaermOrt angaben) {
        String grund = requireNonNullElse(angaben.zwischenwertGrund(), "");
        angaben.zwischenwert()
                .pegel(stelle.zeit())
                .or(() -> angaben.zwischenwert().pegel(stelle.richtwertzeit()))
                .ifPresent(wert ->
                        fakten.add(new Zwischenwert(stelle, wert, FindingReader.saysNothing(grund) ? "" : grund)));
        for (TaLaermOrt.Betreiber anderer : angaben.andereBetreiber()) {
            anderer.beurteilungspegel()
                    .pegel(stelle.zeit())
                    .ifPresent(wert -> fakten.add(new Betreiberpegel(stelle, anderer.betreiber(), wert)));
        }
        TaLaermOrt.Sonderfallangaben sonderfall = angaben.sonderfall();
        if (sonderfall != null && (sonderfall.zeit() == null || sonderfall.zeit() == stelle.zeit())) {

            fakten.add(new Sonderfall(
                    stelle.beurteilungspegel(), sonderfall.umstaende(), Antwort.von(sonderfall.zumutbar())));
        }
    }
}
