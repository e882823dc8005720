package de.pegelrecht;

import de.pegelrecht.input.schema.CaseSchema;
import de.pegelrecht.input.schema.WorkbookTemplate;
import de.pegelrecht.text.Resources;
import de.pegelrecht.text.Spelling;
import java.util.List;
import java.util.Optional;

/** What a user starts a case from: templates and the schema. Not part of the public API. */
public final class CaseTemplates {
    private CaseTemplates() {}

    /** The names of the regulations in case files. */
    public static List<String> regelwerke() {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> regelwerk.spellings().get(0))
                .toList();
    }

    /** That name, for any spelling of it. */
    public static Optional<String> regelwerk(String spelling) {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> regelwerk.spellings())
                .filter(names ->
                        names.stream().map(Spelling::normalized).anyMatch(Spelling.normalized(spelling)::equals))
                .map(names -> names.get(0))
                .findFirst();
    }

    public static String yaml(String regelwerk) {
        return Resources.text(CaseTemplates.class, "vorlagen/" + regelwerk + ".yaml");
    }

    public static byte[] xlsx(String regelwerk) {
        return WorkbookTemplate.of(yaml(regelwerk), Regelwerke.namens(regelwerk).modell());
    }

    public static String schema() {
        return CaseSchema.of(models());
    }

    public static List<CaseSchema.Model> models() {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> new CaseSchema.Model(regelwerk.spellings(), regelwerk.modell(), regelwerk.zeiten()))
                .toList();
    }
}
