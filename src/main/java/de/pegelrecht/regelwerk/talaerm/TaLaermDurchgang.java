package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Zeitspanne;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Beurteilungszeit;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Begleitung;
import de.pegelrecht.immission.Beitrag;
import de.pegelrecht.regelwerk.Anlagenteil;
import de.pegelrecht.regelwerk.Durchgang;
import de.pegelrecht.regelwerk.talaerm.fakten.Anlage;
import de.pegelrecht.regelwerk.talaerm.fakten.Anlagenart;
import de.pegelrecht.regelwerk.talaerm.fakten.Belastung;
import de.pegelrecht.regelwerk.talaerm.fakten.Betreiberpegel;
import de.pegelrecht.regelwerk.talaerm.fakten.Fahrzeuggeraeusch;
import de.pegelrecht.regelwerk.talaerm.fakten.Kaliber;
import de.pegelrecht.regelwerk.talaerm.fakten.Nachtbeginn;
import de.pegelrecht.regelwerk.talaerm.fakten.Ruhezeit;
import de.pegelrecht.regelwerk.talaerm.fakten.Ruhezeitenzuschlag;
import de.pegelrecht.regelwerk.talaerm.fakten.Sanierung;
import de.pegelrecht.regelwerk.talaerm.fakten.Sonderfall;
import de.pegelrecht.regelwerk.talaerm.fakten.TieffrequenteQuelle;
import de.pegelrecht.regelwerk.talaerm.fakten.Tieffrequenzpruefung;
import de.pegelrecht.regelwerk.talaerm.fakten.Zurechnung;
import de.pegelrecht.regelwerk.talaerm.fakten.Zuschlagsverzicht;
import de.pegelrecht.regelwerk.talaerm.fakten.Zwischenwert;
import de.pegelrecht.schritte.Gelaendevoraussetzungen;
import de.pegelrecht.schritte.Quellenstellwerk;
import de.pegelrecht.schritte.Stellwerk;
import de.pegelrecht.schritte.Voraussetzung;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Turns a run of Immissionsorte of a TA Lärm case into facts. */
final class TaLaermDurchgang implements Durchgang {
    private final TaLaermFall fall;
    private final Anlagenteil teil;

    private TaLaermDurchgang(TaLaermFall fall, Anlagenteil teil) {
        this.fall = fall;
        this.teil = teil;
    }

    static List<Durchgang> fuer(TaLaermFall fall) {
        return Anlagenteil.durchgaenge(fall, (quellen, orte) -> quellen, teil -> new TaLaermDurchgang(fall, teil));
    }

    @Override
    public Durchgang abgewandelt(List<Gegenstand> welche, Abwandlung neue) {
        return new TaLaermDurchgang(fall, teil.abgewandelt(Ort.unter(welche), neue));
    }

    @Override
    public Stellwerk stellwerk(Sitzung sitzung) {
        List<Zeitspanne> ruhezeiten = sitzung.massstaebe(Ruhezeit.class).stream()
                .flatMap(ruhezeit -> ruhezeit.uhrzeiten().an(ruhezeit.tage()).stream())
                .toList();
        Set<Gegenstand> mitZuschlag = Set.copyOf(
                sitzung.nach(Ruhezeitenzuschlag.class, Ruhezeitenzuschlag::ort).keySet());
        return new Quellenstellwerk(
                fall.quellenangaben(),
                sitzung.massstaebe(Beurteilungszeit.class),
                ort -> mitZuschlag.contains(ort) ? ruhezeiten : List.of(),
                false);
    }

    @Override
    public List<Voraussetzung> voraussetzungen(Sitzung sitzung) {
        Map<Integer, Zurechnung> zurechnungen =
                sitzung.nach(Zurechnung.class, eine -> eine.quelle().nummer());
        List<Voraussetzung> alle = new ArrayList<>();
        for (Schallquelle quelle : teil.fakten()) {
            Zurechnung zurechnung = zurechnungen.get(quelle.nummer());
            if (zurechnung == null || zurechnung.zu() == Belastung.ZUSATZ) {
                alle.addAll(fall.quellen().get(quelle.nummer()).voraussetzungen());
            }
        }
        if (sitzung.alle(Tieffrequenzpruefung.class).isEmpty()) {
            alle.add(Voraussetzung.allgemein(Baustein.NICHT_TIEFFREQUENT));
        }
        alle.addAll(Gelaendevoraussetzungen.von(fall.standort(), sitzung));
        return alle;
    }

    @Override
    public void beschreibe(Sitzung sitzung) {
        teil.beschreibe(sitzung);
        beschreibeAnlage(sitzung);
        if (fall.nachtbeginn() != null) {
            sitzung.fuegeEin(new Nachtbeginn(fall.nachtbeginn()));
        }
        for (Schallquelle quelle : teil.fakten()) {
            TaLaermQuelle angaben = fall.quellen().get(quelle.nummer());
            if (angaben.verkehr() != null) {
                sitzung.fuegeEin(new Fahrzeuggeraeusch(quelle, angaben.verkehr()));
            }
            if (angaben.tieffrequent()) {
                sitzung.fuegeEin(new TieffrequenteQuelle(quelle));
            }
        }
        for (Ort ort : teil.orte()) {
            if (fall.immissionsorte().get(ort.nummer()).ohneRuhezeitenzuschlag()) {
                sitzung.fuegeEin(new Zuschlagsverzicht(ort));
            }
        }
    }

