package de.pegelrecht.fakten;

/** The rules know of terrain. Older ones would call the ground flat and try no Gegenprobe about it. */
public record GelaendeBedacht() {}
