package de.pegelrecht.messung.auswertung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Kurzspitze;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Schallquelle;
import de.pegelrecht.fakten.sammlung.Faktenliste;
import de.pegelrecht.fall.Anlagenort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Kurzmessung;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.Quelle;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.immission.Rechenprotokoll;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The logs and short measurements of an installation or a sports facility, for one run of places. */
public final class Ortsmessungen {
    private final Kopf kopf;
    private final SelteneEreignisse ereignisse;
    private final List<List<Kurzauswertung>> kurze;
    private final List<Quelle> quellen;
    private final List<List<String>> messorte;
    private final Messarchiv archiv;
    private final Map<Ort, Dauermessung> lange = new LinkedHashMap<>();

    /** Reads the sources' short measurements; those that name no place are of {@code ersterOrt}. */
    public Ortsmessungen(Kopf kopf, SelteneEreignisse ereignisse, List<Quelle> angaben, String ersterOrt) {
        archiv = new Messarchiv();
        this.kopf = kopf;
        this.ereignisse = ereignisse;
        kurze = angaben.stream()
                .map(quelle -> quelle.messung().stream()
                        .map(messung -> new Kurzauswertung(messung.aufzeichnung()))
                        .toList())
                .toList();
        messorte = angaben.stream()
                .map(quelle -> quelle.messung().stream()
                        .map(messung -> requireNonNullElse(messung.immissionsort(), ersterOrt))
                        .toList())
                .toList();
        quellen = IntStream.range(0, angaben.size())
                .mapToObj(i -> kurze.get(i).isEmpty()
                        ? angaben.get(i)
                        : Kurzauswertung.angewandt(angaben.get(i), kurze.get(i), ersterOrt))
                .toList();
    }

    /** For another run, with all that has been read. */
    public Ortsmessungen(Ortsmessungen vorlage) {
        archiv = vorlage.archiv;
        kopf = vorlage.kopf;
        ereignisse = vorlage.ereignisse;
        kurze = vorlage.kurze;
        messorte = vorlage.messorte;
        quellen = vorlage.quellen;
    }

    /** The sources, with the levels that were measured. */
    public List<Quelle> quellen() {
        return quellen;
    }

    public void beschreibe(
            Faktenliste fakten, List<Schallquelle> schallquellen, List<Ort> orte, Function<Ort, Anlagenort> angaben) {
        for (Schallquelle fakt : schallquellen) {
            for (int i = 0; i < kurze.get(fakt.nummer()).size(); i++) {
                Kurzauswertung eine = kurze.get(fakt.nummer()).get(i);
                eine.beschreibe(fakten, fakt);
                fakten.nimm(new Kurzspitze(fakt, messorte.get(fakt.nummer()).get(i), eine.hoechsterWert()));
            }
        }
        for (Ort ort : orte) {
            Messangaben messung = angaben.apply(ort).messung();
            if (messung != null) {
                Dauermessung.beschreibe(fakten, ort, messung, kopf);
            }
        }
    }

    public Dauermessung lies(Faktenliste fakten, Ort ort, Messangaben angaben, Messvorgaben vorgaben) {
        return lange.computeIfAbsent(ort, neu -> new Dauermessung(fakten, ort, angaben, vorgaben, ereignisse, archiv));
    }

    /** The largest L_Ceq − L_Aeq that the place's log, or the short measurement of a running source, shows. */
    public Optional<Double> tieffrequenz(Ort ort, Zeit zeit, List<Schallquelle> laufende) {
        return Stream.concat(
                        Stream.ofNullable(lange.get(ort)).map(eine -> eine.tieffrequenz(zeit)),
                        laufende.stream()
                                .map(quelle ->
                                        kurze(quelle, ort, messung -> true).flatMap(Kurzauswertung::tieffrequenz)))
                .flatMap(Optional::stream)
                .max(Double::compare);
    }

    /** The surcharge that a source's short measurement shows, unless the case has ruled on its impulses. */
    public Optional<Double> unbeurteilteImpulse(Schallquelle quelle, Ort ort) {
        return kurze(quelle, ort, messung -> messung.impulshaltig() == null).flatMap(Kurzauswertung::impulszuschlag);
    }

    private Optional<Kurzauswertung> kurze(Schallquelle quelle, Ort ort, Predicate<Kurzmessung> gesucht) {
        int nummer = messorte.get(quelle.nummer()).indexOf(ort.id());
        return nummer >= 0
                        && gesucht.test(quellen.get(quelle.nummer()).messung().get(nummer))
                ? Optional.of(kurze.get(quelle.nummer()).get(nummer))
                : Optional.empty();
    }

    public void schliesseAb(Rechenprotokoll protokoll) {
        lange.values().forEach(messung -> messung.schliesseAb(protokoll));
    }
}
