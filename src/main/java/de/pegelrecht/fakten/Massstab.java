package de.pegelrecht.fakten;

/** A record of figures that the law lays down. In its wording, {@code {name}} stands for the field of that name. */
public interface Massstab extends Erklaert {
    String wortlaut();

    @Override
    default String erklaerung() {
        return Wortlaut.fuelle(this);
    }
}
