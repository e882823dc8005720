package de.pegelrecht.cli;

/** The output formats of {@code pruefen}. */
enum Format {
    TEXT,
    JSON,
    JSONL
}
