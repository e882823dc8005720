package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.form.Benannt;
import de.pegelrecht.tabelle.Dateiart;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.InputFile;
import de.pegelrecht.text.Spelling;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A case file, parsed but not yet bound to the model of its regulation. */
public final class Falldatei {
    private static final List<String> SCHALLQUELLEN =
            List.of("quellen", "teilflaechen", "strassen", "gleise", "verkehr.strassen", "verkehr.gleise");

    private final String name;
    private final String pruefsumme;
    private final Beilagen beilagen;
    private final @Nullable Fallmappe mappe;
    private final Fundort wurzel;
    /** The same with the rows of its tables, once it is bound. */
    private Knoten vollstaendig;

    private List<Koordinatenzweifel> zweifel = List.of();

    private Falldatei(
            String name, Knoten.Tabelle wurzel, String pruefsumme, Beilagen beilagen, @Nullable Fallmappe mappe) {
        this.beilagen = beilagen;
        this.name = name;
        this.wurzel = new Fundort(wurzel, wurzel.zeile(), "", wurzel.herkunft());
        this.vollstaendig = wurzel;
        this.pruefsumme = pruefsumme;
        this.mappe = mappe;
    }

    public static Falldatei lies(Path datei) {
        return lies(InputFile.of(datei), Beilagen.neben(datei));
    }

    /** {@code beilagen} holds the files that the case may name. */
    public static Falldatei lies(String name, byte[] inhalt, Map<String, byte[]> beilagen) {
        return lies(InputFile.of(name, inhalt), Beilagen.aus(beilagen));
    }

    public static Falldatei lies(String name, byte[] inhalt) {
        return lies(name, inhalt, Map.of());
    }

    private static Falldatei lies(InputFile datei, Beilagen beilagen) {
        String name = datei.name();
        byte[] inhalt = Dateiinhalt.bytes(datei);
        if (Dateiart.istMappe(inhalt) || name.toLowerCase(Locale.ROOT).matches(".*\\.xlsx?")) {
            Fallmappe mappe = Fallmappe.lies(name, inhalt);
            return new Falldatei(name, mappe.kopf(), Checksums.sha256(inhalt), beilagen, mappe);
        }
        if (name.toLowerCase(Locale.ROOT).matches(".*\\.(csv|tsv|geojson)")
                && Dateiart.fremd(inhalt).isEmpty()) {
            throw new FallUnlesbar(
                    name,
                    0,
                    "Eine Tabelle allein ist kein Fall. Nennen Sie sie in einer Falldatei, etwa mit „immissionsorte: orte.csv“.");
        }
        String text = Dateiinhalt.baumtext(
                name,
                inhalt,
                "kein Fall. Wählen Sie die Falldatei (YAML, JSON oder Excel), oder übertragen Sie die Angaben in eine Vorlage.");
        if (!(baum(name, text) instanceof Knoten.Tabelle wurzel)) {
            throw new FallUnlesbar(
                    name,
                    1,
                    "Die Datei enthält keinen Fall. Ein Fall beginnt mit den Zeilen „format: 1“ und zum Beispiel"
                            + " „regelwerk: ta-laerm“.");
        }
        return new Falldatei(name, wurzel, Checksums.sha256(inhalt), beilagen, null);
    }

    /** Whether any value of the case is the name of this file, so that an output must not replace it. */
    public static boolean nennt(Path fall, Path datei) {
        return !genannte(fall, List.of(datei)).isEmpty();
    }

    /** Those of the files that a value of the case names. */
    public static List<Path> genannte(Path fall, List<Path> dateien) {
        try {
            List<String> texte = lies(fall).texte().map(Fundort::bereinigt).toList();
            return dateien.stream()
                    .filter(datei -> texte.stream().anyMatch(text -> Beilagen.meint(fall, text, datei)))
                    .toList();
        } catch (FallUnlesbar e) {
            return List.of();
        }
    }

    /** Every value of the case, whatever its key. */
    public Stream<String> texte() {
        Stream<String> zellen = mappe == null
                ? Stream.empty()
                : mappe.blaetter().values().stream()
                        .flatMap(blatt -> blatt.reihen().stream())
                        .flatMap(Blatt.Reihe::gefuellte);
        return Stream.concat(texte(wurzel.knoten()), zellen);
    }

    private static Stream<String> texte(Knoten knoten) {
        if (knoten instanceof Knoten.Tabelle tabelle) {
            return tabelle.eintraege().stream().flatMap(eintrag -> texte(eintrag.wert()));
        }
        return knoten instanceof Knoten.Liste liste
                ? liste.elemente().stream().flatMap(Falldatei::texte)
                : Stream.of(((Knoten.Wert) knoten).text());
    }

    /** Reads a date as case files may write it. */
    public static Optional<LocalDate> datum(String text) {
        try {
            return Optional.of(Zeiten.datum(text));
        } catch (Unlesbar e) {
            return Optional.empty();
        }
    }

    public String name() {
        return name;
    }

    /** Empty if the case has none. */
    public String titel() {
        return wurzel.unter("titel").knoten() instanceof Knoten.Wert titel ? titel.text() : "";
    }

