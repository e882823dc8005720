package de.pegelrecht.ergebnis.nachweis;

import de.pegelrecht.ergebnis.Belegstand;
import de.pegelrecht.text.German;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The entries of the catalogue of sources that a search has found.
 *
 * @param suche empty for the whole catalogue
 * @param aehnliche the nearest names, if nothing is found
 */
public record Katalogauszug(int format, String suche, List<Eintrag> eintraege, List<String> aehnliche) {
    public static final String ANLEITUNG =
            "Kopieren Sie die Zeilen unter „quellen:“ in Ihren Fall, und ersetzen Sie die Wörter in Großbuchstaben.";
    public static final String WARNUNG =
            "Vergleichen Sie Zahlen, die nicht „am Original geprüft“ sind, mit ihrer Quelle, bevor Sie sich darauf stützen.";

    /**
     * One kind of source.
     *
     * @param art null for a device, whose figures come from its data sheet
     * @param mengen the quantities that a case can state
     * @param wahlen those of its choices that the search has found, or all
     * @param vorlage lines of YAML for a case, with words in capitals to be replaced
     */
    public record Eintrag(
            @Nullable String art,
            String titel,
            Werte werte,
            List<Menge> mengen,
            List<Wahl> wahlen,
            List<String> vorlage) {}

    /** What a case may write under a key; its figures go before those of the entry. */
    public record Wahl(String schluessel, String name, String titel, Werte werte) {}

    /** The figures of an entry or a choice, with their source and how far they are verified. */
    public record Werte(
            List<Zahl> zahlen,
            List<String> anmerkungen,
            @Nullable String fundstelle,
            @Nullable Belegstand stand) {
        public String zahlenText() {
            return zahlen.stream().map(Zahl::text).collect(Collectors.joining("; "));
        }

        /** Empty for a device. */
        public String beleg() {
            return fundstelle == null || stand == null ? "" : fundstelle + "; " + stand.text();
        }
    }

    /** {@code text} has its meaning, value and unit. */
    public record Zahl(String name, double wert, String text) {}

    /** A key, and what it means. */
    public record Menge(String schluessel, String titel) {
        public String text() {
            return titel + " (" + schluessel + ")";
        }
    }

    public String ohneTreffer() {
        return "Zu " + German.quote(suche) + " steht nichts im Katalog."
                + (aehnliche.isEmpty() ? "" : " Am nächsten kommen: " + String.join(", ", aehnliche) + ".");
    }
}
