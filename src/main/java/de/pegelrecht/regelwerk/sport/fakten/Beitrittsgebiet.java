package de.pegelrecht.regelwerk.sport.fakten;

import de.pegelrecht.fakten.Antwort;

/** Whether the facility lies in the area that joined the Federal Republic in 1990. */
public record Beitrittsgebiet(Antwort liegtDarin) {}
