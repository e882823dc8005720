package de.pegelrecht.regelwerk.verkehr.rechnung;

import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Luecke;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Pegeltabelle;
import de.pegelrecht.regelwerk.verkehr.wege.Ortsverkehr;
import de.pegelrecht.regelwerk.verkehr.wege.Verkehrswege;
import de.pegelrecht.verkehrsweg.fakten.Anlagenverkehr;
import de.pegelrecht.verkehrsweg.fakten.FehlenderVerkehrspegel;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/** Gives the rows for an installation's traffic on public routes, which other regulations rate by the 16. BImSchV. */
public record Anlagenverkehrsrechnung(FactList fakten, Verkehrsrechnung rechnung) {
    /** The rule folders that a case with such traffic needs besides its regulation's. */
    public static final List<String> REGELORDNER = Stream.concat(
                    Verkehrswege.REGELORDNER.stream(), Stream.of("verkehr/anlagenverkehr"))
            .toList();

    /**
     * Gives the rows of one place.
     *
     * @param zuschauer the level of people on their way, which adds to that of the vehicles
     * @param umstaende makes the fact that says what else the regulation asks about
     */
    public void rechne(
            Ort ort,
            Immissionsort lage,
            Ortsverkehr angaben,
            Pegeltabelle zuschauer,
            Function<Pruefpunkt, Anlagenverkehr> umstaende) {
        for (Zeit zeit : Verkehrswege.ZEITEN) {
            Pruefpunkt punkt = new Pruefpunkt(new Stelle(ort, zeit, false), Groesse.VERKEHR);
            Verkehrssumme fahrzeuge =
                    rechnung.nachher(punkt, lage, angaben.beurteilungspegel(), angaben.beurteilungspegelVorher());
            Verkehrssumme nachher = zuschauer
                    .pegel(zeit)
                    .or(() -> zuschauer.leer() ? unterstellteZuschauer(ort, fahrzeuge) : Optional.empty())
                    .map(pegel -> fahrzeuge.und("Zuschauer", pegel))
                    .orElse(fahrzeuge);
            List<Luecke> luecken = new ArrayList<>(nachher.luecken());
            if (!zuschauer.leer() && zuschauer.fuer(zeit).isEmpty()) {
                luecken.add(new Luecke(
                        punkt,
                        punkt.stelle().pfad("verkehr.zuschauer"),
                        "der Pegel der Zuschauer für " + punkt.stelle().text()));
            }
            if (luecken.isEmpty() && nachher.still()) {
                continue;
            }
            Verkehrssumme vorher =
                    rechnung.vorher(punkt, lage, angaben.beurteilungspegelVorher(), angaben.beurteilungspegel());
            fakten.add(punkt);
            fakten.add(umstaende.apply(punkt));
            if (luecken.isEmpty()) {
                fakten.add(nachher.pegel().orElseThrow(), nachher.grundlagen());
                luecken.addAll(nachher.vergleiche(vorher, punkt.stelle(), fakten));
            } else {
                luecken.addAll(vorher.luecken());
            }
            luecken.forEach(luecke -> fakten.add(new FehlenderVerkehrspegel(punkt, luecke.pfad(), luecke.was())));
        }
    }

    /** Only the rules for sports facilities ask for this Gegenprobe; its figure is how far they stay below the vehicles. */
    private Optional<Double> unterstellteZuschauer(Ort ort, Verkehrssumme fahrzeuge) {
        return fahrzeuge
                .wert()
                .flatMap(pegel -> rechnung.proben()
                        .frage(new Ungeklaert(Gegenfall.ZUSCHAUER, ort, ort.pfad("verkehr.zuschauer")))
                        .map(abstand -> pegel - abstand));
    }
}
