package de.pegelrecht.regelwerk.talaerm.fakten;

import de.pegelrecht.fakten.Massstab;

/** The years within which a remediation must be done. */
public record Sanierungsfrist(double jahre, String wortlaut) implements Massstab {}
