package de.pegelrecht.regelwerk.talaerm;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.immission.quellen.Beitrag;
import de.pegelrecht.messung.auswertung.Kurzauswertung;
import de.pegelrecht.regelwerk.anlage.Anlagenrechnung;
import de.pegelrecht.regelwerk.anlage.Stellenpegel;
import de.pegelrecht.regelwerk.talaerm.fakten.Aussendifferenz;
import de.pegelrecht.regelwerk.talaerm.fakten.TieffrequenteQuelle;
import de.pegelrecht.regelwerk.talaerm.fakten.Tieffrequenzpruefung;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Gives a row for each time with a known difference indoors, a finding on it, or a running low-frequency source. */
final class Tieffrequenzrechnung {
    private final Anlagenrechnung anlage;
    private final Set<Schallquelle> tieffrequente;
    private final List<Ersatzwerte> ersatzwerte;

    Tieffrequenzrechnung(Anlagenrechnung anlage, List<Ersatzwerte> ersatzwerte) {
        this.ersatzwerte = ersatzwerte;
        this.anlage = anlage;
        tieffrequente = anlage.vorgaben().massstaebe().all(TieffrequenteQuelle.class).stream()
                .map(TieffrequenteQuelle::quelle)
                .collect(Collectors.toSet());
    }

    void rechne(Ort ort, TaLaermOrt angaben, Map<Stelle, Stellenpegel> stellen) {
        FactList fakten = anlage.fakten();
        TaLaermOrt.Tieffrequenz befund =
                requireNonNullElse(angaben.tieffrequent(), new TaLaermOrt.Tieffrequenz(Pegeltabelle.UNBEKANNT, null));
        boolean festgestellt = befund.schaedlich() != null
                && TaLaerm.ZEITEN.stream()
                        .allMatch(zeit -> befund.differenz().pegel(zeit).isEmpty());
        for (Zeit zeit : TaLaerm.ZEITEN) {
            List<Stellenpegel> hoerbar = stellen.entrySet().stream()
                    .filter(stelle -> stelle.getKey().zeit() == zeit)
                    .map(Map.Entry::getValue)
                    .toList();
            List<Schallquelle> laufende = hoerbar.stream()
                    .flatMap(pegel -> pegel.laufende().stream())
                    .map(Beitrag::quelle)
                    .toList();
            Stelle stelle = new Stelle(ort, zeit, false);
            Optional<Double> gemessen = gemessen(ort, zeit, laufende);
            Optional<Double> differenz = Stream.concat(
                            befund.differenz().pegel(zeit).stream(), gemessen.filter(db -> ort.innen()).stream())
                    .max(Double::compare);
            if (differenz.isPresent()
                    || (festgestellt && !hoerbar.isEmpty())
                    || laufende.stream().anyMatch(tieffrequente::contains)) {
                Pruefpunkt punkt = new Pruefpunkt(stelle, Groesse.TIEFFREQUENT);
                fakten.add(punkt);
                fakten.add(new Tieffrequenzpruefung(punkt, Antwort.von(befund.schaedlich())));
                differenz.ifPresent(wert -> fakten.add(Anlagenpegel.angegeben(punkt, wert)));
            } else {
                Stream.concat(gemessen.stream(), amErsatzort(laufende))
                        .max(Double::compare)
                        .ifPresent(wert -> fakten.add(new Aussendifferenz(stelle, wert)));
            }
        }
    }

    /** The largest L_Ceq − L_Aeq that the place's log, or the short measurement of a running source, shows. */
    private Optional<Double> gemessen(Ort ort, Zeit zeit, List<Schallquelle> laufende) {
        return Stream.concat(
                        Stream.ofNullable(anlage.dauermessungen().get(ort)).map(eine -> eine.tieffrequenz(zeit)),
                        laufende.stream()
                                .map(quelle -> anlage.teil().messungen().tieffrequenz(quelle, ort)))
                .flatMap(Optional::stream)
                .max(Double::compare);
    }

    private Stream<Double> amErsatzort(List<Schallquelle> laufende) {
        return ersatzwerte.stream()
                .filter(werte -> laufende.stream().anyMatch(quelle -> werte.umfasst(quelle.id())))
                .flatMap(werte -> werte.datei().flatMap(Kurzauswertung::tieffrequenz).stream());
    }
}
