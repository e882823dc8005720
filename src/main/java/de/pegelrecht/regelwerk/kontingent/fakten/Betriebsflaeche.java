package de.pegelrecht.regelwerk.kontingent.fakten;

import java.util.List;

/** The project's land: the Teilflächen it lies on, and its square metres in and outside them. */
public record Betriebsflaeche(List<String> teilflaechen, double flaeche, double ausserhalb) {
    public boolean mehrere() {
        return teilflaechen.size() > 1;
    }
}
