package de.pegelrecht.cli;

import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The output formats of {@code pruefen}. */
enum Format {
    TEXT,
    JSON,
    JSONL,
    CSV,
    XLSX,
    HTML,
    PDF;

    /** For a call that names none. No program would open text with one of these endings. */
    static Format fuer(@Nullable Path ziel) {
        String name = String.valueOf(ziel).toLowerCase(Locale.ROOT);
        return switch (name.substring(Math.max(0, name.lastIndexOf('.')))) {
            case ".csv" -> CSV;
            case ".xlsx" -> XLSX;
            case ".html", ".htm" -> HTML;
            case ".pdf" -> PDF;
            default -> TEXT;
        };
    }
}
