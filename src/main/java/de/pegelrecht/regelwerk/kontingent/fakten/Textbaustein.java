package de.pegelrecht.regelwerk.kontingent.fakten;

import de.pegelrecht.fakten.Satz;

/** One paragraph of the drafted Festsetzung; they stand in the order of their numbers. */
public record Textbaustein(int nummer, Satz satz) {}
