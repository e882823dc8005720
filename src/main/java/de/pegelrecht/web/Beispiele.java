package de.pegelrecht.web;

import de.pegelrecht.Vorlagen;
import de.pegelrecht.eingabe.Falldatei;
import de.pegelrecht.eingabe.Formularfall;
import de.pegelrecht.report.Json;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.TextFolder;
import io.javalin.http.NotFoundResponse;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** The example cases that ship in the jar. */
final class Beispiele {
    private static final Map<String, String> DATEIEN = TextFolder.shipped("beispiele", "");

    /** One example with the files that it names. */
    public record Beispiel(String datei, String titel, String regelwerk, List<String> beilagen) {}

    private Beispiele() {}

    static String alsJson() {
        return DATEIEN.keySet().stream()
                .filter(name -> name.endsWith(".yaml"))
                .map(name -> Json.oneLine(beispiel(datei(name))))
                .collect(Collectors.joining(",", "[", "]"));
    }

    static Formularfall.Datei datei(String name) {
        if (!DATEIEN.containsKey(name)) {
            throw new NotFoundResponse();
        }
        return new Formularfall.Datei(name, Resources.bytes(Beispiele.class, "/beispiele/" + name));
    }

    private static Beispiel beispiel(Formularfall.Datei datei) {
        Falldatei fall = Falldatei.lies(datei.name(), datei.inhalt());
        return new Beispiel(
                datei.name(),
                fall.titel(),
                fall.regelwerk(Vorlagen.modelle()).namen().get(0),
                fall.texte().filter(DATEIEN::containsKey).distinct().toList());
    }
}
