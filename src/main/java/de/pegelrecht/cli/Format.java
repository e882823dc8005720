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
    XLSX;

    /** For a call that names none. Excel would not open text with one of its endings. */
    static Format fuer(@Nullable Path ziel) {
        String name = String.valueOf(ziel).toLowerCase(Locale.ROOT);
        return name.endsWith(".csv") ? CSV : name.endsWith(".xlsx") ? XLSX : TEXT;
    }
}
