package de.pegelrecht.regelwerk.sport.fakten;

/** How many measurements are needed: as a rule; if they spread by more than {@code spanne}; and one if the level is more than {@code abstand} from the limit. */
public record Messumfang(int regelzahl, int beiStreuung, double spanne, double abstand) {}
