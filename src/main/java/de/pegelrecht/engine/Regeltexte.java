package de.pegelrecht.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.text.Checksums;
import de.pegelrecht.text.German;
import de.pegelrecht.text.TextFolder;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;

/** The DRL files of a rules folder, by their path below it. */
public record Regeltexte(SortedMap<String, String> dateien) {
    /** Where the rules lie in the jar, and the first part of their package names. */
    static final String WURZEL = "regeln";

    private static final String ENDUNG = ".drl";

    static Regeltexte ausOrdner(Path ordner) {
        try {
            SortedMap<String, String> verkannt = TextFolder.read(ordner, ENDUNG + ".txt");
            if (!verkannt.isEmpty()) {
                throw new RegelnFehlerhaft(ordner.resolve(verkannt.firstKey())
                        + ": Der Editor hat „.txt“ an den Namen gehängt; so bliebe die Datei unbeachtet. Benennen Sie"
                        + " sie um, oder speichern Sie sie mit dem Dateityp „Alle Dateien“.");
            }
            return new Regeltexte(TextFolder.read(ordner, ENDUNG));
        } catch (TextFolder.DamagedFile e) {
            throw new RegelnFehlerhaft(String.valueOf(e.getMessage()), e);
        } catch (IOException e) {
            throw new RegelnFehlerhaft(
                    "Der Regelordner " + German.quote(ordner.toString())
                            + " lässt sich nicht lesen. Prüfen Sie den Namen und die Zugriffsrechte.",
                    e);
        }
    }

    static Regeltexte mitgeliefert() {
        return new Regeltexte(TextFolder.shipped(WURZEL, ENDUNG));
    }

    /** All rules, by file and line. */
    public List<Regelquelle> regeln() {
        return dateien.entrySet().stream()
                .flatMap(datei -> Regelquelle.in(datei.getKey(), datei.getValue()).stream())
                .toList();
    }

    /**
     * Adds changed copies of a folder's rules. Each goes by the name of its original, and matches only in a {@link Versuch}
     * with its number in this list.
     */
    public Regeltexte mitVarianten(String ordner, List<String> varianten) {
        StringBuilder text = new StringBuilder(
                "package " + paket(ordner) + ";\nimport " + Versuch.Schalter.class.getCanonicalName() + ";\n");
        for (int nummer = 0; nummer < varianten.size(); nummer++) {
            text.append(varianten
                            .get(nummer)
                            .replaceFirst("(rule\\s+\"[^\"]*)\"", "$1" + Versuch.TRENNER + nummer + "\"")
                            .replaceFirst("(?m)(^|\\))\\s*when\\b", "$0 Schalter( nummer == " + nummer + " )"))
                    .append('\n');
        }
        SortedMap<String, String> alle = new TreeMap<>(dateien);
        alle.put(ordner + "/~varianten" + ENDUNG, text.toString());
        return new Regeltexte(alle);
    }

    static String ordner(String datei) {
        return datei.substring(0, Math.max(0, datei.lastIndexOf('/')));
    }

    static String paket(String ordner) {
        return WURZEL + "." + ordner.replace('/', '.');
    }

    /** The files that lie directly in these folders. */
    Regeltexte in(List<String> ordner) {
        SortedMap<String, String> auswahl = new TreeMap<>(dateien);
        auswahl.keySet().removeIf(datei -> !ordner.contains(ordner(datei)));
        return new Regeltexte(auswahl);
    }

    /** Covers names and text, but not encoding or line ends: a copy saved on Windows has the same hash. */
    String pruefsumme() {
        StringBuilder alles = new StringBuilder();
        dateien.forEach(
                (name, text) -> alles.append(name).append('\0').append(text).append('\0'));
        return Checksums.sha256(alles.toString().getBytes(UTF_8));
    }
}
