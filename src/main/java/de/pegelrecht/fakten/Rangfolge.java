package de.pegelrecht.fakten;

import java.util.List;

/** Names of rules, strongest first. A rule that is not listed neither beats another nor yields to one. */
public record Rangfolge(List<String> regeln) {
    public boolean gehtVor(Grund einer, Grund anderer) {
        int rang = regeln.indexOf(einer.satz().regel().name());
        return rang >= 0 && rang < regeln.indexOf(anderer.satz().regel().name());
    }
}