    /** Of the case and, once it is bound, the files that it names. */
    public String pruefsumme() {
        return beilagen().isEmpty()
                ? pruefsumme
                : Checksums.sha256(beilagen().stream()
                        .map(Anlagedatei::pruefsumme)
                        .collect(Collectors.joining("", pruefsumme, ""))
                        .getBytes(UTF_8));
    }

    public List<Anlagedatei> beilagen() {
        return beilagen.benutzte();
    }

    /** Once the case is bound, the copy holds the rows of its tables and so works from any folder. */
    public Fallentwurf entwurf() {
        return new Fallentwurf(vollstaendig);
    }

    /** Refuses the file because of one of its keys. */
    public FallUnlesbar einwand(String schluessel, String meldung) {
        Fundort ort = wurzel.unter(schluessel);
        return new FallUnlesbar(name, List.of(ort.herkunft().fehler(ort.zeile(), ort.pfad(), meldung)));
    }

    /** Picks the regulation that the file names. Without a known format and regulation, nothing else can be read. */
    public <T extends Benannt> T regelwerk(List<T> bekannte) {
        Fehlerliste fehler = new Fehlerliste(name);
        Fundort format = wurzel.unter("format");
        fehler.versuche(format, () -> {
            if (!format.knoten().leer() && Zahlen.ganzzahl(format.text(), Zahlen.ANZAHL) != Ergebnis.FORMAT) {
                throw new Unlesbar("Diese Programmversion liest Format " + Ergebnis.FORMAT + ", nicht Format "
                        + format.text() + ". Berichtigen Sie die Angabe oder verwenden Sie eine neuere Version.");
            }
            return format;
        });
        Fundort angabe = wurzel.unter("regelwerk");
        T regelwerk = fehler.versuche(angabe, () -> waehle(angabe.text(), bekannte));
        fehler.wirfWennNoetig();
        return requireNonNull(regelwerk);
    }

    /** Binds the file to a model, whose level tables may name the given times. */
    public <F extends Fall> F binde(Class<F> modell, List<Zeit> zeiten) {
        Fehlerliste fehler = new Fehlerliste(name);
        vollstaendig = mitTabellen(modell);
        Fundort ganz = wurzel.mit(vollstaendig);
        Set<String> orte = new LinkedHashSet<>();
        for (Fundort ort : ganz.unter("immissionsorte").elemente()) {
            Fundort id = ort.unter("id");
            if (id.knoten() instanceof Knoten.Wert && !id.knoten().leer()) {
                orte.add(id.text());
            }
        }
        long quellen = SCHALLQUELLEN.stream()
                .mapToLong(liste -> ganz.unter(liste).knoten() instanceof Knoten.Liste eine
                        ? eine.elemente().size()
                        : 0)
                .sum();
        if (quellen * orte.size() > Grenzen.PAARE) {
            throw fehler.abbruch(orte.size() + " Immissionsorte und " + quellen + " Quellen ergeben mehr als "
                    + Grenzen.PAARE + " Paare. Teilen Sie die Immissionsorte auf mehrere Fälle auf.");
        }
        Verbundwerte verbund = new Verbundwerte(fehler, zeiten, orte);
        F fall = new Bindung(fehler, verbund, beilagen).lies(ganz, modell);
        fehler.wirfWennNoetig();
        zweifel = verbund.zweifel(ganz);
        return requireNonNull(fall);
    }

    /** Once the case is bound, the coordinates that were read but may be meant otherwise. */
    public List<Koordinatenzweifel> zweifel() {
        return zweifel;
    }

    /** The case as it is written; a workbook with the rows of its sheets. */
    Fundort baum(Class<?> modell) {
        return mappe == null ? wurzel : wurzel.mit(mitTabellen(modell));
    }

    private Knoten mitTabellen(Class<?> modell) {
        Fehlerliste fehler = new Fehlerliste(name);
        Knoten baum = Einbindung.von(
                mappe == null ? wurzel : wurzel.mit(mappe.baum(modell, fehler)), modell, fehler, beilagen, mappe);
        // A list that could not be read would only echo as missing keys and unknown names.
        fehler.wirfWennNoetig();
        return baum;
    }

    private static Knoten baum(String name, String text) {
        if (!text.stripLeading().startsWith("{")) {
            return YamlBaum.lies(name, text);
        }
        try {
            return JsonBaum.lies(name, text);
        } catch (FallUnlesbar keinJson) {
            if (name.toLowerCase(Locale.ROOT).endsWith(".json")) {
                throw keinJson;
            }
            return YamlBaum.lies(name, text);
        }
    }

    private static <T extends Benannt> T waehle(String angabe, List<T> bekannte) {
        String gesucht = Spelling.normalized(angabe);
        for (T regelwerk : bekannte) {
            if (regelwerk.namen().stream().map(Spelling::normalized).anyMatch(gesucht::equals)) {
                return regelwerk;
            }
        }
        List<String> namen =
                bekannte.stream().map(regelwerk -> regelwerk.namen().get(0)).toList();
        throw new Unlesbar((angabe.isEmpty()
                        ? "Die Angabe „regelwerk“ fehlt. "
                        : "Das Regelwerk " + Unlesbar.zitat(angabe) + " kennt diese Programmversion nicht. ")
                + Unlesbar.vorschlag(angabe, namen));
    }
}
