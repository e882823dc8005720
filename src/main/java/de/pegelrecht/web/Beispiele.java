package de.pegelrecht.web;

import de.pegelrecht.Vorlagen;
import de.pegelrecht.input.casefile.CaseFile;
import de.pegelrecht.input.form.FormCase;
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

    static FormCase.Saved datei(String name) {
        if (!DATEIEN.containsKey(name)) {
            throw new NotFoundResponse();
        }
        return new FormCase.Saved(name, Resources.bytes(Beispiele.class, "/beispiele/" + name));
    }

    private static Beispiel beispiel(FormCase.Saved datei) {
        CaseFile fall = CaseFile.read(datei.name(), datei.content());
        return new Beispiel(
                datei.name(),
                fall.title(),
                fall.regelwerk(Vorlagen.modelle()).namen().get(0),
                fall.texts().filter(DATEIEN::containsKey).distinct().toList());
    }
}
