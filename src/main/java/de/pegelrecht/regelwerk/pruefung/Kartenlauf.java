package de.pegelrecht.regelwerk.pruefung;

import static java.util.Objects.requireNonNullElse;

import de.pegelrecht.akustik.gelaende.Gelaende;
import de.pegelrecht.akustik.geometrie.Punkt;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.ergebnis.nachweis.Kartenraster;
import de.pegelrecht.ergebnis.nachweis.Laermkarte;
import de.pegelrecht.ergebnis.nachweis.Lageskizze;
import de.pegelrecht.fakten.Anlagenpegel;
import de.pegelrecht.fakten.Berechnet;
import de.pegelrecht.fakten.Fallentscheidung;
import de.pegelrecht.fakten.Grenze;
import de.pegelrecht.fakten.Herkunft;
import de.pegelrecht.fakten.Ort;
import de.pegelrecht.fakten.Pruefauftrag;
import de.pegelrecht.fakten.Pruefpunkt;
import de.pegelrecht.fakten.Richtwert;
import de.pegelrecht.fakten.Sonderrichtwert;
import de.pegelrecht.fakten.Stelle;
import de.pegelrecht.fakten.collection.FactSnapshot;
import de.pegelrecht.fall.Gebiet;
import de.pegelrecht.fall.Immissionsort;
import de.pegelrecht.fall.Kopf;
import de.pegelrecht.fall.Oertlichkeit;
import de.pegelrecht.immission.Pegelfeld;
import de.pegelrecht.regelwerk.Kartenauftrag;
import de.pegelrecht.regelwerk.Kartierbar;
import de.pegelrecht.regelwerk.anlage.Anlagenfall;
import de.pegelrecht.regelwerk.engine.RuleRepository;
import de.pegelrecht.regelwerk.engine.RuleSet;
import de.pegelrecht.regelwerk.engine.Session;
import de.pegelrecht.text.German;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.nio.FloatBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Envelope;

/** Takes one case to its map: the rules are asked once, and every cell is plain arithmetic. */
public final class Kartenlauf {
    private static final double HOEHE = 4;

    /** A level that no limit allows, to learn which limit it would be held against. */
    private static final double ZU_LAUT = 150;

    private record Massgaben(Pegelfeld feld, Optional<Grenze> grenze) {}

    private final Prueflauf<?> lauf;
    private final Kartierbar fall;
    private final Kartenauftrag auftrag;
    private final Zeit zeit;
    private final Gebiet gebiet;
    private final double hoehe;

    public Kartenlauf(Prueflauf<?> lauf, Kartenauftrag auftrag) {
        this.lauf = lauf;
        this.auftrag = auftrag;
        if (!(lauf.fall() instanceof Kartierbar kartierbar)) {
            throw lauf.datei()
                    .refuse(
                            "regelwerk",
                            "Eine Karte gibt es nur für die TA Lärm, für Sportanlagen und für Verkehrswege.");
        }
        fall = kartierbar;
        zeit = requireNonNullElse(auftrag.zeit(), Zeit.TAG);
        gebiet = requireNonNullElse(auftrag.gebiet(), Gebiet.MI);
        hoehe = requireNonNullElse(auftrag.hoehe(), HOEHE);
        if (!lauf.regelwerk().zeiten().contains(zeit)) {
            throw keineKarte("Die Zeit " + German.quote(Spelling.ofConstant(zeit))
                    + " gibt es in diesem Regelwerk nicht. Möglich sind: "
                    + lauf.regelwerk().zeiten().stream()
                            .map(Spelling::ofConstant)
                            .collect(Collectors.joining(", ")) + ".");
        }
        if (auftrag.selten() && !(fall instanceof Anlagenfall)) {
            throw keineKarte("Dieses Regelwerk kennt keine seltenen Ereignisse. Lassen Sie --selten weg.");
        }
    }

    /** {@code beiLuecken} hears what will be missing before the long work begins, and may end the run. */
    public Laermkarte zeichne(
            RuleRepository regeln,
            @Nullable LocalDate stichtag,
            Consumer<List<String>> beiLuecken,
            DoubleConsumer fortschritt) {
        try {
            return karte(regeln, stichtag, beiLuecken, fortschritt);
        } catch (Gelaende.Ausserhalb e) {
            throw keineKarte(Oertlichkeit.ausserhalb("Ein Punkt der Rechnung", String.valueOf(e.getMessage())));
        }
    }

