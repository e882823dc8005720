package de.pegelrecht.regelwerk.talaerm.fakten;

/** The applicant will remediate their own existing installations within so many years. */
public record Sanierung(double jahre) {}
