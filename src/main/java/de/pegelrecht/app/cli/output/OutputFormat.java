package de.pegelrecht.app.cli.output;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The output formats; {@code pruefen} has them all. */
public enum OutputFormat {
    TEXT,
    JSON,
    JSONL,
    CSV,
    XLSX,
    HTML,
    PDF;

    /** For a call that names none: what the file's ending promises. */
    static OutputFormat of(@Nullable Path target) {
        return switch (extension(target)) {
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
    public static OutputFormat of(@Nullable Path target, OutputFormat... allowed) {
        OutputFormat format = of(target);
        if (!List.of(allowed).contains(format) || extension(target).matches("docx?|odt|rtf|xls|ods")) {
            throw new CommandException("Eine Datei mit der Endung ." + extension(target)
                    + " kann dieser Befehl nicht schreiben. Möglich sind: "
                    + Stream.of(allowed)
                            .map(each ->
                                    each == TEXT ? ".txt" : "." + each.name().toLowerCase(Locale.ROOT))
                            .collect(Collectors.joining(", "))
                    + ".");
        }
        return format;
    }

    private static String extension(@Nullable Path target) {
        String name = String.valueOf(target).toLowerCase(Locale.ROOT);
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
    }
}