    private Laermkarte karte(
            RuleRepository regeln,
            @Nullable LocalDate stichtag,
            Consumer<List<String>> beiLuecken,
            DoubleConsumer fortschritt) {
        Kartenzuschnitt zuschnitt = new Kartenzuschnitt(skizze(), this::keineKarte);
        Kartenraster raster = zuschnitt.raster(auftrag);
        Kartenzellen zellen = new Kartenzellen(
                raster, zuschnitt.leer(raster), hoehe, fall.oertlichkeit().relief());
        Punkt erste = zellen.erste()
                .orElseThrow(
                        () -> keineKarte(
                                "Jede Zelle liegt in einem Gebäude oder außerhalb des Geländes. Wählen Sie einen anderen --ausschnitt oder ein feineres --raster."));
        Pruefauftrag pruefauftrag = Prueflauf.auftrag(lauf.fall().kopf(), stichtag);
        Massgaben massgaben = frage(lauf.regelsatz(regeln), pruefauftrag, erste);
        Pegelfeld feld = massgaben.feld();
        ToDoubleFunction<Punkt> pegel = feld.pegel();
        if (pegel == null) {
            throw keineKarte(ohnePegel(feld.fehlend()));
        }
        if (!feld.fehlend().isEmpty()) {
            beiLuecken.accept(feld.fehlend());
        }
        FloatBuffer werte = zellen.rechne(pegel, fortschritt);
        return new Laermkarte(
                kopf(pruefauftrag),
                raster,
                werte,
                zellen.ohneGelaende(),
                massgaben.grenze().map(this::linie).orElse(null),
                zuschnitt.skizze(),
                feld.fehlend(),
                hinweise(massgaben, regeln));
    }

    /** The part of the world that the map will cover. */
    public Envelope rahmen() {
        return new Kartenzuschnitt(skizze(), this::keineKarte).raster(auftrag).rahmen();
    }

    /** The site once the project is built. */
    private Lageskizze skizze() {
        Lageskizze ganz = new Lageskizze();
        lauf.fall().skizziere(ganz);
        Lageskizze skizze = new Lageskizze();
        ganz.objekte().stream()
                .filter(objekt -> Set.of(
                                Lageskizze.Art.GELAENDE,
                                Lageskizze.Art.ERDBAU,
                                Lageskizze.Art.REFLEXIONSSEITE,
                                Lageskizze.Art.QUELLE,
                                Lageskizze.Art.STRASSE,
                                Lageskizze.Art.PARKPLATZ,
                                Lageskizze.Art.GLEIS,
                                Lageskizze.Art.IMMISSIONSORT)
                        .contains(objekt.art()))
                .forEach(objekt -> skizze.nimm(objekt.art(), objekt.name(), objekt.form()));
        fall.oertlichkeit()
                .stehende(false)
                .forEach(eines -> skizze.nimm(Lageskizze.Art.HINDERNIS, eines.id(), eines.grundriss()));
        return skizze;
    }

    private Massgaben frage(RuleSet regelsatz, Pruefauftrag pruefauftrag, Punkt lage) {
        Set<String> vergeben = fall.orte().stream().map(Immissionsort::id).collect(Collectors.toSet());
        String id = Stream.iterate("Zelle", name -> name + "'")
                .filter(name -> !vergeben.contains(name))
                .findFirst()
                .orElseThrow();
        Immissionsort zelle = new Immissionsort(id, gebiet, null, null, lage);
        Ort ort = new Ort(fall.orte().size(), zelle, false);
        Stelle stelle = new Stelle(ort, zeit, auftrag.selten());
        Kartierbar.Kartenteil teil = fall.mitZelle(ort, zelle);
        try (Session sitzung = regelsatz.newSession()) {
            sitzung.insert(pruefauftrag);
            sitzung.insertAll(teil.beschreibe());
            lauf.zweifel().forEach(sitzung::insert);
            sitzung.fire();
            List<Fallentscheidung> entschieden = sitzung.facts().all(Fallentscheidung.class);
            if (!entschieden.isEmpty()) {
                throw keineKarte("Für diesen Fall wird kein Pegel berechnet. "
                        + entschieden.stream()
                                .map(eine -> eine.satz().text())
                                .sorted()
                                .collect(Collectors.joining(" ")));
            }
            sitzung.insertAll(teil.ergaenze(sitzung.facts()));
            sitzung.fire();
            return new Massgaben(teil.feld(sitzung.facts(), stelle), grenze(sitzung, teil, stelle));
        }
    }

