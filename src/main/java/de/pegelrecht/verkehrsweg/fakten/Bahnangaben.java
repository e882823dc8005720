package de.pegelrecht.verkehrsweg.fakten;

/** What a case says about its railway as a whole. {@code doppelteZuege}: two tracks carry all of the same trains. */
public record Bahnangaben(
        boolean mitKoordinaten, boolean mitGeraden, boolean mitRangierquellen, boolean doppelteZuege) {}
