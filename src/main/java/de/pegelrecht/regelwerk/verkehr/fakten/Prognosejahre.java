package de.pegelrecht.regelwerk.verkehr.fakten;

/** The years whose traffic the two states have; 0 for one that the case does not name. */
public record Prognosejahre(int nachher, int vorher) {}
