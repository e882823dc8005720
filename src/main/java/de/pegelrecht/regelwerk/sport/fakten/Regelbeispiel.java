package de.pegelrecht.regelwerk.sport.fakten;

/** A kind of change that as a rule is not substantial, up to this area in m². */
public record Regelbeispiel(String name, double bisFlaeche) {
    public Regelbeispiel(String name) {
        this(name, Double.POSITIVE_INFINITY);
    }
}
