package de.pegelrecht.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output formats; {@code pruefen} has them all. */
enum Format {
    TEXT,
    JSON,
    JSONL,
    CSV,
    XLSX,
    HTML,
    PDF;

    /** For a call that names none: what the file's ending promises. */
    static Format fuer(@Nullable Path ziel) {
        return switch (endung(ziel)) {
            case "json" -> JSON;
            case "jsonl" -> JSONL;
            case "csv" -> CSV;
            case "xlsx" -> XLSX;
            case "html", "htm" -> HTML;
            case "pdf" -> PDF;
            default -> TEXT;
        };
    }

    /** The same, for a command that can write only these. No program would open text with another format's ending. */
    static Format fuer(@Nullable Path ziel, Format... moegliche) {
        Format format = fuer(ziel);
        if (!List.of(moegliche).contains(format) || endung(ziel).matches("docx?|odt|rtf|xls|ods")) {
            throw new Abbruch("Eine Datei mit der Endung ." + endung(ziel)
                    + " kann dieser Befehl nicht schreiben. Möglich sind: "
                    + Stream.of(moegliche)
                            .map(eines ->
                                    eines == TEXT ? ".txt" : "." + eines.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return format;
    }

    private static String endung(@Nullable Path ziel) {
        String name = String.valueOf(ziel).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
