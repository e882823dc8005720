package de.pegelrecht.regelwerk.baumaschine;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Erklaert;
import de.pegelrecht.fakten.Faktorentafel;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Gegenstand;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.immission.Abwandlung;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Unterstellungen;
import de.pegelrecht.regelwerk.Fallteil;
import de.pegelrecht.regelwerk.baumaschine.fakten.AngegebenerRichtwert;
import de.pegelrecht.regelwerk.baumaschine.fakten.Inbetriebnahme;
import de.pegelrecht.regelwerk.baumaschine.fakten.Kenngroesse;
import de.pegelrecht.regelwerk.baumaschine.fakten.Kennwert;
import de.pegelrecht.regelwerk.baumaschine.fakten.Laengenkorrektur;
import de.pegelrecht.regelwerk.baumaschine.fakten.Maschine;
import de.pegelrecht.regelwerk.baumaschine.fakten.Messung;
import de.pegelrecht.regelwerk.baumaschine.fakten.Messvorschrift;
import de.pegelrecht.regelwerk.baumaschine.fakten.Tonangabe;
import de.pegelrecht.regelwerk.baumaschine.fakten.Tonobergrenze;
import de.pegelrecht.regelwerk.baumaschine.fakten.Umfangstafel;
import de.pegelrecht.regelwerk.baumaschine.fakten.Umrechnung;
import de.pegelrecht.regelwerk.baumaschine.fakten.UngenutzterUmfang;
import de.pegelrecht.regelwerk.baumaschine.fakten.Vorgang;
import de.pegelrecht.regelwerk.baumaschine.fakten.Vorgangsart;
import de.pegelrecht.regelwerk.pruefung.minderung.Massnahmenkatalog;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A machine and its Emissionspegel, from its Messwerte. */
record BaumaschinenFallteil(BaumaschinenFall fall, Abwandlung abwandlung) implements Fallteil {
    @Override
    public Fallteil abgewandelt(List<Gegenstand> vorgaenge, Abwandlung neue) {
        return new BaumaschinenFallteil(fall, neue);
    }

    @Override
    public Massnahmenkatalog massnahmen(FactSnapshot massstaebe) {
        return new Massnahmenkatalog() {
            @Override
            public String insgesamt(Zeit zeit, String betrag) {
                return "Die Maschine wird um " + betrag + " leiser.";
            }
        };
    }

    @Override
    public FactList beschreibe() {
        FactList fakten = abwandlung.faktenliste();

        BaumaschinenFall.Typenschild maschine = fall.maschine();
        fakten.add(new Maschine(maschine.art(), !Boolean.FALSE.equals(maschine.gewerblich()), maschine.schrapper()));
        // A machine without size classes still needs a figure to look its row up with.
        fakten.add(new Kennwert(Kenngroesse.KEINE, 0));
        kennwert(fakten, Kenngroesse.LEISTUNG_KW, maschine.leistungKw());
        kennwert(fakten, Kenngroesse.LIEFERMENGE, maschine.liefermenge());
        kennwert(fakten, Kenngroesse.LAENGE, maschine.laenge());
        if (maschine.inbetriebnahme() != null) {
            fakten.add(new Inbetriebnahme(maschine.inbetriebnahme()));
        }
        return fakten;
    }

    @Override
    public FactList berechne(FactSnapshot massstaebe, Rechenprotokoll protokoll) {
        FactList fakten = abwandlung.faktenliste();
        Map<Vorgangsart, Messvorschrift> vorschriften = massstaebe.by(Messvorschrift.class, Messvorschrift::vorgang);
        for (int nummer = 0; nummer < fall.vorgaenge().size(); nummer++) {
            BaumaschinenFall.Vorgangsangaben angaben = fall.vorgaenge().get(nummer);
            Vorgang vorgang = new Vorgang(nummer, angaben.art());
            Pruefpunkt punkt = vorgang.punkt();
            Messvorschrift vorschrift = vorschriften.get(vorgang.art());
            fakten.add(vorgang);
            fakten.add(punkt);
            if (angaben.richtwert() != null) {
                fakten.add(new AngegebenerRichtwert(punkt, angaben.richtwert()));
            }
            if (angaben.emissionspegel() != null) {
                fakten.add(Anlagenpegel.angegeben(punkt, angaben.emissionspegel()));
                if (angaben.umfangMesslinie() != null) {
                    fakten.add(new UngenutzterUmfang(vorgang, angaben.umfangMesslinie()));
                }
            } else if (vorschrift != null && angaben.messpunkte().size() < vorschrift.messpunkte()) {
                fakten.add(new Luecke(
                        punkt,
                        vorgang.pfad("messpunkte"),
                        "für " + vorgang.text() + " der Emissionspegel oder eine Messung an " + vorschrift.messpunkte()
                                + " Punkten"));
            } else if (vorschrift != null) {
                werteAus(massstaebe, fakten, vorgang, vorschrift);
            }
        }
        return fakten;
    }

