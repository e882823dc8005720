package de.pegelrecht.regelwerk.verkehr.schiene.fakten;

/** What the air swallows, in dB per kilometre. */
public record Luftabsorption(Oktavwerte jeKilometer) {}
