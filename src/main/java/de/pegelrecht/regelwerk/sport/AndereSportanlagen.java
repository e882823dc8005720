package de.pegelrecht.regelwerk.sport;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.akustik.zeit.Zeitspanne;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Uhrzeiten;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.Vorbelastung;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.immission.zeit.Zeitraum;
import de.pegelrecht.regelwerk.anlage.Stellenpegel;
import de.pegelrecht.regelwerk.anlage.Vorbelastungsrechnung;
import de.pegelrecht.regelwerk.sport.fakten.OhneVorbelastung;
import de.pegelrecht.regelwerk.sport.fakten.Sonntagsfenster;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Gives what other facilities add to a row. Their level at midday counts in whichever time holds those hours. */
record AndereSportanlagen(Vorbelastungsrechnung rechnung, Optional<Sonntagsfenster> fenster) {

    void rechne(Stellenpegel pegel) {
        FactList fakten = rechnung.fakten();
        Stelle stelle = rechnung.stelle();
        double mittags =
                stelle.zeit() == Zeit.TAG ? angegeben(Zeit.MITTAG, true).orElse(Dezibel.STILLE) : Dezibel.STILLE;
        List<Zeitraumpegel> zeitraeume = rechnung.zeitraeume(pegel, mittags != Dezibel.STILLE);
        Function<Zeitraumpegel, Optional<Double>> eigene =
                einer -> angegeben(stelle.zeit(), einer.sonntag() || stelle.zeit() == Zeit.MITTAG);
        if (zeitraeume.stream().anyMatch(einer -> eigene.apply(einer).isEmpty())) {
            fakten.add(new OhneVorbelastung(stelle));
            if (rechnung.vorgaben().unterstellt().gilt(Gegenfall.VORBELASTUNG)
                    || rechnung.vorgaben().unterstellt().gilt(Gegenfall.VORBELASTUNG_BEI_ZUSCHLAG)) {
                return;
            }
        }
        if (mittags != Dezibel.STILLE
                && rechnung.angaben()
                        .angegeben(stelle.selten())
                        .beurteilungspegel()
                        .pegel(Zeit.MITTAG)
                        .isEmpty()
                && zeitraeume.stream().anyMatch(einer -> einer.sonntag() && einer.zeitraum() == null)) {
            fakten.add(new Ungeklaert(
                    Gegenfall.SONNTAG_OHNE_MITTAGSRUHE, stelle, stelle.ort().pfad("sonntag.beurteilungspegel")));
        }
        if (mittags != Dezibel.STILLE
                || zeitraeume.stream().anyMatch(einer -> eigene.apply(einer).isPresent())) {
            fakten.add(new Vorbelastung(
                    stelle,
                    rechnung.wirksame(
                            zeitraeume,
                            einer -> Dezibel.summe(
                                    eigene.apply(einer).orElse(Dezibel.STILLE),
                                    mittags + Dezibel.pegel(anteilDesMittags(einer))),
                            eigen -> true,
                            true)));
        }
    }

    private Optional<Double> angegeben(Zeit zeit, boolean sonntag) {
        return rechnung.angegeben(
                zeit, sonntag, rechnung.angaben().vorbelastung().fuer(zeit).map(Pegelangabe::wert));
    }

    /** The hours of midday in a period, against the time over which that is averaged. */
    private double anteilDesMittags(Zeitraumpegel pegel) {
        if (!pegel.sonntag() || fenster.isEmpty()) {
            return 0;
        }
        Uhrzeiten mittag = fenster.get().mittag();
        Zeitraum zeitraum = pegel.zeitraum();
        if (zeitraum == null) {
            double stunden = rechnung.vorgaben().unterstellt().wert(Gegenfall.SONNTAG_OHNE_MITTAGSRUHE);
            return stunden > 0 ? mittag.dauer().toSeconds() / (stunden * Zeitspanne.STUNDE) : 0;
        }
        return Zeitspanne.gesamtlaenge(Zeitspanne.schnitt(
                        zeitraum.spannen(), mittag.am(zeitraum.spannen().get(0).wochentag())))
                / zeitraum.mittelung().sekunden();
    }
}