    private void werteAus(FactSnapshot massstaebe, FactList fakten, Vorgang vorgang, Messvorschrift vorschrift) {
        BaumaschinenFall.Vorgangsangaben angaben = fall.vorgaenge().get(vorgang.nummer());
        Faktorentafel tafel = massstaebe.single(Faktorentafel.class);
        double hoechstens = vorschrift.mitTonzuschlag()
                ? massstaebe.single(Tonobergrenze.class).hoechstens()
                : 0;
        List<Double> toene = angaben.tonzuschlag();
        if (toene.isEmpty() && vorschrift.mitTonzuschlag()) {
            fakten.add(new Ungeklaert(
                    Gegenfall.MASCHINENTOENE, vorgang, null, vorgang.text(), vorgang.pfad("tonzuschlag")));
        }
        double ohneAngabe = Unterstellungen.aus(massstaebe).wert(Gegenfall.MASCHINENTOENE);
        List<Double> wirkpegel = new ArrayList<>();
        for (List<Double> messwerte : angaben.messpunkte()) {
            double ton = toene.isEmpty() ? ohneAngabe : toene.get(wirkpegel.size() % toene.size());
            wirkpegel.add(tafel.rechnung().mittel(messwerte) + Math.min(ton, hoechstens));
        }
        fakten.add(new Messung(
                vorgang,
                angaben.messpunkte().stream().mapToInt(List::size).min().orElse(0)));
        toene.stream().max(Double::compare).ifPresent(ton -> fakten.add(new Tonangabe(vorgang, ton)));
        List<Erklaert> grundlagen = new ArrayList<>(List.of(vorschrift, tafel));
        umrechnung(massstaebe, fakten, vorgang, vorschrift.umrechnung(), grundlagen)
                .map(betrag -> tafel.rechnung().mittel(wirkpegel) + betrag)
                .map(pegel -> new Anlagenpegel(vorgang.punkt(), pegel, Herkunft.QUELLENPEGEL, "", List.of()))
                .ifPresent(pegel -> fakten.add(pegel, grundlagen));
    }

    /** Empty, with a gap noted, where its input is missing. */
    private Optional<Double> umrechnung(
            FactSnapshot massstaebe, FactList fakten, Vorgang vorgang, Umrechnung art, List<Erklaert> grundlagen) {
        if (art == Umrechnung.OHNE_UMRECHNUNG) {
            return Optional.of(0.0);
        }
        boolean umfang = art == Umrechnung.NACH_UMFANG;
        Double meter = umfang
                ? fall.vorgaenge().get(vorgang.nummer()).umfangMesslinie()
                : fall.maschine().laenge();
        if (meter == null) {
            String pfad = umfang ? vorgang.pfad("umfang_messlinie") : Kenngroesse.LAENGE.pfad();
            String was = umfang ? "der Umfang der Messlinie für " + vorgang.text() : "die Länge des Laders";
            fakten.add(new Luecke(vorgang.punkt(), pfad, was));
            return Optional.empty();
        }
        if (umfang) {
            Umfangstafel tafel = massstaebe.single(Umfangstafel.class);
            grundlagen.add(tafel);
            return Optional.of(tafel.korrektur(meter));
        }
        Optional<Laengenkorrektur> zeile = massstaebe.sorted(Laengenkorrektur.class).stream()
                .filter(eine -> eine.klasse().umfasst(meter))
                .max(Comparator.comparingDouble(Laengenkorrektur::korrektur));
        zeile.ifPresent(grundlagen::add);
        return zeile.map(Laengenkorrektur::korrektur);
    }

    private static void kennwert(FactList fakten, Kenngroesse groesse, @Nullable Double wert) {
        if (wert != null) {
            fakten.add(new Kennwert(groesse, wert));
        }
    }
}
