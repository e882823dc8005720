package de.pegelrecht.fakten;

/** A ground that replaces the regular result of its row. */
public record Ausnahme(Grund grund) implements Befund, Erklaert {
    @Override
    public String erklaerung() {
        return grund.erklaerung();
    }
}