    private static Optional<Grenze> grenze(Session sitzung, Kartierbar.Kartenteil teil, Stelle stelle) {
        Pruefpunkt punkt = stelle.beurteilungspegel();
        Stream.of(
                        stelle,
                        punkt,
                        new Anlagenpegel(punkt, ZU_LAUT, Herkunft.DETAILLIERT, "", List.of(), 0),
                        new Berechnet())
                .forEach(sitzung::insert);
        teil.anlass(stelle, ZU_LAUT).forEach(sitzung::insert);
        sitzung.fire();
        FactSnapshot stand = sitzung.facts();
        return Stream.<Grenze>concat(stand.all(Sonderrichtwert.class).stream(), stand.all(Richtwert.class).stream())
                .filter(grenze -> grenze.punkt().equals(punkt))
                .findFirst();
    }

    private String ohnePegel(List<String> fehlend) {
        if (!fehlend.isEmpty()) {
            return "Eine Karte braucht Quellen mit Koordinaten und Schallleistung, Straßen mit Fahrstreifen oder Gleise mit einer Linie.\n"
                    + String.join("\n", fehlend);
        }
        return "Die Karte bliebe leer, weil " + zeit.text()
                + (auftrag.selten() ? " kein seltenes Ereignis stattfindet" : " nichts läuft")
                + ". Wählen Sie eine andere --zeit"
                + (auftrag.selten() || !(fall instanceof Anlagenfall)
                        ? "."
                        : ", oder --selten für seltene Ereignisse.");
    }

    private Laermkarte.Grenzlinie linie(Grenze grenze) {
        return new Laermkarte.Grenzlinie(
                fall instanceof Anlagenfall ? "Richtwert" : "Grenzwert",
                grenze.wert(),
                grenze.satz().regel().fundstelle());
    }

    private List<String> hinweise(Massgaben massgaben, RuleRepository regeln) {
        List<String> hinweise = new ArrayList<>(massgaben.feld().hinweise());
        List<String> andere = fall.orte().stream()
                .filter(ort -> requireNonNullElse(ort.schutzWie(), ort.gebiet()) != gebiet)
                .map(ort -> German.quote(ort.id()))
                .toList();
        if (fall.oertlichkeit().gelaende() != null) {
            hinweise.add(
                    "Gerechnet ist über dem Gelände des Falls; die Höhe der Karte folgt dem Boden, auch über Wälle und Einschnitte.");
        }
        if (massgaben.grenze().isEmpty()) {
            hinweise.add(
                    "Für dieses Gebiet und diese Zeit nennen die Regeln hier keinen Richt- oder Grenzwert; die Karte hat deshalb keine Linie dafür.");
        }
        if (!andere.isEmpty()) {
            hinweise.add("Die Karte gilt für die Gebietsart " + German.quote(gebiet.text())
                    + ". In einer anderen, womöglich mit anderem Richtwert und anderen Zuschlägen, liegen: "
                    + German.some(andere) + ".");
        }
        Kataloglauf.ungeprueft(lauf.fall(), regeln, false).ifPresent(satz -> hinweise.add(satz.text()));
        if (lauf.regelsatz(regeln).edited()) {
            hinweise.add("Gerechnet ist mit geänderten Regeln.");
        }
        return hinweise;
    }

    private Laermkarte.Kartenkopf kopf(Pruefauftrag pruefauftrag) {
        Kopf kopf = lauf.fall().kopf();
        return new Laermkarte.Kartenkopf(
                requireNonNullElse(
                        kopf.titel(), InputFile.withoutFolder(lauf.datei().name())),
                requireNonNullElse(kopf.aktenzeichen(), ""),
                lauf.regelwerk().spellings().get(1),
                pruefauftrag.stichtag(),
                zeit,
                auftrag.selten(),
                hoehe,
                gebiet.text(),
                lauf.datei().checksum());
    }

    private FallUnlesbar keineKarte(String meldung) {
        return new FallUnlesbar(
                lauf.datei().name(),
                meldung.lines().map(zeile -> new Fehler(0, "", zeile)).toList());
    }
}
