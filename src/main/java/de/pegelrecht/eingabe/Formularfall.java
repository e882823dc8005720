package de.pegelrecht.eingabe;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import de.pegelrecht.ergebnis.FallUnlesbar;
import de.pegelrecht.tabelle.Dateiart;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A case on its way to the form and back. The form gets a JSON tree of texts in their standard spelling; whatever the
 * model does not know passes through unchanged, so that the check can name it and a save keeps it.
 */
public final class Formularfall {
    /** A case file as the form would save it. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    public record Datei(String name, byte[] inhalt) {}

    private final List<Schema.Modell> modelle;

    public Formularfall(List<Schema.Modell> modelle) {
        this.modelle = modelle;
    }

    /**
     * The tree for the form.
     *
     * @throws FallUnlesbar if the file cannot be shown without losing or guessing something
     */
    public String oeffne(Datei original, Map<String, byte[]> beilagen) {
        return JsonBaum.schreibe(lies(original, beilagen), false);
    }

    /**
     * An unchanged case keeps its bytes, and so its hash. A changed one keeps the format and the comments of a text
     * file; a workbook becomes YAML.
     */
    public Datei speichere(String name, String formular, @Nullable Datei original, Map<String, byte[]> beilagen) {
        if (!(JsonBaum.lies(name, formular) instanceof Knoten.Tabelle eingabe)) {
            throw new FallUnlesbar(name, 0, "Das Formular enthält keinen Fall. Laden Sie die Seite neu.");
        }
        String stamm = name.replaceFirst("(?i)\\.(ya?ml|json|xls[xm]?)$", "");
        if (original == null) {
            return new Datei(
                    stamm + ".yaml", yaml(Leerstellen.entferne(eingabe, null)).getBytes(UTF_8));
        }
        Knoten vorher = lies(original, beilagen);
        Knoten neu = Leerstellen.entferne(eingabe, vorher);
        boolean mappe = Dateiart.istMappe(original.inhalt());
        boolean json = original.name().toLowerCase(Locale.ROOT).endsWith(".json");
        if (gleich(neu, Leerstellen.entferne(vorher, vorher))) {
            return original;
        } else if (json) {
            return new Datei(stamm + ".json", JsonBaum.schreibe(neu, true).getBytes(UTF_8));
        }
        String text =
                mappe ? yaml(neu) : Kommentare.uebertrage(Dateiinhalt.text(name, original.inhalt()), vorher, yaml(neu));
        return new Datei(name.toLowerCase(Locale.ROOT).endsWith(".yml") ? name : stamm + ".yaml", text.getBytes(UTF_8));
    }

    private Knoten lies(Datei original, Map<String, byte[]> beilagen) {
        Falldatei datei = Falldatei.lies(original.name(), original.inhalt(), beilagen);
        Schema.Modell modell = datei.regelwerk(modelle);
        Fehlerliste fehler = new Fehlerliste(original.name());
        Knoten.Tabelle baum = (Knoten.Tabelle) Standardschreibung.von(datei.baum(modell.art()), modell.art(), fehler);
        fehler.wirfWennNoetig();
        return baum.mit("regelwerk", new Knoten.Wert(0, modell.namen().get(0)));
    }

    private static String yaml(Knoten baum) {
        return new Fallentwurf(baum).alsYaml();
    }

    /** The order of keys does not count: browsers sort those that are numbers. */
    private static boolean gleich(Knoten einer, Knoten anderer) {
        if (einer instanceof Knoten.Tabelle a && anderer instanceof Knoten.Tabelle b) {
            Map<String, Knoten> werte = b.werte();
            return a.eintraege().size() == werte.size()
                    && a.eintraege().stream()
                            .allMatch(eintrag -> werte.containsKey(eintrag.schluessel())
                                    && gleich(eintrag.wert(), requireNonNull(werte.get(eintrag.schluessel()))));
        } else if (einer instanceof Knoten.Liste a && anderer instanceof Knoten.Liste b) {
            return a.elemente().size() == b.elemente().size()
                    && IntStream.range(0, a.elemente().size())
                            .allMatch(i ->
                                    gleich(a.elemente().get(i), b.elemente().get(i)));
        }
        return einer instanceof Knoten.Wert a
                && anderer instanceof Knoten.Wert b
                && a.text().equals(b.text());
    }
}
