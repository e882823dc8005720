package de.pegelrecht.regelwerk.pruefung.entwurf;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Gegenueberstellung;
import de.pegelrecht.ergebnis.Groesse;
import de.pegelrecht.fakten.AngegebenerPegel;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Baustein;
import de.pegelrecht.fakten.Funktionen;
import de.pegelrecht.fakten.Nachrechnung;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fall.Ermittlung;
import de.pegelrecht.regelwerk.pruefung.zeile.EntschiedeneZeile;
import de.pegelrecht.text.German;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Sets a stated level beside the computed one, and names the slips that lead from the one to the other. */
public record Abgleich(
        Wortlaute wortlaute, double schwelle, Ermittlung ermittlung, Supplier<Optional<Double>> messabschlag) {
    private static final int GENANNTE_URSACHEN = 3;

    public Optional<Gegenueberstellung> von(EntschiedeneZeile zeile) {
        Optional<AngegebenerPegel> angabe = alle(zeile, AngegebenerPegel.class)
                .filter(eine -> !eine.keine())
                .findFirst();
        Optional<Anlagenpegel> pegel = alle(zeile, Anlagenpegel.class).findFirst();
        BigDecimal berechnet = zeile.pruefung().pegel();
        if (angabe.isEmpty() || pegel.isEmpty() || berechnet == null) {
            return Optional.empty();
        }
        Pruefpunkt punkt = zeile.punkt();
        return Optional.of(new Gegenueberstellung(
                punkt.ort().id(),
                punkt.zeit(),
                punkt.groesse(),
                punkt.selten(),
                BigDecimal.valueOf(Dezibel.runde(angabe.get().wert(), 2)),
                berechnet,
                text(zeile, angabe.get().wert(), pegel.get())));
    }

    private String text(EntschiedeneZeile zeile, double angegeben, Anlagenpegel pegel) {
        double unterschied = Funktionen.betrag(angegeben - pegel.wert());
        List<Optional<String>> saetze = new ArrayList<>();
        saetze.add(wortlaute.satz(
                unterschied < schwelle
                        ? Baustein.GLEICH
                        : angegeben > pegel.wert() ? Baustein.HOEHER_ANGEGEBEN : Baustein.NIEDRIGER_ANGEGEBEN,
                Map.of("unterschied", German.pegel(unterschied))));
        if (!zeile.vollstaendig()) {
            saetze.add(wortlaute.satz(Baustein.UNVOLLSTAENDIG));
        } else if (unterschied >= schwelle) {
            List<Nachrechnung> passende = nachrechnungen(zeile, pegel)
                    .filter(eine ->
                            wortlaute.hat(eine.ursache()) && Funktionen.betrag(eine.wert() - angegeben) < schwelle)
                    .sorted(Comparator.<Nachrechnung>comparingDouble(eine -> Funktionen.betrag(eine.wert() - angegeben))
                            .thenComparing(Nachrechnung::ursache)
                            .thenComparing(Nachrechnung::quelle))
                    .limit(GENANNTE_URSACHEN)
                    .toList();
            passende.forEach(eine -> saetze.add(
                    satz(eine.equals(passende.get(0)) ? Baustein.WAHRSCHEINLICH : Baustein.AUCH_MOEGLICH, eine)));
            if (passende.isEmpty()) {
                saetze.add(wortlaute.satz(Baustein.UNERKLAERT));
            }
        }
        return saetze.stream().flatMap(Optional::stream).collect(Collectors.joining(" "));
    }

    private Optional<String> satz(Baustein rahmen, Nachrechnung eine) {
        return wortlaute
                .satz(eine.ursache(), Map.of("quelle", German.quote(eine.quelle())))
                .flatMap(ursache ->
                        wortlaute.satz(rahmen, Map.of("ursache", ursache, "pegel", Funktionen.genau(eine.wert()))));
    }

    private Stream<Nachrechnung> nachrechnungen(EntschiedeneZeile zeile, Anlagenpegel pegel) {
        List<Nachrechnung> alle =
                new ArrayList<>(alle(zeile, Nachrechnung.class).toList());
        if (pegel.groesse() == Groesse.BEURTEILUNGSPEGEL) {
            if (alle.isEmpty()) {
                // Machines and routes have no week whose worst period could change.
                pegel.anteile()
                        .forEach(anteil -> alle.add(new Nachrechnung(
                                pegel.punkt(), Baustein.OHNE_QUELLE, anteil.quelle(), ohne(pegel, anteil))));
            }
            boolean zusteht = ermittlung == Ermittlung.MESSUNG && zeile.eigen() < pegel.wert();
            messabschlag
                    .get()
                    .ifPresent(db -> alle.add(new Nachrechnung(
                            pegel.punkt(),
                            zusteht ? Baustein.SCHON_MIT_MESSABSCHLAG : Baustein.MIT_MESSABSCHLAG,
                            "",
                            pegel.wert() - db)));
        }
        return alle.stream().filter(eine -> Double.isFinite(eine.wert()));
    }

    private static double ohne(Anlagenpegel pegel, Anlagenpegel.Anteil weg) {
        return Dezibel.summe(pegel.anteile().stream()
                .filter(anteil -> !anteil.equals(weg))
                .mapToDouble(Anlagenpegel.Anteil::pegel)
                .toArray());
    }

    private static <T> Stream<T> alle(EntschiedeneZeile zeile, Class<T> typ) {
        return zeile.abgleich().stream().flatMap(fakten -> fakten.alle(typ).stream());
    }
}
