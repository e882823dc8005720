package de.pegelrecht;

import de.pegelrecht.input.schema.CaseSchema;
import de.pegelrecht.input.schema.WorkbookTemplate;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Optional;

/** What a user starts a case from: templates and the schema. Not part of the public API. */
public final class Vorlagen {
    private Vorlagen() {}

    /** The names of the regulations in case files. */
    public static List<String> regelwerke() {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> regelwerk.namen().get(0))
                .toList();
    }

    /** That name, for any spelling of it. */
    public static Optional<String> regelwerk(String angabe) {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> regelwerk.namen())
                .filter(namen -> namen.stream().map(Spelling::normalized).anyMatch(Spelling.normalized(angabe)::equals))
                .map(namen -> namen.get(0))
                .findFirst();
    }

    public static String yaml(String regelwerk) {
        return Resources.text(Vorlagen.class, "vorlagen/" + regelwerk + ".yaml");
    }

    public static byte[] xlsx(String regelwerk) {
        return WorkbookTemplate.of(yaml(regelwerk), Regelwerke.namens(regelwerk).modell());
    }

    public static String schema() {
        return CaseSchema.of(modelle());
    }

    public static List<CaseSchema.Model> modelle() {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> new CaseSchema.Model(regelwerk.namen(), regelwerk.modell(), regelwerk.zeiten()))
                .toList();
    }
}
