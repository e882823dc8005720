package de.pegelrecht.messung.auswertung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.Dezibel;
import de.pegelrecht.ergebnis.Messbericht;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Antwort;
import de.pegelrecht.fakten.Gegenfall;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Impulsbefund;
import de.pegelrecht.fakten.Messbefund;
import de.pegelrecht.fakten.Messdaten;
import de.pegelrecht.fakten.Messtag;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.Ueberschreitung;
import de.pegelrecht.fakten.Ueberschreitungstage;
import de.pegelrecht.fakten.Ungeklaert;
import de.pegelrecht.fakten.collection.FactList;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Aufzeichnung;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Messangaben;
import de.pegelrecht.fall.Ortspegel;
import de.pegelrecht.fall.SelteneEreignisse;
import de.pegelrecht.fall.Termine;
import de.pegelrecht.immission.Pegelreihe;
import de.pegelrecht.immission.Rechenprotokoll;
import de.pegelrecht.immission.Zeilenpegel;
import de.pegelrecht.immission.Zeitraumpegel;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import java.time.LocalDate;
import java.util.ArrayList;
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
    private final FactList fakten;
    private final Ort ort;
    private final String datei;
    private final Termine eigene;
    private final Termine andere;
    private final Messkalender kalender;
    private final List<Messabschnitt> abschnitte;
    private final Map<Stelle, GemesseneStelle> stellen = new LinkedHashMap<>();
    private final Messangaben angaben;
    private final Messzuschlaege zuschlaege;
    private final boolean hatTakte;
    private final Map<Stelle, UngemesseneTage> ungemessene = new LinkedHashMap<>();
    private final Messvorgaben vorgaben;

    /** Reads the log, unless the archive has it. */
    public Dauermessung(
            FactList fakten,
            Ort ort,
            Messangaben angaben,
            Messvorgaben vorgaben,
            SelteneEreignisse ereignisse,
            Messarchiv archiv) {
        this.angaben = angaben;
        this.fakten = fakten;
        this.ort = ort;
        this.vorgaben = vorgaben;
        Aufzeichnung aufzeichnung = angaben.aufzeichnung();
        datei = aufzeichnung.datei().name();
        eigene = requireNonNullElse(ereignisse.termine(), Termine.KEINE);
        andere = requireNonNullElse(ereignisse.andereAnlagen(), Termine.KEINE);
        Ausschluesse ausschluesse = new Ausschluesse(aufzeichnung.ausschluss());
        boolean jederTakt = vorgaben.taktbewertung() != null;
        Messarchiv.Gelesen zuerst =
                archiv.lies(new Messarchiv.Lesart(ort, false, false, 0), aufzeichnung, ausschluesse, jederTakt);
        Messarchiv.Gelesen gelesen = archiv.lies(lesart(zuerst), aufzeichnung, ausschluesse, jederTakt);
        ausschluesse.beschreibe(fakten, ort, gelesen.datei());
        gelesen.befunde().forEach(text -> fakten.add(new Messbefund(ort, InputFile.withoutFolder(datei), text)));
        hatTakte = gelesen.minuten().hatTakte();
        zuschlaege = Messzuschlaege.von(ort, angaben, vorgaben, hatTakte);
        kalender =
                new Messkalender(gelesen.minuten(), vorgaben, zuschlaege, angaben.zeiten(), Set.copyOf(eigene.daten()));
        abschnitte = kalender.abschnitte();
    }

    /** Names what the file leaves open, and gives this run's answers. */
    private Messarchiv.Lesart lesart(Messarchiv.Gelesen gelesen) {
        return new Messarchiv.Lesart(
                ort,
                !gelesen.datei().stampKnown()
                        && gelesen.minuten().stempelZaehlt()
                        && frage(Gegenfall.ZEITSTEMPEL, "messung.zeitstempel"),
                gelesen.datei().unusedLevels() && frage(Gegenfall.UNGEWERTETE_PEGEL, "messung.ausschluss"),
                gelesen.datei().fastAssumed() && frage(Gegenfall.ZEITBEWERTUNG, "messung.spalte_lafmax")
                        ? vorgaben.allgemein().unterstellt().wert(Gegenfall.ZEITBEWERTUNG)
                        : 0);
    }

    /** Tells whether this run takes the other answer. */
    private boolean frage(Gegenfall fall, String schluessel) {
        fakten.add(new Ungeklaert(fall, ort, ort.pfad(schluessel)));
        return vorgaben.gilt(fall);
    }

    /** Gives the fact from which the rules state their yardsticks and assumptions, if the place has a log. */
    public static void beschreibe(FactList fakten, Ort ort, @Nullable Messangaben angaben, Kopf kopf) {
        if (angaben == null) {
            return;
        }
        fakten.add(new Messdaten(
                ort,
                Antwort.von(angaben.impulshaltig()),
                angaben.kt() != null && (angaben.impulshaltig() != null || angaben.ki() != null),
                requireNonNullElse(angaben.kt(), 0.0),
                !angaben.betrieb().isEmpty(),
                kopf.bundesland() != null,
                requireNonNullElse(angaben.cmet(), 0.0)));
    }

    /** The levels of the times that the log reaches into; {@code angegeben} gives those stated beside it. Notes the peaks too. */
    public List<Pegelreihe> reihen(Function<Stelle, Ortspegel> angegeben) {
        abschnitte.stream()
                .collect(Collectors.groupingBy(
                        abschnitt -> new Stelle(ort, abschnitt.zeit(), abschnitt.selten()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .forEach((stelle, tage) -> stellen.put(
                        stelle,
                        new GemesseneStelle(
                                fakten, stelle, tage, vorgaben, zuschlaege.mitTakten(), angegeben.apply(stelle))));
        nenneUngeklaertes();
        List<Pegelreihe> reihen = new ArrayList<>();
        stellen.forEach((stelle, eine) -> {
            reihen.add(eine.reihe(Optional.ofNullable(ungemessene.get(stelle))));
            eine.spitzenpegel();
        });
        ungemessene.forEach((stelle, tage) -> {
            if (!stellen.containsKey(stelle)) {
                Anlagenpegel pegel = new Anlagenpegel(
                        stelle.beurteilungspegel(), tage.pegel(), Herkunft.AUFZEICHNUNG, "", List.of());
                Zeitraumpegel zeitraum = tage.zeitraumpegel(vorgaben, () -> new Zeilenpegel(pegel));
                reihen.add(new Pegelreihe(stelle, List.of(zeitraum), List.of(), Optional.empty()));
            }
        });
        return reihen;
    }

    public Messzuschlaege zuschlaege() {
        return zuschlaege;
    }

    private void nenneUngeklaertes() {
        if (angaben.kt() == null) {
            fakten.add(new Ungeklaert(Gegenfall.TONZUSCHLAG, ort, ort.pfad("messung.kt")));
        }
        if (kalender.ausserhalbGemessen() && !angaben.betrieb().isEmpty()) {
            fakten.add(new Ungeklaert(Gegenfall.AUSSERHALB_DES_BETRIEBS, ort, ort.pfad("messung.betrieb")));
        }
        if (vorgaben.taktbewertung() != null) {
            return;
        }
        nenneImpulse();
        if (vorgaben.kenntFeiertage()) {
            kalender.ungewisseTage()
                    .forEach(tag -> fakten.add(vorgaben.kalender().feiertage().frage(tag, ort)));
        }
        for (Zeit zeit : angaben.betrieb().isEmpty() ? new Zeit[0] : Zeit.values()) {
            UngemesseneTage.von(zeit, kalender.erklaerte(zeit), abschnitte).ifPresent(tage -> {
                fakten.add(new Ungeklaert(
                        Gegenfall.UNGEMESSENE_TAGE, ort, zeit, German.weekday(tage.tag()), ort.pfad("messung.datei")));
                if (vorgaben.gilt(Gegenfall.UNGEMESSENE_TAGE)) {
                    ungemessene.put(new Stelle(ort, zeit, false), tage);
                }
            });
        }
    }

    private void nenneImpulse() {
        String pfad = ort.pfad(angaben.ki() == null ? "messung.impulshaltig" : "messung.ki");
        if (hatTakte && Messzuschlaege.impulseUnbeurteilt(angaben)) {
            abschnitte.stream()
                    .flatMap(abschnitt -> abschnitt.perioden().stream())
                    .filter(Messperiode::gemessen)
                    .mapToDouble(periode -> Dezibel.pegel(periode.summe(Minutenspeicher.Wert.TAKTENERGIE)
                            / periode.summe(Minutenspeicher.Wert.ENERGIE)))
                    .max()
                    .ifPresent(db -> fakten.add(new Impulsbefund(
                            Messperiode.bereinigt(db) - requireNonNullElse(angaben.ki(), 0.0),
                            new Ungeklaert(Gegenfall.GEMESSENE_IMPULSE, ort, pfad))));
        } else if (Messzuschlaege.impulseOffen(angaben)) {
            fakten.add(new Ungeklaert(Gegenfall.IMPULSZUSCHLAG, ort, pfad));
        }
    }

    /** The log settles this time: it has rows for it, or shows that there is none to ask for. */
    public boolean erledigt(Stelle stelle, Ortspegel angegeben) {
        return stellen.containsKey(stelle)
                || ungemessene.containsKey(stelle)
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
        return Optional.ofNullable(stellen.get(stelle)).flatMap(GemesseneStelle::betriebspegel);
    }

    /** Call it last. Once the rules have marked the days above the Richtwert, these are counted and listed. */
    public void schliesseAb(Rechenprotokoll protokoll) {
        fakten.later(stand -> {
            protokoll.nimm(bericht(stand));
            protokoll.nimmNachweise(() -> kalender.verlauf().nachweise(ort.id(), abschnitte));
        });
    }

    private Messbericht bericht(FactSnapshot stand) {
        List<Messtag> darueber = stand.all(Ueberschreitung.class).stream()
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
            fakten.add(new Ueberschreitungstage(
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

    private static @Nullable Double zahl(double pegel) {
        return pegel == Dezibel.STILLE ? null : Dezibel.runde(pegel, 2);
    }
}