    @Override
    public void berechne(Sitzung sitzung, Begleitung begleitung) {
        TaLaermRechnung rechnung = new TaLaermRechnung(fall, teil.messungen(), sitzung, teil.abwandlung());
        teil.berechne(
                sitzung,
                begleitung,
                Map.of(),
                (ort, pfade) -> {
                    TaLaermOrt angaben = fall.immissionsorte().get(ort.nummer());
                    Map<Stelle, List<Beitrag>> stellen = rechnung.fuegePegelEin(ort, angaben, pfade, begleitung);
                    stellen.keySet().forEach(stelle -> beschreibeStelle(sitzung, stelle, angaben));
                    tieffrequenz(sitzung, ort, angaben, stellen);
                },
                (ort, verkehr) -> {
                    TaLaermOrt hier = fall.immissionsorte().get(ort.nummer());
                    requireNonNullElse(hier.verkehr(), Verkehrsangaben.UNBEKANNT)
                            .fuegeEin(ort, hier.angaben().immissionsort(), verkehr, sitzung);
                });
    }

    private void beschreibeAnlage(Sitzung sitzung) {
        TaLaermFall.Anlagenangaben anlage = requireNonNullElse(
                fall.anlage(), new TaLaermFall.Anlagenangaben(null, null, null, null, null, false, false, false));
        sitzung.fuegeEin(new Anlage(
                Antwort.von(anlage.genehmigungsbeduerftig()),
                requireNonNullElse(anlage.art(), Anlagenart.SONSTIGE),
                Antwort.von(anlage.abhilfeBeiAnderen()),
                anlage.vorbelastungErhoeht(),
                anlage.unvermeidbar(),
                anlage.notsituation()));
        if (anlage.kaliberMm() != null) {
            sitzung.fuegeEin(new Kaliber(anlage.kaliberMm()));
        }
        if (anlage.sanierungBinnenJahren() != null) {
            sitzung.fuegeEin(new Sanierung(anlage.sanierungBinnenJahren()));
        }
    }

    private static void beschreibeStelle(Sitzung sitzung, Stelle stelle, TaLaermOrt angaben) {
        angaben.zwischenwert()
                .pegel(stelle.zeit())
                .ifPresent(wert -> sitzung.fuegeEin(
                        new Zwischenwert(stelle, wert, requireNonNullElse(angaben.zwischenwertGrund(), ""))));
        for (TaLaermOrt.Betreiber anderer : angaben.andereBetreiber()) {
            anderer.beurteilungspegel()
                    .pegel(stelle.zeit())
                    .ifPresent(wert -> sitzung.fuegeEin(new Betreiberpegel(stelle, anderer.betreiber(), wert)));
        }
        TaLaermOrt.Sonderfallangaben sonderfall = angaben.sonderfall();
        if (sonderfall != null && (sonderfall.zeit() == null || sonderfall.zeit() == stelle.zeit())) {

            sitzung.fuegeEin(new Sonderfall(
                    stelle.beurteilungspegel(), sonderfall.umstaende(), Antwort.von(sonderfall.zumutbar())));
        }
    }

    /** A row for each time with a stated difference or a running low-frequency source. */
    private void tieffrequenz(Sitzung sitzung, Ort ort, TaLaermOrt angaben, Map<Stelle, List<Beitrag>> stellen) {
        TaLaermOrt.Tieffrequenz messung =
                requireNonNullElse(angaben.tieffrequent(), new TaLaermOrt.Tieffrequenz(Pegeltabelle.UNBEKANNT, null));
        for (Zeit zeit : TaLaerm.ZEITEN) {
            Optional<Double> differenz = Stream.concat(
                            messung.differenz().pegel(zeit).stream(), teil.messungen().tieffrequenz(ort, zeit).stream())
                    .max(Double::compare);
            boolean festgestellt = messung.schaedlich() != null
                    && TaLaerm.ZEITEN.stream()
                            .allMatch(eine -> messung.differenz().pegel(eine).isEmpty());
            boolean anlass = stellen.entrySet().stream()
                    .filter(stelle -> stelle.getKey().zeit() == zeit)
                    .anyMatch(stelle -> festgestellt
                            || stelle.getValue().stream()
                                    .anyMatch(beitrag -> fall.quellen()
                                            .get(beitrag.quelle().nummer())
                                            .tieffrequent()));
            if (differenz.isPresent() || anlass) {
                Pruefpunkt punkt = new Pruefpunkt(new Stelle(ort, zeit, false), Groesse.TIEFFREQUENT);
                sitzung.fuegeEin(punkt);
                sitzung.fuegeEin(new Tieffrequenzpruefung(punkt, Antwort.von(messung.schaedlich())));
                differenz.ifPresent(wert -> sitzung.fuegeEin(Anlagenpegel.angegeben(punkt, wert)));
            }
        }
    }
}
