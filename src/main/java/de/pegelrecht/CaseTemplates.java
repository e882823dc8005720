package de.pegelrecht;

import de.pegelrecht.ergebnis.RegelnFehlerhaft;
import de.pegelrecht.fall.katalog.Katalogeintrag;
import de.pegelrecht.input.schema.CaseSchema;
import de.pegelrecht.input.schema.WorkbookTemplate;
import de.pegelrecht.regelwerk.sport.Sport;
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

    /** With the entries of the shipped catalogue. */
    public static byte[] xlsx(String regelwerk) {
        return xlsx(regelwerk, KatalogRun.katalog(Pegelrecht.mitgeliefert()).eintraege());
    }

    public static byte[] xlsx(String regelwerk, List<Katalogeintrag> katalog) {
        return WorkbookTemplate.of(yaml(regelwerk), Regelwerke.namens(regelwerk).modell(), offered(regelwerk, katalog));
    }

    /** With the entries of the shipped catalogue. */
    public static String schema() {
        return schema(KatalogRun.katalog(Pegelrecht.mitgeliefert()).eintraege());
    }

    public static String schema(List<Katalogeintrag> katalog) {
        return CaseSchema.of(models(), regelwerk -> offered(regelwerk, katalog));
    }

    /** Rules whose catalogue is missing or broken still get a form; a case that needs it is told why. */
    public static String schemaFor(Pegelrecht pegelrecht) {
        try {
            return schema(KatalogRun.katalog(pegelrecht).eintraege());
        } catch (RegelnFehlerhaft e) {
            return schema(List.of());
        }
    }

    private static List<Katalogeintrag> offered(String regelwerk, List<Katalogeintrag> katalog) {
        boolean sport = Regelwerke.namens(regelwerk).equals(Sport.REGELWERK);
        return katalog.stream().filter(entry -> !sport || entry.imSport()).toList();
    }

    public static List<CaseSchema.Model> models() {
        return Regelwerke.ALLE.stream()
                .map(regelwerk -> new CaseSchema.Model(regelwerk.spellings(), regelwerk.modell(), regelwerk.zeiten()))
                .toList();
    }
}
