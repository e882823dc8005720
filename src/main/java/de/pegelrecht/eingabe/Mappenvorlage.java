package de.pegelrecht.eingabe;

import de.pegelrecht.akustik.Punkt;
import de.pegelrecht.fall.Fall;
import de.pegelrecht.fall.Pegelangabe;
import de.pegelrecht.fall.Zeitpegel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.reflect.Type;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;

/**
 * Makes the workbook template from the YAML one, so that the two cannot drift apart. A key that is commented out there
 * gets a heading but no value, and the comment behind a key becomes its explanation.
 */
public final class Mappenvorlage {
    private static final List<String> ANLEITUNG = List.of(
            "Diese Arbeitsmappe ist ein ganzer Fall. Prüfen Sie ihn mit: pegelrecht pruefen DATEI.xlsx",
            "Füllen Sie im Blatt „Fall“ die Spalte „Wert“ aus und in den anderen Blättern eine Zeile je Eintrag. Ersetzen Sie alle Beispielwerte.",
            "Eine leere Zelle heißt „unbekannt“, nie null. Schreiben Sie „keine“, wenn es ein Geräusch nicht gibt.",
            "Blätter, die Sie nicht brauchen, bleiben leer. Jede weitere Angabe aus dem Handbuch darf als Zeile, Spalte oder Blatt hinzukommen.");
    private static final List<String> ACHSEN = List.of("x", "y", "Höhe");
    private static final int SCHMALSTE = 16;

    private final List<String> zeilen;
    private final List<List<String>> fall = new ArrayList<>(List.of(Fallmappe.KOPF));
    private final Map<String, List<Angabe>> listen = new LinkedHashMap<>();

    /** The values are those of the list's entries, in order. */
    private record Angabe(String name, List<String> werte, String hilfe) {}

    private Mappenvorlage(String yaml) {
        zeilen = yaml.lines().toList();
    }

    /** The template with the keys switched on that it offers behind "# ". */
    public static String mitAllenAngaben(String yaml) {
        return yaml.replaceAll("(?m)^# ", "");
    }

    public static byte[] aus(String yaml, Class<? extends Fall> modell) {
        Mappenvorlage vorlage = new Mappenvorlage(yaml);
        List<Angabe> angaben = new ArrayList<>();
        vorlage.sammle((Knoten.Tabelle) YamlBaum.lies("", mitAllenAngaben(yaml)), "", modell, angaben);
        angaben.forEach(
                eine -> vorlage.fall.add(List.of(eine.name(), eine.werte().get(0), eine.hilfe())));
        vorlage.fall.add(List.of(
                Fallmappe.IGNORIEREN,
                "",
                "eigene Blätter und Spalten, die nicht gelesen werden sollen, getrennt durch Semikolon"));
        ByteArrayOutputStream inhalt = new ByteArrayOutputStream();
        try (Workbook mappe = new Workbook(inhalt, "Pegelrecht", null)) {
            vorlage.schreibe(mappe);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return inhalt.toByteArray();
    }

    private void sammle(Knoten.Tabelle block, String davor, Class<?> art, List<Angabe> angaben) {
        for (Knoten.Eintrag eintrag : block.eintraege()) {
            String name = davor + eintrag.schluessel();
            Type typ = Ueberschriften.ziel(name, art).orElseThrow().typ();
            Class<?> eintragsart = Bauplan.eintragsart(typ);
            String zeile = zeilen.get(eintrag.zeile() - 1);
            String hilfe = zeile.contains(" # ") ? zeile.substring(zeile.indexOf(" # ") + 3) : "";
            String titel =
                    Character.toUpperCase(name.charAt(0)) + name.substring(1).replace('_', ' ');
            if (eintragsart != null) {
                liste(titel, (Knoten.Liste) eintrag.wert(), eintragsart, !Fall.class.isAssignableFrom(art));
            } else if (eintrag.wert() instanceof Knoten.Tabelle innen) {
                sammle(innen, name + " ", art, angaben);
            } else if (typ == Punkt.class) {
                for (int i = 0; i < ACHSEN.size(); i++) {
                    String wert = eintrag.wert() instanceof Knoten.Liste punkt
                                    && i < punkt.elemente().size()
                            ? text(punkt.elemente().get(i))
                            : "";
                    angaben.add(new Angabe(titel + " " + ACHSEN.get(i) + " [m]", List.of(wert), i == 0 ? hilfe : ""));
                }
            } else {
                angaben.add(new Angabe(
                        titel + (typ == Pegelangabe.class || typ == Zeitpegel.class ? " [dB(A)]" : ""),
                        List.of(text(eintrag.wert())),
                        hilfe));
            }
        }
    }

    private void liste(String titel, Knoten.Liste liste, Class<?> art, boolean mitBezug) {
        List<Angabe> spalten = new ArrayList<>();
        listen.put(titel, spalten);
        if (mitBezug) {
            spalten.add(new Angabe(
                    "Quelle", List.of(""), "die Id aus dem Blatt „Quellen“; eine Quelle darf mehrere Zeilen haben"));
        }
        sammle((Knoten.Tabelle) liste.elemente().get(0), "", art, spalten);
    }

    private String text(Knoten knoten) {
        if (zeilen.get(knoten.zeile() - 1).startsWith("#")) {
            return "";
        }
        return knoten instanceof Knoten.Liste liste
                ? liste.elemente().stream().map(this::text).collect(Collectors.joining(", ", "[", "]"))
                : ((Knoten.Wert) knoten).text();
    }

    private void schreibe(Workbook mappe) {
        List<List<String>> hilfen = new ArrayList<>(List.of(List.of("Blatt", "Spalte", "Erläuterung")));
        listen.forEach((titel, spalten) -> spalten.stream()
                .filter(eine -> !eine.hilfe().isEmpty())
                .forEach(eine -> hilfen.add(List.of(titel, eine.name(), eine.hilfe()))));
        Worksheet anleitung = mappe.newWorksheet(Fallmappe.ANLEITUNG);
        for (int i = 0; i < ANLEITUNG.size(); i++) {
            anleitung.value(i, 0, ANLEITUNG.get(i));
        }
        fuelle(anleitung, ANLEITUNG.size() + 1, hilfen);
        fuelle(mappe.newWorksheet(Fallmappe.FALL), 0, fall);
        listen.forEach((titel, spalten) -> fuelle(
                mappe.newWorksheet(titel),
                0,
                List.of(
                        spalten.stream().map(Angabe::name).toList(),
                        spalten.stream().map(eine -> eine.werte().get(0)).toList())));
    }

    private static void fuelle(Worksheet blatt, int oben, List<List<String>> reihen) {
        for (int spalte = 0; spalte < reihen.get(0).size(); spalte++) {
            int breite = SCHMALSTE;
            // As text, so that Excel makes no date of "1.5" and no fraction of "10 %".
            blatt.style(spalte).format("@").set();
            for (int reihe = 0; reihe < reihen.size(); reihe++) {
                String text = reihen.get(reihe).get(spalte);
                if (!text.isEmpty()) {
                    blatt.value(oben + reihe, spalte, text);
                }
                blatt.style(oben + reihe, spalte).format("@").set();
                breite = Math.max(breite, text.length() + 3);
            }
            blatt.width(spalte, breite);
            blatt.style(oben, spalte).bold().fillColor("DDE6F0").set();
        }
        if (oben == 0) {
            blatt.freezePane(0, 1);
        }
    }
}
