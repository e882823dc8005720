package de.pegelrecht.regelwerk.verkehr.fakten;

/** The new state has more tracks or lanes than the old; {@code erklaert}: the case says that none of them is a through one. */
public record MehrSpuren(int vorher, int nachher, boolean erklaert) {}
