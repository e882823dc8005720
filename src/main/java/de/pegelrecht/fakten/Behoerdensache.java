package de.pegelrecht.fakten;

import java.util.List;

/** Keys of a case that the authority fills in itself; an applicant is not asked for them. */
public record Behoerdensache(List<String> schluessel) {
    public static Behoerdensache sind(String... schluessel) {
        return new Behoerdensache(List.of(schluessel));
    }
}
