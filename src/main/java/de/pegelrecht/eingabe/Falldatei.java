package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.Anlagedatei;
import de.pegelrecht.ergebnis.Ergebnis;
import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.ergebnis.Fehler;
import de.pegelrecht.ergebnis.Zeit;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.form.Benannt;
import de.pegelrecht.text.Pruefsumme;
import de.pegelrecht.text.Schreibweise;
import de.pegelrecht.text.Zeichensatz;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** A case file, parsed but not yet bound to the model of its regulation. */
public final class Falldatei {
    private final String name;
    private final Fundort wurzel;
    private final String pruefsumme;

    private final Beilagen beilagen;

    private Falldatei(String name, Knoten.Tabelle wurzel, String pruefsumme, Beilagen beilagen) {
        this.beilagen = beilagen;
        this.name = name;
        this.wurzel = new Fundort(wurzel, wurzel.zeile(), "");
        this.pruefsumme = pruefsumme;
    }

    public static Falldatei lies(Path datei) {
        String name = datei.toString();
        try (InputStream inhalt = Files.newInputStream(datei)) {
            return lies(name, inhalt.readNBytes(Grenzen.BYTES + 1), Beilagen.neben(datei));
        } catch (NoSuchFileException e) {
            throw new FallUnlesbar(name, 0, "Die Datei gibt es nicht. Prüfen Sie Namen und Ordner.");
        } catch (IOException e) {
            throw new FallUnlesbar(
                    name,
                    0,
                    "Die Datei lässt sich nicht lesen. Prüfen Sie die Zugriffsrechte und ob ein anderes Programm sie"
                            + " sperrt.");
        }
    }

    /** {@code beilagen} holds the files that the case may name. */
    public static Falldatei lies(String name, byte[] inhalt, Map<String, byte[]> beilagen) {
        return lies(name, inhalt, Beilagen.aus(beilagen));
    }

    public static Falldatei lies(String name, byte[] inhalt) {
        return lies(name, inhalt, Map.of());
    }

    private static Falldatei lies(String name, byte[] inhalt, Beilagen beilagen) {
        if (inhalt.length > Grenzen.BYTES) {
            throw new FallUnlesbar(
                    name, 0, "Die Datei ist größer als " + Grenzen.MEGABYTE + " MB. Teilen Sie den Fall auf.");
        }
        String text = Zeichensatz.dekodiere(inhalt);
        if (!(baum(name, text) instanceof Knoten.Tabelle wurzel)) {
            throw new FallUnlesbar(
                    name,
                    1,
                    "Die Datei enthält keinen Fall. Ein Fall beginnt mit den Zeilen „format: 1“ und zum Beispiel"
                            + " „regelwerk: ta-laerm“.");
        }
        return new Falldatei(name, wurzel, Pruefsumme.sha256(inhalt), beilagen);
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

    /** Of the case and, once it is bound, the files that it names. */
    public String pruefsumme() {
        return beilagen().isEmpty()
                ? pruefsumme
                : Pruefsumme.sha256(beilagen().stream()
                        .map(Anlagedatei::pruefsumme)
                        .collect(Collectors.joining("", pruefsumme, ""))
                        .getBytes(UTF_8));
    }

    public List<Anlagedatei> beilagen() {
        return beilagen.benutzte();
    }

    public Fallentwurf entwurf() {
        return new Fallentwurf(wurzel.knoten());
    }

    /** Refuses the file because of one of its keys. */
    public FallUnlesbar einwand(String schluessel, String meldung) {
        Fundort ort = wurzel.unter(schluessel);
        return new FallUnlesbar(name, List.of(new Fehler(ort.zeile(), ort.pfad(), meldung)));
    }

    /** Picks the regulation that the file names. Without a known format and regulation, nothing else can be read. */
    public <T extends Benannt> T regelwerk(List<T> bekannte) {
        Fehlerliste fehler = new Fehlerliste();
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
        fehler.wirfWennNoetig(name);
        return requireNonNull(regelwerk);
    }

    /** Binds the file to a model, whose level tables may name the given times. */
    public <F extends Fall> F binde(Class<F> modell, List<Zeit> zeiten) {
        Set<String> orte = new LinkedHashSet<>();
        for (Fundort ort : wurzel.unter("immissionsorte").elemente()) {
            Fundort id = ort.unter("id");
            if (id.knoten() instanceof Knoten.Wert && !id.knoten().leer()) {
                orte.add(id.text());
            }
        }
        Fehlerliste fehler = new Fehlerliste();
        F fall = new Bindung(fehler, new Verbundwerte(fehler, zeiten, orte), beilagen).lies(wurzel, modell);
        fehler.wirfWennNoetig(name);
        return requireNonNull(fall);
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
        String gesucht = Schreibweise.kern(angabe);
        for (T regelwerk : bekannte) {
            if (regelwerk.namen().stream().map(Schreibweise::kern).anyMatch(gesucht::equals)) {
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
