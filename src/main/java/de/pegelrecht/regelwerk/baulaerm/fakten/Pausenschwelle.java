package de.pegelrecht.regelwerk.baulaerm.fakten;

/** A Takt may be a pause if it lies more than {@code abstand} dB below the mean of the {@code takte} loudest. */
public record Pausenschwelle(double abstand, int takte) {}
