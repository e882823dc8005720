package de.pegelrecht.regelwerk.kontingent.fakten;

/** What a plan can rule out for its projects. */
public enum Ausschluss {
    SUMMATION,
    RELEVANZGRENZE,
    /** Says that the plan has been read for this, which an empty list cannot. */
    NICHTS
}
