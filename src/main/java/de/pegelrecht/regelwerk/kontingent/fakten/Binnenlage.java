package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Ort;

/** A place lies in this Teilfläche, though not on the project's land; {@code ausgelassen} if its quota is not in the sum. */
public record Binnenlage(Ort ort, String teilflaeche, boolean ausgelassen) {}
