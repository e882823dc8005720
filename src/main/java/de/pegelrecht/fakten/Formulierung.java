package de.pegelrecht.fakten;

/** The wording of a sentence whose values Java supplies: {@code {name}} stands for the value of that name. */
public record Formulierung(Baustein baustein, String wortlaut) {}
