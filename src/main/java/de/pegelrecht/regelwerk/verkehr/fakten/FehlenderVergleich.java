package de.pegelrecht.regelwerk.verkehr.fakten;

import de.pegelrecht.fakten.Ort;

/** A level that the comparison of before and after lacks. */
public record FehlenderVergleich(Ort ort, String pfad, String was) {}
