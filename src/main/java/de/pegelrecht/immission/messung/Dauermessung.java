package de.pegelrecht.immission.messung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akte.Nachweis;
import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.engine.Sitzung;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Messbefund;
import de.pegelrecht.fakten.Messdaten;
import de.pegelrecht.fakten.Messtag;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ueberschreitung;
import de.pegelrecht.fakten.Ueberschreitungstage;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.text.Beilage;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Rates a meter's log at one place, day by day and night by night. */
public final class Dauermessung {
    private final Sitzung sitzung;
    private final Ort ort;
    private final String datei;
    private final Termine eigene;
    private final Termine andere;
    private final Messkalender kalender;
    private final List<Messabschnitt> abschnitte;
    private final Map<Stelle, Messstelle> stellen = new LinkedHashMap<>();
    private final Feiertage feiertage;
    private final Messvorgaben vorgaben;

    /** Reads the log, unless the archive has it. */
    public Dauermessung(
            Sitzung sitzung,
            Ort ort,
            Messangaben angaben,
            Messvorgaben vorgaben,
            Kopf kopf,
            @Nullable SelteneEreignisse ereignisse,
            Messarchiv archiv) {
        this.sitzung = sitzung;
        this.ort = ort;
        this.vorgaben = vorgaben;
        Aufzeichnung aufzeichnung = angaben.aufzeichnung();
        datei = aufzeichnung.datei().name();
        eigene = Optional.ofNullable(ereignisse).map(SelteneEreignisse::termine).orElse(Termine.KEINE);
        andere = Optional.ofNullable(ereignisse)
                .map(SelteneEreignisse::andereAnlagen)
                .orElse(Termine.KEINE);
        feiertage = new Feiertage(kopf);
        Ausschluesse ausschluesse = new Ausschluesse(aufzeichnung.ausschluss());
        ausschluesse.beschreibe(sitzung, ort);
        Messarchiv.Gelesen gelesen = archiv.lies(ort, aufzeichnung, ausschluesse);
        gelesen.befunde().forEach(text -> sitzung.fuegeEin(new Messbefund(ort, Beilage.ohneOrdner(datei), text)));
        kalender = new Messkalender(gelesen.minuten(), vorgaben, angaben.plan(), feiertage, Set.copyOf(eigene.daten()));
        abschnitte = kalender.abschnitte();
    }

    /** Inserts the fact from which the rules state their yardsticks and assumptions. */
    public static void beschreibe(Sitzung sitzung, Ort ort, Messangaben angaben, Kopf kopf) {
        sitzung.fuegeEin(new Messdaten(
                ort,
                Antwort.von(angaben.impulshaltig()),
                angaben.kt() != null && (angaben.impulshaltig() != null || angaben.ki() != null),
                requireNonNullElse(angaben.kt(), 0.0),
                !angaben.betrieb().isEmpty(),
                kopf.bundesland() != null));
    }

    /** Inserts the rows of the times that the log reaches into; {@code angegeben} gives the levels stated beside it. */
    public Set<Stelle> fuegeEin(Function<Stelle, Ortspegel> angegeben) {
        abschnitte.stream()
                .collect(Collectors.groupingBy(
                        abschnitt -> new Stelle(ort, abschnitt.zeit(), abschnitt.selten()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((stelle, tage) ->
                        stellen.put(stelle, new Messstelle(sitzung, stelle, tage, vorgaben, angegeben.apply(stelle))));
        stellen.values().forEach(stelle -> stelle.fuegeEin(feiertage));
        return stellen.keySet();
    }

    /** The log settles this time: it has rows for it, or shows that there is none to ask for. */
    public boolean erledigt(Stelle stelle, Ortspegel angegeben) {
        return stellen.containsKey(stelle)
                || (!stelle.selten()
                        && kalender.entbehrlich(stelle.zeit())
                        && angegeben.beurteilungspegel().fuer(stelle.zeit()).isEmpty()
                        && angegeben.spitzenpegel().fuer(stelle.zeit()).isEmpty());
    }

    public Optional<Double> tieffrequenz(Zeit zeit) {
        return stellen.entrySet().stream()
                .filter(eintrag -> eintrag.getKey().zeit() == zeit)
                .flatMap(eintrag -> eintrag.getValue().tieffrequenz().stream())
                .max(Double::compare);
    }

    public Optional<Double> betriebspegel(Stelle stelle) {
        return Optional.ofNullable(stellen.get(stelle)).flatMap(Messstelle::betriebspegel);
    }

    /** Has the rules mark the days above the Richtwert, then counts and lists them. Call it once all else is inserted. */
    public Messbericht schliesseAb() {
        sitzung.feuere();
        List<Messtag> darueber = sitzung.alle(Ueberschreitung.class).stream()
                .map(Ueberschreitung::tag)
                .filter(tag -> tag.ort().equals(ort))
                .toList();
        Set<Pruefpunkt> punkte = darueber.stream().map(Messtag::punkt).collect(Collectors.toSet());
        stellen.values().forEach(stelle -> stelle.pruefeSpitzeOhneMaximalpegel(punkte));
        Termine tage = new Termine(
                darueber.stream().map(Messtag::datum).distinct().sorted().toList(), 0);
        if (!darueber.isEmpty()) {
            // Rare events known only by their number may be these very days.
            Termine mitTerminen = eigene.daten().isEmpty() && eigene.tageImJahr() > tage.tageImJahr()
                    ? eigene
                    : tage.und(new Termine(eigene.daten(), 0));
            sitzung.fuegeEin(new Ueberschreitungstage(
                    ort,
                    tage.daten(),
                    tage.tageImJahr(),
                    mitTerminen.tageImJahr(),
                    mitTerminen.und(andere).tageImJahr()));
        }
        Set<Map.Entry<LocalDate, Zeit>> wann =
                darueber.stream().map(tag -> Map.entry(tag.datum(), tag.zeit())).collect(Collectors.toSet());
        return new Messbericht(
                ort.id(),
                datei,
                abschnitte.stream()
                        .map(abschnitt -> new Messbericht.Tag(
                                abschnitt.datum(),
                                abschnitt.feiertag(),
                                abschnitt.zeit(),
                                abschnitt.selten(),
                                abschnitt.lauteste().zeitraum(),
                                zahl(abschnitt.lauteste().pegel()),
                                zahl(abschnitt.hoechster(Minutenspeicher.Wert.SPITZE)),
                                abschnitt.abdeckung(),
                                wann.contains(Map.entry(abschnitt.datum(), abschnitt.zeit()))))
                        .toList());
    }

    /** The deciding days, minute by minute. */
    public List<Nachweis> nachweise() {
        return kalender.verlauf().nachweise(ort.id(), abschnitte);
    }

    private static @Nullable Double zahl(double pegel) {
        return pegel == Dezibel.STILLE ? null : Dezibel.runde(pegel, 2);
    }
}
