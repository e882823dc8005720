package de.pegelrecht.fakten;

import java.util.List;

/** The heights at which a building's façades were searched, and the other buildings that touch it. */
public record Fassadenbefund(Ort ort, List<Double> hoehen, List<String> angebaut) {}
