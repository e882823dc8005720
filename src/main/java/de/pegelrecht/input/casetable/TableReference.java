package de.pegelrecht.input.casetable;

import de.pegelrecht.text.InputFile;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * How a case names a table in place of a list. Public only because the reader builds it like a model record.
 *
 * @param spalten the key that a heading stands for
 * @param ignorieren the headings of the columns to leave out
 */
public record TableReference(
        InputFile datei, @Nullable String blatt, Map<String, String> spalten, List<String> ignorieren) {
    public static final String EXTENSIONS = "csv|tsv|txt|xlsx|xls|geojson|json";

    boolean geojson() {
        return datei.name().toLowerCase(Locale.ROOT).endsWith("json");
    }
}
