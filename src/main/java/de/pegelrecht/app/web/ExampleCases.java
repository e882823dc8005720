package de.pegelrecht.app.web;

import de.pegelrecht.CaseTemplates;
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
final class ExampleCases {
    private static final Map<String, String> FILES = TextFolder.shipped("beispiele", "");

    /** One example with the files that it names. The page reads these keys. */
    public record Example(String datei, String titel, String regelwerk, List<String> beilagen) {}

    private ExampleCases() {}

    static String asJson() {
        return FILES.keySet().stream()
                .filter(name -> name.endsWith(".yaml"))
                .map(name -> Json.oneLine(example(file(name))))
                .collect(Collectors.joining(",", "[", "]"));
    }

    static FormCase.Saved file(String name) {
        if (!FILES.containsKey(name)) {
            throw new NotFoundResponse();
        }
        return new FormCase.Saved(name, Resources.bytes(ExampleCases.class, "/beispiele/" + name));
    }

    private static Example example(FormCase.Saved file) {
        CaseFile caseFile = CaseFile.read(file.name(), file.content());
        return new Example(
                file.name(),
                caseFile.title(),
                caseFile.regelwerk(CaseTemplates.models()).spellings().get(0),
                caseFile.texts().filter(FILES::containsKey).distinct().toList());
    }
}
