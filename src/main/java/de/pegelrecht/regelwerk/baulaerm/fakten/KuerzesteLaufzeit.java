package de.pegelrecht.regelwerk.baulaerm.fakten;

/** So many minutes of a log can be the running time of a machine. */
public record KuerzesteLaufzeit(double minuten) {}
